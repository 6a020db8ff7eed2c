#include "slattice/sring/closure.hpp"

#include <map>
#include <numeric>
#include <tuple>
#include <utility>

#include "slattice/base/hash.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/sring/axioms.hpp"

namespace slattice::sring {
namespace {

Labels refined(const Labels& labels, std::uint64_t round) {
  const std::size_t n = labels.size();
  std::vector<std::uint32_t> left(n);
  std::vector<std::uint32_t> right_reversed(2 * n);
  for (std::size_t x = 0; x < n; ++x) {
    const std::uint64_t weights = mix(round * n + labels[x]);
    left[x] = static_cast<std::uint32_t>(weights);
    right_reversed[(n - x) % n] = right_reversed[(n - x) % n + n] =
        static_cast<std::uint32_t>(weights >> 32U);
  }
  std::map<std::tuple<int, int, std::uint32_t>, std::uint16_t> classes;
  Labels result(n);
  for (std::size_t z = 0; z < n; ++z) {
    checkpoint();
    const std::uint32_t sums =
        std::inner_product(left.begin(), left.end(), &right_reversed[n - z], std::uint32_t{0});
    const auto fresh = static_cast<std::uint16_t>(classes.size());
    result[z] = classes.try_emplace({labels[z], labels[(n - z) % n], sums}, fresh).first->second;
  }
  return result;
}

}  // namespace

Labels generated_ring(const Circulant& circulant) {
  Labels labels(circulant.n, 1);
  labels[0] = 0;
  for (const int x : circulant.connection_set) labels[x] = 2;
  for (std::uint64_t round = 0;; ++round) {
    const Labels previous = std::exchange(labels, refined(labels, round));
    if (labels == previous && !axiom_fault(circulant.n, basic_sets(labels))) return labels;
  }
}

}  // namespace slattice::sring
