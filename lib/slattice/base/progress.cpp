#include "slattice/base/progress.hpp"

#include <fmt/format.h>

#include <mutex>
#include <utility>

namespace slattice {
namespace {

thread_local Watcher thread_watcher;

}  // namespace

struct Watch::State {
  State(ProgressHandler handler, std::stop_token token)
      : progress(std::move(handler)), stop(std::move(token)) {}

  ProgressHandler progress;
  std::stop_token stop;
  mutable std::mutex reporting;
  WorkingFor scope{{this, false}};
};

Watch::Watch(ProgressHandler progress, const std::stop_token& stop)
    : state_(std::make_unique<State>(std::move(progress),
                                     stop.stop_possible() ? stop : current_stop_token())) {}

Watch::~Watch() = default;

Watcher Watcher::current() {
  return thread_watcher;
}

WorkingFor::WorkingFor(Watcher watcher) : previous_(std::exchange(thread_watcher, watcher)) {}

WorkingFor::~WorkingFor() {
  thread_watcher = previous_;
}

std::stop_token current_stop_token() {
  return thread_watcher.state == nullptr ? std::stop_token() : thread_watcher.state->stop;
}

Watch watch_part(std::string_view parts, std::size_t finished, std::size_t count,
                 std::string_view name) {
  const Watcher outer = Watcher::current();
  if (outer.state == nullptr || !outer.state->progress || outer.muted) return Watch({});
  return Watch(
      [outer, prefix = fmt::format("{} of {} {} finished; {}", finished, count, parts, name)](
          std::string_view stage, std::size_t done, std::size_t total) {
        const WorkingFor whole(outer);
        report_progress(fmt::format("{}, {}: {}{}", prefix, stage, done,
                                    total > 0 ? fmt::format(" of {}", total) : ""),
                        0, 0);
      });
}

std::string duration_text(std::int64_t seconds) {
  for (const auto& [length, unit] :
       {std::pair{365 * 86'400, " years"}, {86'400, " days"}, {3600, " hours"}, {60, " minutes"}}) {
    if (seconds / length >= 2) return std::to_string(seconds / length) + unit;
  }
  return std::to_string(seconds) + (seconds == 1 ? " second" : " seconds");
}

void checkpoint() {
  const Watch::State* state = thread_watcher.state;
  if (state != nullptr && state->stop.stop_requested()) throw Cancelled("the work was cancelled");
}

void report_progress(std::string_view stage, std::size_t done, std::size_t total) {
  const Watch::State* state = thread_watcher.state;
  if (state != nullptr && state->progress && !thread_watcher.muted) {
    // No thread waits for the handler: a report that meets another is dropped.
    const std::unique_lock turn(state->reporting, std::try_to_lock);
    const WorkingFor quietly({state, true});
    if (turn) state->progress(stage, done, total);
  }
  checkpoint();
}

}  // namespace slattice
