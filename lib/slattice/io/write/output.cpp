#include "slattice/io/write/output.hpp"

#include <fmt/format.h>

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "slattice/base/errors.hpp"

namespace slattice::io {
namespace {

constexpr std::size_t buffer_size = std::size_t{1} << 16U;

/// The temporary files that a signal must remove. A search may write its shards beside the output.
std::array<std::atomic<const char*>, 16> pending_temporaries{};

void replace_pending(const char* old, const char* path) {
  for (std::atomic<const char*>& pending : pending_temporaries) {
    if (const char* expected = old; pending.compare_exchange_strong(expected, path)) return;
  }
}

/// Whether the path is an entry of /dev/fd or of some process's /proc/PID/fd.
bool names_descriptor(const std::filesystem::path& path) {
  std::error_code error;
  const std::string folder =
      std::filesystem::canonical(std::filesystem::absolute(path, error).parent_path(), error);
  return folder == "/dev/fd" || (folder.starts_with("/proc/") && folder.ends_with("/fd"));
}

/// The file or descriptor that a chain of symbolic links ends at, whether or not it exists.
std::filesystem::path link_target(std::filesystem::path path) {
  constexpr int most_links = 40;
  std::error_code error;
  for (int links = 0;
       links < most_links && !names_descriptor(path) && std::filesystem::is_symlink(path, error);
       ++links) {
    path = path.parent_path() / std::filesystem::read_symlink(path, error);
  }
  return path;
}

/// Opening /dev/fd/N afresh would give a second position in the file, and whoever else writes to N
/// would overwrite us. So a descriptor that we hold too is shared.
int open_descriptor(const std::filesystem::path& path, const struct stat& file) {
  const int number = std::atoi(path.filename().c_str());
  struct stat own {};
  const bool is_ours =
      fstat(number, &own) == 0 && own.st_dev == file.st_dev && own.st_ino == file.st_ino;
  return is_ours ? fcntl(number, F_DUPFD_CLOEXEC, 3)
                 : open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
}

}  // namespace

Output::Output(const std::string& path) : name_("standard output") {
  if (path.empty() || path == "-" || path == "/dev/stdout") return;
  name_ = quote_path(path);
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (!exists && errno != ENOENT) fail();
  const std::filesystem::path target = link_target(path);
  if (exists && (!S_ISREG(old.st_mode) || names_descriptor(target))) {
    descriptor_ = names_descriptor(target) ? open_descriptor(target, old)
                                           : open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    if (descriptor_ < 0) fail();
    return;
  }
  if (exists && access(path.c_str(), W_OK) != 0) fail();
  replaces_file_ = exists;
  target_ = target.string();
  for (int attempt = 0; temporary_.empty(); ++attempt) {
    temporary_ =
        (target.parent_path() / fmt::format(".slattice-{}-{}.tmp", getpid(), attempt)).string();
    replace_pending(nullptr, temporary_.c_str());
    descriptor_ = open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor_ >= 0) break;
    replace_pending(temporary_.c_str(), nullptr);
    if (errno != EEXIST) fail();
    temporary_.clear();
  }
  if (exists) fchmod(descriptor_, old.st_mode & 0777U);
}

Output::~Output() {
  if (descriptor_ != STDOUT_FILENO && descriptor_ >= 0) close(descriptor_);
  if (temporary_.empty()) return;
  unlink(temporary_.c_str());
  replace_pending(temporary_.c_str(), nullptr);
}

void Output::abandon() noexcept {
  for (std::atomic<const char*>& pending : pending_temporaries) {
    if (const char* path = pending.exchange(nullptr)) unlink(path);
  }
}

void Output::fail() const {
  throw SystemError(fmt::format("cannot write {}: {}", name_, std::strerror(errno)));
}

std::size_t Output::line_width() const {
  winsize size{};
  return ioctl(descriptor_, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col
                                                                       : Sink::line_width();
}

void Output::observe_terminal(std::function<void(std::string_view)> observer) {
  if (isatty(descriptor_) != 0) observer_ = std::move(observer);
}

void Output::write(std::string_view text) {
  if (buffer_.size() + text.size() > buffer_size) flush();
  if (text.size() > buffer_size) return send(text);
  buffer_ += text;
}

void Output::flush() {
  send(buffer_);
  buffer_.clear();
}

void Output::send(std::string_view text) {
  if (observer_ && !text.empty()) observer_(text);
  while (!text.empty()) {
    const ssize_t count = ::write(descriptor_, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(count);
    } else if (errno == EPIPE) {  // the parent process had the signal ignored
      std::signal(SIGPIPE, SIG_DFL);
      std::raise(SIGPIPE);
      fail();
    } else if (errno != EINTR) {
      fail();
    }
  }
}

void Output::commit() {
  flush();
  if (temporary_.empty()) return;
  if (fsync(descriptor_) != 0 || close(std::exchange(descriptor_, -1)) != 0) fail();
  if (rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  replace_pending(temporary_.c_str(), nullptr);
  temporary_.clear();
}

}  // namespace slattice::io
