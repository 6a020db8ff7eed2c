// The public interface: it checks its arguments and asks the engine.
#include "slattice/slattice.hpp"

#include "slattice/base/limits.hpp"
#include "slattice/engine/circulants.hpp"
#include "slattice/engine/counts.hpp"

namespace slattice {
namespace {

Circulant normalised(Circulant circulant) {
  normalise(circulant);
  return circulant;
}

std::vector<LatticeRing> lattice_rings(const engine::Rings& rings) {
  LatticeReport report = engine::lattice_of(rings, engine::select(rings), {});
  std::vector<LatticeRing> result(rings.size);
  for (const std::size_t i : report.shown) {
    result[i] = {report.rings->basic_sets(i), report.covers(i), std::move(report.groups[i])};
  }
  return result;
}

Count count_one(int n, const Selection& selection, Method method, bool by_valency) {
  const Question question{{selection.family}, selection.connected, selection.up_to, by_valency};
  engine::check_limits({n}, question, method, limits::default_max_rings);
  return engine::count(n, question, method, limits::default_max_rings).front();
}

}  // namespace

std::string version() {
  return SLATTICE_VERSION;
}

std::vector<BasicSets> all_rings(int n, const RingOptions& options) {
  const LatticeReport report = engine::select(engine::rings_over(n, options));
  std::vector<BasicSets> result;
  result.reserve(report.shown.size());
  for (const std::size_t i : report.shown) result.push_back(report.rings->basic_sets(i));
  return result;
}

std::vector<LatticeRing> ring_lattice(int n, const RingOptions& options) {
  return lattice_rings(engine::rings_over(n, options));
}

Groups ring_groups(const BasicSets& ring) {
  return engine::groups_of_ring(ring);
}

Integer count_circulants(int n, const Selection& selection, Method method) {
  return count_one(n, selection, method, false).total;
}

std::vector<Integer> count_by_valency(int n, const Selection& selection, Method method) {
  return count_one(n, selection, method, true).by_valency;
}

Circulant canonical_form(const Circulant& circulant) {
  Circulant result = normalised(circulant);
  result.connection_set = engine::canonical_set(result);
  return result;
}

std::optional<std::vector<int>> find_isomorphism(const Circulant& a, const Circulant& b) {
  Comparison comparison = engine::compare({normalised(a), {}}, {normalised(b), {}});
  if (!comparison.isomorphic) return std::nullopt;
  return std::move(comparison.map);
}

void generate_circulants(int n, const GenerateOptions& options,
                         const std::function<bool(const Circulant&)>& visit) {
  struct Stopped {};
  const auto handler = [&](SetList&& batch) {
    return [n, &visit, sets = std::move(batch)] {
      Circulant circulant{n, {}};
      for (std::size_t i = 0; i < sets.size(); ++i) {
        circulant.connection_set.assign(sets[i].begin(), sets[i].end());
        if (!visit(circulant)) throw Stopped();
      }
    };
  };
  try {
    engine::generate(
        {n, options.family, options.connected, options.valency, options.shard, options.shards},
        handler);
  } catch (const Stopped&) {
    return;
  }
}

}  // namespace slattice
