#include "process.hpp"

#include <fcntl.h>
#include <gmp.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <new>
#include <string_view>
#include <tuple>

#include "slattice/io/write/output.hpp"

namespace slattice::app {
namespace {

std::atomic<bool> is_guarded = false;

/// Allocates nothing, and lets only one thread speak.
[[noreturn]] void end_with(std::string_view message) {
  static std::atomic<bool> is_ending = false;
  while (is_ending.exchange(true)) pause();
  io::Output::abandon();
  std::ignore = write(STDERR_FILENO, message.data(), message.size());
  _exit(exit_code::failed);
}

void end_by_signal(int signal) {
  io::Output::abandon();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

// GMP cannot recover from a failed allocation, and by default aborts.
void* checked(void* memory) {
  if (memory == nullptr) end_out_of_memory();
  return memory;
}

void* gmp_allocate(std::size_t size) {
  return checked(std::malloc(size));
}

void* gmp_reallocate(void* memory, std::size_t /*old_size*/, std::size_t size) {
  return checked(std::realloc(memory, size));
}

/// A closed standard stream would be the next file opened, and remarks would land in the results.
/// Its stand-in is open the wrong way, so that using it still fails.
void occupy_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0)
      std::ignore = open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

}  // namespace

void end_out_of_memory() {
  end_with("slattice: out of memory\n");
}

FaultGuard::FaultGuard() {
  is_guarded = true;
  occupy_closed_streams();
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXCPU}) {
    if (std::signal(signal, end_by_signal) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  std::signal(SIGXFSZ, SIG_IGN);  // so that a file size limit is a write error
  mp_set_memory_functions(gmp_allocate, gmp_reallocate, nullptr);
  std::set_new_handler(end_out_of_memory);
  // oneTBB throws from a worker thread when it cannot start another.
  std::set_terminate(
      [] { end_with("slattice: out of memory or threads, or an internal error\n"); });
  // nauty and Traces call exit() when they cannot allocate.
  std::atexit([] {
    if (is_guarded) end_with("slattice: out of memory in nauty\n");
  });
}

FaultGuard::~FaultGuard() {
  is_guarded = false;
}

}  // namespace slattice::app
