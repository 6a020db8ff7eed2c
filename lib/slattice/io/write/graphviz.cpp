#include "slattice/io/write/graphviz.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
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
    throw SystemError(
        fmt::format("cannot write a scratch file for Graphviz: {}", std::strerror(errno)));
  }
  return file;
}

}  // namespace

std::string run_graphviz(const std::string& format, const std::string& dot) {
  const File input = scratch_file(dot);
  const File output = scratch_file("");
  std::string program = "dot";
  std::string option = "-T" + format;
  const std::array<char*, 3> arguments{program.data(), option.data(), nullptr};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, fileno(input.get()), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fileno(output.get()), STDOUT_FILENO);
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) {
    throw SystemError(fmt::format(
        "cannot run Graphviz's dot, which lays out this format: {}; install the graphviz package, "
        "or use --format dot",
        std::strerror(error)));
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  std::string result;
  std::rewind(output.get());
  for (int c = 0; (c = std::fgetc(output.get())) != EOF;) result += static_cast<char>(c);
  if (status != 0 || result.empty())
    throw SystemError("Graphviz's dot failed to lay out the diagram");
  return result;
}

}  // namespace slattice::io
