#include "slattice/io/helper_program.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include "slattice/base/errors.hpp"

namespace slattice::io {
namespace {

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

/// Files without a name, in place of pipes, so that neither side waits for the other.
File scratch_file(const std::string& content) {
  File file(std::tmpfile());
  if (!file || std::fwrite(content.data(), 1, content.size(), file.get()) != content.size() ||
      std::fseek(file.get(), 0, SEEK_SET) != 0) {
    throw SystemError(fmt::format("cannot write a scratch file: {}", std::strerror(errno)));
  }
  return file;
}

}  // namespace

std::string run_helper(std::vector<std::string> command, const std::string& input,
                       const std::string& what, const std::string& remedy) {
  const File source = scratch_file(input);
  const File output = scratch_file("");
  std::vector<char*> arguments(command.size() + 1);
  std::ranges::transform(command, arguments.begin(), [](std::string& word) { return word.data(); });
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, fileno(source.get()), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fileno(output.get()), STDOUT_FILENO);
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, arguments.front(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) {
    throw HelperMissing(fmt::format("cannot run {}: {}; {}", what, std::strerror(error), remedy));
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  std::string result;
  std::rewind(output.get());
  std::string block(1 << 16, '\0');
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), output.get()))
    result.append(block, 0, count);
  if (status != 0 || result.empty()) throw SystemError(what + ", failed");
  return result;
}

}  // namespace slattice::io
