// The baseline for `slattice optimal`: a breadth-first search of every set of jumps.
//   plain_search N JUMPS
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <utility>
#include <vector>

namespace {

class PlainSearch {
 public:
  PlainSearch(int n, int jumps) : n_(n), jumps_(jumps), distance_(n), queue_(n), best_(n, 0) {}

  /// The least diameter, and the least distance sum at it.
  std::pair<int, long> run(int position = 0, int least = 1) {
    if (position == static_cast<int>(jumps_.size())) {
      measure();
      return best_;
    }
    for (int jump = least; 2 * jump < n_; ++jump) {
      jumps_[position] = jump;
      run(position + 1, jump + 1);
    }
    return best_;
  }

 private:
  void measure() {
    std::fill(distance_.begin() + 1, distance_.end(), -1);
    int reached = 1;
    long sum = 0;
    for (int i = 0; i < reached && reached < n_; ++i) {
      const int x = queue_[i];
      for (const int jump : jumps_) {
        for (const int y :
             {x + jump < n_ ? x + jump : x + jump - n_, x >= jump ? x - jump : x - jump + n_}) {
          if (distance_[y] >= 0) continue;
          sum += distance_[y] = distance_[x] + 1;
          queue_[reached++] = y;
        }
      }
    }
    if (reached == n_) best_ = std::min(best_, {distance_[queue_.back()], sum});
  }

  int n_;
  std::vector<int> jumps_, distance_, queue_;
  std::pair<int, long> best_;
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const auto [diameter, sum] = PlainSearch(std::atoi(argv[1]), std::atoi(argv[2])).run();
  std::printf("diameter %d, distance sum %ld\n", diameter, sum);
  return 0;
}
