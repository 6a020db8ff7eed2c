#include "slattice/engine/rings.hpp"

#include <algorithm>

#include "slattice/engine/detail/cyclic_source.hpp"
#include "slattice/engine/detail/stored_figures.hpp"
#include "slattice/lattice/hasse.hpp"
#include "slattice/sring/axioms.hpp"
#include "slattice/sring/closure.hpp"
#include "slattice/sring/enumerate.hpp"
#include "slattice/sring/partition.hpp"
#include "slattice/structural/shares.hpp"

namespace slattice::engine {
namespace {

Rings enumerated(sring::RingList list, bool symmetric_only) {
  const auto source = std::make_shared<const CyclicSource>(std::move(list));
  return {source, source->n(), source->size(), symmetric_only, "", std::nullopt};
}

}  // namespace

Rings rings_over(int n, const RingOptions& options) {
  return enumerated(sring::enumerate(n, options), options.symmetric_only);
}

void require_complete(const Rings& rings) {
  if (!rings.incomplete) return;
  throw InputError(rings.file + ": " + *rings.incomplete + "; a count from it could be wrong");
}

void require_countable(const Rings& rings, const std::vector<Family>& families) {
  require_complete(rings);
  if (rings.symmetric_only && !std::ranges::all_of(families, is_undirected))
    throw InputError("symmetric rings count the undirected families only");
}

void check_within_reach(const std::vector<int>& orders, const RingOptions& options) {
  sring::check_within_reach(orders, options);
}

LatticeReport select(const Rings& rings, const Cut& cut) {
  const RingSource& source = *rings.source;

  refuse_arc_transitivity(cut.where);
  LatticeReport report{
      .rings = rings.source, .symmetric_only = rings.symmetric_only, .where = cut.where};
  // Each subring of a symmetric ring is symmetric.
  report.holds_subrings = !cut.above && cut.where.is_empty() && !rings.incomplete;
  const std::vector<bool> satisfies = source.satisfying(cut.where);
  for (std::size_t i = 0; i < rings.size; ++i) {
    if (cut.below && !source.inclusion().contains(*cut.below, i)) continue;
    if (cut.above && !source.inclusion().contains(i, *cut.above)) continue;
    if (satisfies[i]) report.shown.push_back(i);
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
  if (std::ranges::any_of(request.families, is_self_complementary))
    throw InputError("the self-complementary counts have no share for each ring");
  if (!request.families.empty()) require_countable(rings, request.families);
  if (request.polynomials) structural::check_polynomials_fit(source, request.families.size());

  const auto diagram = std::make_shared<const lattice::HasseDiagram>(
      lattice::hasse_diagram(source.inclusion(), report.shown));
  report.covers = [diagram](std::size_t ring) { return lattice::covers_of(*diagram, ring); };
  if (request.groups == GroupMethod::automatic && !rings.file.empty()) {
    report.groups = stored_groups(rings);
  } else if (request.groups != GroupMethod::none) {
    report.groups = source.groups(request.groups);
  }
  if (request.properties && request.groups != GroupMethod::none) {
    // The groups that a file stores are not trusted with these.
    const std::vector<Groups> none;
    source.add_properties(rings.file.empty() ? report.groups : none, report);
  }
  for (const Family family : request.families) {
    report.families.push_back(source.shares(report.groups, family, request.polynomials));
  }
  return report;
}

Rings single_ring(const BasicSets& ring) {
  std::int64_t n = 0;
  for (const std::vector<int>& set : ring) n += std::ssize(set);
  limits::rings.check(n);
  if (const auto fault = sring::axiom_fault(static_cast<int>(n), ring)) throw InputError(*fault);
  return enumerated(sring::single_ring(sring::labels_of(ring)), false);
}

Rings generated_ring(const Circulant& circulant) {
  limits::rings.check(circulant.n);
  return enumerated(sring::single_ring(sring::generated_ring(circulant)), false);
}

}  // namespace slattice::engine
