#include "slattice/sources/search/forecast.hpp"

#include "slattice/base/progress.hpp"

namespace slattice::fusion {

void Forecast::count_choice(const std::function<std::uint64_t()>& estimate) {
  using namespace std::chrono_literals;
  const std::uint64_t done = ++done_;
  if (done % 32 != 1) return;
  const Clock::duration spent = Clock::now() - start_;
  if (spent > 200ms && !is_made_.exchange(true)) total_ = estimate();
  const std::uint64_t total = total_;
  if (total == 0) return;
  if (spent > 1s && announce_ && !is_announced_.exchange(true)) {
    const Integer seconds = Integer(spent / 1ms) * total / done / 1000;
    if (seconds > 60)
      announce_(std::min(seconds, Integer(INT64_MAX / 1024)).convert_to<std::int64_t>());
  }
  report_progress("symmetric sets", done, std::max(total, done));
}

}  // namespace slattice::fusion
