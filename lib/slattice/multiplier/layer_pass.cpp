#include "slattice/multiplier/layer_pass.hpp"

#include <algorithm>
#include <map>
#include <mutex>

#include "slattice/family/block_product.hpp"
#include "slattice/multiplier/residue_tree.hpp"

namespace slattice::multiplier {
namespace {

/// One prime's tree, with the steps that the sum takes through it.
struct PrimeWalk {
  ResidueTree tree;
  const PrimeKey* key = nullptr;  // null: every step
  const PrimeKey* raised = nullptr;

  [[nodiscard]] bool lifts(int layer, int node) const { return allows(layer, node, 0); }
  [[nodiscard]] bool keeps(int layer, int node) const { return allows(layer, node, 1); }

  [[nodiscard]] bool allows(int layer, int node, int raise) const {
    if (key == nullptr) return true;
    const int k = (*raised)[layer - 1];
    return tree[node].depth == layer - k && k == (*key)[layer - 1] + raise;
  }
};

/// The actions on the layers 0..a of one prime, and their signed weight in parts of scale^a.
using Path = std::pair<std::vector<LayerAction>, std::int64_t>;

void extend_path(const PrimeWalk& walk, int last, Path& path, std::vector<Path>& paths) {
  const ResidueTree& tree = walk.tree;
  const int layer = static_cast<int>(path.first.size());
  if (layer > tree.layers()) {
    paths.push_back(path);
    return;
  }
  const auto is_ancestor = [&](int node) {
    int above = last;
    while (tree[above].depth > tree[node].depth) above = tree[above].parent;
    return above == node;
  };
  const std::int64_t weight = path.second;
  for (int node = 1; node < tree.size(tree[last].depth + 1); ++node) {
    if (!is_ancestor(tree[node].parent)) continue;
    std::int64_t step = walk.lifts(layer, node) ? tree[node].share : 0;
    if (walk.keeps(layer, node) && is_ancestor(node)) step -= tree.scale();
    if (step == 0) continue;
    path.first.push_back(tree.action(node, layer));
    path.second = weight * step;
    extend_path(walk, node, path, paths);
    path.first.pop_back();
  }
}

/// Paths with equal actions are merged.
std::vector<Path> all_paths(const PrimeWalk& walk) {
  std::vector<Path> paths;
  Path start{{LayerAction()}, 1};
  extend_path(walk, 0, start, paths);
  std::map<std::vector<LayerAction>, std::int64_t> merged;
  for (const Path& path : paths) merged[path.first] += path.second;
  std::erase_if(merged, [](const auto& path) { return path.second == 0; });
  return {merged.begin(), merged.end()};
}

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

  /// Adds weight times the sum over this prime's paths, given the actions on the other layers.
  void add_to(Value& sum, const std::vector<LayerAction>& others, std::int64_t weight) {
    const ResidueTree& tree = walk_.tree;
    for (Value& value : values_) Algebra::clear(value);
    values_[0] = Algebra::one();
    // The first layer of all is {0}, which is in no connection set.
    apply_layer(values_[0], LayerAction(), std::span(others).subspan(1));
    for (int layer = 1; layer <= tree.layers(); ++layer) {
      // Each node first holds the sum over its subtree. Children go first, as they read the parent.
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
    for (const Value& value : values_) add_multiple(sum, value, weight);
  }

 private:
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

/// Combination number `index` of one path for each prime, as a path over the product layers.
Path combination(const std::vector<std::vector<Path>>& paths, std::size_t index) {
  Path result{{LayerAction()}, 1};
  for (const std::vector<Path>& choices : paths) {
    const Path& path = choices[index % choices.size()];
    index /= choices.size();
    const std::size_t known = result.first.size();
    result.first.reserve(known * path.first.size());
    for (std::size_t layer = 1; layer < path.first.size(); ++layer) {
      for (std::size_t i = 0; i < known; ++i) {
        result.first.push_back(result.first[i] * path.first[layer]);
      }
    }
    result.second *= path.second;
  }
  return result;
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
  const std::size_t batches = is_quick ? 1 : std::min<std::size_t>(combinations, 64);
  typename Algebra::Value sum;
  std::mutex sum_in_use;
  const auto add_batch = [&](std::size_t batch) {
    Pass<Algebra> pass(main, family, algebra);
    typename Algebra::Value part;
    for (std::size_t i = batch; i < combinations; i += batches) {
      const Path others = combination(paths, i);
      pass.add_to(part, others.first, others.second);
    }
    const std::lock_guard lock(sum_in_use);
    add_multiple(sum, part, 1);
  };
  for_each_index(batches, add_batch, name_of(family));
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
