// How the process ends: its exit codes, and the faults that no exception can carry.
#pragma once

namespace slattice::app {

namespace exit_code {
inline constexpr int done = 0;
inline constexpr int no = 1;
inline constexpr int bad_input = 2;
inline constexpr int failed = 3;
inline constexpr int not_known = 4;
}  // namespace exit_code

/// While it lives, a signal or a lack of memory removes any half-written file on the way out.
class FaultGuard {
 public:
  FaultGuard();
  FaultGuard(const FaultGuard&) = delete;
  FaultGuard& operator=(const FaultGuard&) = delete;
  ~FaultGuard();
};

[[noreturn]] void end_out_of_memory();

}  // namespace slattice::app
