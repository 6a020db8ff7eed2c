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
  static bool is_long() { return false; }
  static void clear(Value& value) { value = 0; }
  static bool is_zero(const Value& value) { return value.is_zero(); }
  static void scale(Value& value, const BlockProduct& factor) { factor.scale(value); }
};

struct Valencies {
  using Value = Polynomial;
  int max_degree;
  static Value one() { return {1}; }
  [[nodiscard]] bool is_long() const { return max_degree > 100; }
  static void clear(Value& value) { value.clear(); }
  static bool is_zero(const Value& value) {
    return std::ranges::all_of(value, [](const Integer& x) { return x.is_zero(); });
  }
  void scale(Value& value, const BlockProduct& factor) const { factor.scale(value, max_degree); }
};

bool ends_earlier(const Path& a, const Path& b) {
  return std::lexicographical_compare(a.actions.rbegin(), a.actions.rend(), b.actions.rbegin(),
                                      b.actions.rend());
}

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
    run(other_primes.actions, other_primes.actions.size());
    for (const Value& value : values_) add_multiple(sum, value, other_primes.weight);
  }

  /// The same for several paths, by Horner's rule: the products of the last layer with the largest
  /// layers of the other primes are costly, and paths that agree there share them.
  void add_to(Value& sum, std::vector<Path> paths) {
    std::ranges::sort(paths, ends_earlier);
    for (const Value& value : sum_by_node(paths, paths.front().actions.size()))
      add_multiple(sum, value, 1);
  }

 private:
  /// The paths agree past their first `count` layers, whose products with the last layer are all
  /// that is applied of it.
  std::vector<Value> sum_by_node(std::span<const Path> paths, std::size_t count) {
    std::vector<Value> sums(values_.size());
    if (paths.size() == 1 || count == 0) {
      for (const Path& path : paths) {
        run(path.actions, count);
        for (std::size_t node = 1; node < sums.size(); ++node)
          add_multiple(sums[node], values_[node], path.weight);
      }
      return sums;
    }
    while (!paths.empty()) {
      const std::span<const LayerAction> shared =
          std::span(paths.front().actions).subspan(count - 1, 1);
      std::size_t size = 1;
      while (size < paths.size() && paths[size].actions[count - 1] == shared.front()) ++size;
      const bool is_alone = size == 1;
      std::vector<Value> part = sum_by_node(paths.first(size), is_alone ? count : count - 1);
      for (int node = 1; node < std::ssize(sums); ++node) {
        if (!is_alone)
          apply_layer(part[node], walk_.tree.action(node, walk_.tree.layers()), shared);
        add_multiple(sums[node], part[node], 1);
      }
      paths = paths.subspan(size);
    }
    return sums;
  }

  /// Leaves the sum for each node in values_. The last layer meets only `count` of the others.
  void run(std::span<const LayerAction> others, std::size_t count) {
    const ResidueTree& tree = walk_.tree;
    for (Value& value : values_) Algebra::clear(value);
    values_[0] = Algebra::one();
    // The first layer of all is {0}, which is in no connection set.
    apply_layer(values_[0], LayerAction(), others.subspan(1));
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
        apply_layer(next_, tree.action(node, layer),
                    layer == tree.layers() ? others.first(count) : others);
        values_[node].swap(next_);
      }
      Algebra::clear(values_[0]);
    }
  }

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

/// Shares the batches among threads. sum_of_batch() takes the number of one, and of all.
template <class SumOfBatch>
auto sum_of_batches(std::size_t batches, const SumOfBatch& sum_of_batch, std::string_view stage) {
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
    if (&walk == &main) continue;
    combinations *= paths.emplace_back(all_paths(walk)).size();
    if (algebra.is_long()) std::ranges::sort(paths.back(), ends_earlier);
  }

  // For small orders, setting up a second pass costs more than a second thread gains.
  const bool is_quick = std::is_same_v<Algebra, Totals> ? n <= 10'000 : n <= 200;
  const auto sum_of_batch = [&](std::size_t first, std::size_t batches) {
    Pass<Algebra> pass(main, family, algebra);
    typename Algebra::Value part;
    if (algebra.is_long()) {
      std::vector<Path> neighbours;
      for (std::size_t i = first * combinations / batches; i < (first + 1) * combinations / batches;
           ++i)
        neighbours.push_back(combination(paths, i));
      pass.add_to(part, std::move(neighbours));
    } else {
      for (std::size_t i = first; i < combinations; i += batches)
        pass.add_to(part, combination(paths, i));
    }
    return part;
  };
  auto sum = sum_of_batches(
      is_quick ? 1 : std::min<std::size_t>(combinations, algebra.is_long() ? 12 : 64), sum_of_batch,
      name_of(family));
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
