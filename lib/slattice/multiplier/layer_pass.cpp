#include "slattice/multiplier/layer_pass.hpp"

#include <algorithm>
#include <mutex>

#include "slattice/family/block_product.hpp"
#include "slattice/multiplier/prime_walk.hpp"

namespace slattice::multiplier {
namespace {

/// The two kinds of value that a pass can carry: a count, or a polynomial in t.
struct Totals {
  using Value = Integer;
  static Value one() { return 1; }
  static void clear(Value& value) { value = 0; }
  static bool is_zero(const Value& value) { return value.is_zero(); }
  static void scale(Value& value, const BlockProduct& factor) { factor.scale(value); }
};

struct Valencies {
  using Value = Polynomial;
  int max_degree;
  static Value one() { return {1}; }
  static void clear(Value& value) { value.clear(); }
  static bool is_zero(const Value& value) {
    return std::ranges::all_of(value, [](const Integer& x) { return x.is_zero(); });
  }
  void scale(Value& value, const BlockProduct& factor) const {
    value = multiply(value, factor.expand(max_degree), max_degree);
  }
};

/// Passes over the layers of one prime. It keeps its storage from one pass to the next.
template <class Algebra>
class Pass {
 public:
  using Value = typename Algebra::Value;

  Pass(const PrimeWalk& walk, Family family, Algebra algebra)
      : walk_(walk),
        algebra_(algebra),
        factor_(family),
        values_(walk.tree.size(walk.tree.layers())) {}

  /// Adds the sum over this prime's paths, each combined with one path through the other primes.
  void add_to(Value& sum, const Path& other_primes) {
    const std::vector<LayerAction>& others = other_primes.actions;
    const ResidueTree& tree = walk_.tree;
    for (Value& value : values_) Algebra::clear(value);
    values_[0] = Algebra::one();
    // The first layer of all is {0}, which is in no connection set.
    apply_layer(values_[0], LayerAction(), std::span(others).subspan(1));
    for (int layer = 1; layer <= tree.layers(); ++layer) {
      // A multiplier that is known modulo p^r is known modulo lower powers too, so each node first
      // gathers its subtree. The new values then go from the deepest up, as each reads its parent.
      for (int node = tree.size(layer - 1) - 1; node > 0; --node) {
        add_multiple(values_[tree[node].parent], values_[node], 1);
      }
      for (int node = tree.size(layer) - 1; node > 0; --node) {
        Algebra::clear(next_);
        if (walk_.lifts(layer, node)) {
          add_multiple(next_, values_[tree[node].parent], tree[node].share);
        }
        if (walk_.keeps(layer, node)) add_multiple(next_, values_[node], -tree.scale());
        apply_layer(next_, tree.action(node, layer), others);
        values_[node].swap(next_);
      }
      Algebra::clear(values_[0]);
    }
    for (const Value& value : values_) add_multiple(sum, value, other_primes.weight);
  }

 private:
  /// Multiplies by the sets that the multiplier fixes in the products of this layer with the
  /// others.
  void apply_layer(Value& value, const LayerAction& own, std::span<const LayerAction> others) {
    if (Algebra::is_zero(value)) return;
    checkpoint();
    factor_.clear();
    for (const LayerAction& other : others) {
      const LayerAction action = own * other;
      factor_.add_blocks(action.length * action.class_size, action.cycles,
                         action.negation != LayerAction::never);
    }
    algebra_.scale(value, factor_);
  }

  const PrimeWalk& walk_;
  Algebra algebra_;
  BlockProduct factor_;
  std::vector<Value> values_;
  Value next_;
};

/// Shares `terms` terms among threads. A batch is every stride-th term from a first one.
template <class SumOfBatch>
auto sum_of_batches(std::size_t terms, const SumOfBatch& sum_of_batch, std::string_view stage) {
  const std::size_t batches = std::min<std::size_t>(terms, 64);
  decltype(sum_of_batch(0, 1)) sum;
  std::mutex sum_in_use;
  const auto add_batch = [&](std::size_t batch) {
    const auto part = sum_of_batch(batch, batches);
    const std::lock_guard lock(sum_in_use);
    add_multiple(sum, part, 1);
  };
  for_each_index(batches, add_batch, stage);
  return sum;
}

template <class Algebra>
typename Algebra::Value sum_with(Algebra algebra, int n, Family family,
                                 const std::optional<Term>& only) {
  if (n == 1) return Algebra::one();
  std::vector<PrimeWalk> walks;
  std::int64_t denominator = 1;
  for (const PrimePower& part : factorise(n)) {
    const std::size_t i = walks.size();
    walks.push_back(
        {ResidueTree(part), only ? &only->key[i] : nullptr, only ? &only->raised[i] : nullptr});
    for (int layer = 0; layer < part.exponent; ++layer) denominator *= walks.back().tree.scale();
  }
  const PrimeWalk& main = *std::ranges::max_element(walks, {}, [](const PrimeWalk& walk) {
    return std::pair(walk.tree.layers(), walk.tree.size(walk.tree.layers()));
  });
  std::vector<std::vector<Path>> paths;
  std::size_t combinations = 1;
  for (const PrimeWalk& walk : walks) {
    if (&walk != &main) combinations *= paths.emplace_back(all_paths(walk)).size();
  }

  // For small orders, setting up a second pass costs more than a second thread gains.
  const bool is_quick = std::is_same_v<Algebra, Totals> ? n <= 10'000 : n <= 200;
  const auto sum_of_batch = [&](std::size_t first, std::size_t stride) {
    Pass<Algebra> pass(main, family, algebra);
    typename Algebra::Value part;
    for (std::size_t i = first; i < combinations; i += stride)
      pass.add_to(part, combination(paths, i));
    return part;
  };
  auto sum = sum_of_batches(is_quick ? 1 : combinations, sum_of_batch, name_of(family));
  divide_exactly(sum, denominator, "a Burnside sum");
  return sum;
}

}  // namespace

Integer sum_terms(int n, Family family, const std::optional<Term>& only) {
  return sum_with(Totals(), n, family, only);
}

Polynomial sum_terms_by_valency(int n, Family family, const std::optional<Term>& only,
                                int max_degree) {
  Polynomial result = has_fixed_valency(family) ? at_middle_valency(n, sum_terms(n, family, only))
                                                : sum_with(Valencies{max_degree}, n, family, only);
  result.resize(max_degree + 1);
  return result;
}

}  // namespace slattice::multiplier
