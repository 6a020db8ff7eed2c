// Long work, without the GIL and open to Ctrl-C. Only the calling thread can see a signal, so the
// work gets a thread of its own while the caller waits and looks.
#pragma once

#include <nanobind/nanobind.h>

#include <chrono>
#include <future>
#include <thread>

#include "slattice/types.hpp"

namespace slattice::python {

/// Calls is_done(time), which waits at most that long, until it holds or Python has a signal.
template <class IsDone>
void wait_until(const IsDone& is_done) {
  while (true) {
    {
      const nanobind::gil_scoped_release unlocked;
      if (is_done(std::chrono::milliseconds(40))) return;
    }
    if (PyErr_CheckSignals() != 0) throw nanobind::python_error();
  }
}

/// The work must touch no Python object. It has stopped by the time this returns or throws.
template <class Work>
auto patiently(const Work& work) {
  std::packaged_task task([&](const std::stop_token& stop) {
    const Watch watch({}, stop);
    return work();
  });
  auto result = task.get_future();
  const std::jthread worker(std::move(task));
  wait_until([&](auto time) { return result.wait_for(time) == std::future_status::ready; });
  return result.get();
}

/// Starting a thread takes longer than quick work does.
template <class Work>
auto patiently_unless(bool is_quick, const Work& work) {
  return is_quick ? work() : patiently(work);
}

}  // namespace slattice::python
