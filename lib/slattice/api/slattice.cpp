// The public interface: it checks its arguments and calls the modules.
#include "slattice/slattice.hpp"

#include "slattice/automorphisms/groups.hpp"
#include "slattice/circulant/canonical.hpp"
#include "slattice/circulant/circulant.hpp"
#include "slattice/circulant/isomorphism.hpp"
#include "slattice/lattice/hasse.hpp"
#include "slattice/search/generate.hpp"
#include "slattice/sring/axioms.hpp"
#include "slattice/sring/partition.hpp"
#include "slattice/verify/methods.hpp"

namespace slattice {
namespace {

static_assert(RingOptions().max_rings == limits::default_max_rings);

Circulant normalised(Circulant circulant) {
  circulant::normalise(circulant);
  return circulant;
}

verify::Count count_one(int n, const Selection& selection, Method method, bool by_valency) {
  const verify::Question question{
      {selection.family}, selection.connected, selection.up_to, by_valency};
  verify::check_limits({n}, question, method, limits::default_max_rings);
  return verify::answer(n, question, method, limits::default_max_rings).front();
}

}  // namespace

std::string version() {
  return SLATTICE_VERSION;
}

std::vector<BasicSets> all_rings(int n, const RingOptions& options) {
  const sring::RingList rings = sring::enumerate(n, {options.symmetric_only, options.max_rings});
  std::vector<BasicSets> result(rings.size());
  for (std::size_t i = 0; i < rings.size(); ++i) result[i] = sring::basic_sets(rings[i]);
  return result;
}

std::vector<LatticeRing> ring_lattice(int n, const RingOptions& options) {
  const sring::RingList rings = sring::enumerate(n, {options.symmetric_only, options.max_rings});
  const lattice::HasseDiagram diagram = lattice::hasse_diagram(lattice::Inclusion(rings));
  std::vector<Groups> groups = automorphisms::groups_of(rings);
  std::vector<LatticeRing> result(rings.size());
  for (std::size_t i = 0; i < rings.size(); ++i) {
    result[i] = {sring::basic_sets(rings[i]), lattice::covers_of(diagram, i), std::move(groups[i])};
  }
  return result;
}

Groups ring_groups(const BasicSets& ring) {
  std::int64_t n = 0;
  for (const std::vector<int>& set : ring) n += std::ssize(set);
  limits::rings.check(n);
  if (const auto fault = sring::axiom_fault(static_cast<int>(n), ring)) throw InputError(*fault);
  return automorphisms::groups_of(sring::single_ring(sring::labels_of(ring))).front();
}

Integer count_circulants(int n, const Selection& selection, Method method) {
  return count_one(n, selection, method, false).total;
}

std::vector<Integer> count_by_valency(int n, const Selection& selection, Method method) {
  return count_one(n, selection, method, true).by_valency;
}

Circulant canonical_form(const Circulant& circulant) {
  Circulant result = normalised(circulant);
  result.connection_set = circulant::canonical_set(result.n, result.connection_set);
  return result;
}

std::optional<std::vector<int>> find_isomorphism(const Circulant& a, const Circulant& b) {
  circulant::Comparison comparison = circulant::compare(normalised(a), normalised(b));
  if (!comparison.isomorphic) return std::nullopt;
  return std::move(comparison.map);
}

void generate_circulants(int n, const GenerateOptions& options,
                         const std::function<bool(const Circulant&)>& visit) {
  struct Stopped {};
  const auto handler = [&](search::SetList&& batch) {
    return [n, &visit, sets = std::move(batch)] {
      Circulant circulant{n, {}};
      for (std::size_t i = 0; i < sets.size(); ++i) {
        circulant.connection_set.assign(sets[i].begin(), sets[i].end());
        if (!visit(circulant)) throw Stopped();
      }
    };
  };
  const search::Generator generator(
      {n, options.family, options.connected, options.valency, options.shard, options.shards});
  try {
    std::ignore = generator.run(handler);
  } catch (const Stopped&) {
    return;
  }
}

}  // namespace slattice
