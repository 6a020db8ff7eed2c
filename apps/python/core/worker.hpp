// Long work, without the GIL and open to Ctrl-C. Only the calling thread can see a signal, so the
// work gets a thread of its own while the caller waits and looks.
#pragma once

#include <chrono>
#include <functional>
#include <future>
#include <mutex>
#include <optional>
#include <thread>

#include "slattice/types.hpp"

namespace slattice::python {

/// A thread that works for Python. It is stopped and waited for when this goes, or else when the
/// interpreter ends.
class Worker {
 public:
  /// The work must touch no Python object, and must not throw.
  explicit Worker(std::function<void(const std::stop_token&)> work);

  /// Calls is_done(time), which waits at most that long, until it holds. In between it hands the
  /// progress to Python, and throws if Python has a signal.
  void wait_until(const std::function<bool(std::chrono::milliseconds)>& is_done);
  void stop() { thread_.request_stop(); }

  /// To be called once, when the module is loaded.
  static void watch_the_process();

 private:
  struct Progress {
    std::string stage;
    std::size_t done, total;
  };

  void show_progress();

  std::mutex reporting_;
  std::optional<Progress> unshown_;
  std::jthread thread_;  // last, so that it starts last and ends first
};

/// The work must touch no Python object. It has stopped by the time this returns or throws.
template <class Work>
auto patiently(const Work& work) {
  std::packaged_task task([&] { return work(); });
  auto result = task.get_future();
  Worker worker([&](const std::stop_token& /*stop*/) { task(); });
  worker.wait_until([&](auto time) { return result.wait_for(time) == std::future_status::ready; });
  return result.get();
}

/// Starting a thread takes longer than quick work does.
template <class Work>
auto patiently_unless(bool is_quick, const Work& work) {
  return is_quick ? work() : patiently(work);
}

}  // namespace slattice::python
