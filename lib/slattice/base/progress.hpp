// Progress and cancelling. Work reports to the innermost Watch (types.hpp) of its thread, and the
// loops of parallel.hpp carry that Watch over to their other threads.
#pragma once

#include <cstddef>
#include <stop_token>
#include <string_view>

#include "slattice/types.hpp"

namespace slattice {

/// Throws Cancelled if a stop has been requested. It costs a few nanoseconds.
void checkpoint();

/// A checkpoint that also tells how far a stage has come. A total of 0 is unknown.
void report_progress(std::string_view stage, std::size_t done, std::size_t total);

/// For one of several parts, whose costs may differ by any factor. While it lives, each report says
/// how many parts are finished, and has no total from which a time could be guessed.
Watch watch_part(std::string_view parts, std::size_t finished, std::size_t count,
                 std::string_view name);

/// Such as "40 minutes", in the largest unit that gives at least 2.
std::string duration_text(std::int64_t seconds);

/// For work that has no checkpoints of its own, such as nauty's.
std::stop_token current_stop_token();

/// Which Watch a thread works for.
struct Watcher {
  const Watch::State* state = nullptr;
  bool muted = false;  ///< within a stage that reports for itself

  static Watcher current();
};

/// While it lives, this thread works for the given watcher.
class WorkingFor {
 public:
  explicit WorkingFor(Watcher watcher);
  WorkingFor(const WorkingFor&) = delete;
  WorkingFor& operator=(const WorkingFor&) = delete;
  ~WorkingFor();

 private:
  Watcher previous_;
};

}  // namespace slattice
