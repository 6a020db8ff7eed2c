#include "slattice/engine/rings.hpp"

#include <algorithm>

#include "slattice/automorphisms/groups.hpp"
#include "slattice/engine/detail/ring_source.hpp"
#include "slattice/engine/detail/stored_figures.hpp"
#include "slattice/lattice/hasse.hpp"
#include "slattice/sring/axioms.hpp"
#include "slattice/sring/enumerate.hpp"
#include "slattice/sring/partition.hpp"
#include "slattice/structural/shares.hpp"

namespace slattice::engine {
namespace {

Rings enumerated(sring::RingList list, bool symmetric_only) {
  const auto source = std::make_shared<const RingSource>(std::move(list));
  return {source, source->n(), source->size(), symmetric_only, "", std::nullopt};
}

void check_countable(const Rings& rings, Family family) {
  require_complete(rings);
  if (is_self_complementary(family)) {
    throw InputError("the self-complementary counts have no share for each ring");
  }
  if (rings.symmetric_only && !is_undirected(family)) {
    throw InputError("symmetric rings count the undirected families only");
  }
}

}  // namespace

Rings rings_over(int n, const RingOptions& options) {
  return enumerated(sring::enumerate(n, options), options.symmetric_only);
}

void require_complete(const Rings& rings) {
  if (!rings.incomplete) return;
  throw InputError(rings.file + ": " + *rings.incomplete + "; a count from it could be wrong");
}

void check_within_reach(const std::vector<int>& orders, const RingOptions& options) {
  sring::check_within_reach(orders, options);
}

LatticeReport select(const Rings& rings, const Cut& cut) {
  const RingSource& source = *rings.source;
  LatticeReport report{rings.source, rings.symmetric_only, {}, {}, {}, {}};
  std::vector<Groups> groups;
  if (cut.non_schurian) groups = automorphisms::groups_of(source.list());
  for (std::size_t i = 0; i < rings.size; ++i) {
    if (cut.below && !source.inclusion().contains(*cut.below, i)) continue;
    if (cut.above && !source.inclusion().contains(i, *cut.above)) continue;
    if (!cut.non_schurian || !groups[i].schurian) report.shown.push_back(i);
  }
  return report;
}

std::size_t ring_count(int n, const RingOptions& options, const Cut& cut) {
  return select(enumerated(sring::enumerate_unordered(n, options), options.symmetric_only), cut)
      .shown.size();
}

LatticeReport lattice_of(const Rings& rings, LatticeReport selection,
                         const LatticeRequest& request) {
  LatticeReport report = std::move(selection);
  const RingSource& source = *rings.source;
  for (const Family family : request.families) check_countable(rings, family);
  if (request.polynomials) structural::check_polynomials_fit(source, request.families.size());

  report.covers = [diagram = std::make_shared<const lattice::HasseDiagram>(
                       lattice::hasse_diagram(source.inclusion())),
                   shown = report.shown](std::size_t ring) {
    std::vector<std::size_t> covers = lattice::covers_of(*diagram, ring);
    std::erase_if(covers, [&](std::size_t i) { return !std::ranges::binary_search(shown, i); });
    return covers;
  };
  if (request.groups == GroupMethod::automatic && !rings.file.empty()) {
    report.groups = stored_groups(rings);
  } else if (request.groups != GroupMethod::none) {
    report.groups = automorphisms::groups_of(source.list(), request.groups);
  }
  for (const Family family : request.families) {
    report.families.push_back(structural::family_shares(rings.source, source.inclusion(),
                                                        automorphisms::indices_in(report.groups),
                                                        family, request.polynomials));
  }
  return report;
}

Groups groups_of_ring(const BasicSets& ring) {
  std::int64_t n = 0;
  for (const std::vector<int>& set : ring) n += std::ssize(set);
  limits::rings.check(n);
  if (const auto fault = sring::axiom_fault(static_cast<int>(n), ring)) throw InputError(*fault);
  return automorphisms::groups_of(sring::single_ring(sring::labels_of(ring))).front();
}

}  // namespace slattice::engine
