#include "slattice/engine/rings.hpp"

#include <fmt/format.h>

#include <numeric>
#include <unordered_set>

#include "slattice/base/limits.hpp"
#include "slattice/engine/detail/stored_figures.hpp"
#include "slattice/engine/lattice_graph.hpp"
#include "slattice/engine/scheme.hpp"
#include "slattice/lattice/diagram.hpp"
#include "slattice/ring/class_order.hpp"

#include "slattice/count/structural/shares.hpp"
#include "slattice/engine/detail/dataset.hpp"
#include "slattice/ring/class_numbers.hpp"
#include "slattice/sources/source.hpp"

namespace slattice::engine {
namespace {

std::vector<bool> marked(const std::vector<std::size_t>& rings, std::size_t size) {
  std::vector<bool> is_marked(size);
  for (const std::size_t i : rings) is_marked[i] = true;
  return is_marked;
}

/// Over a cyclic group, each class is one ring.
bool has_larger_classes(const Rings& rings) {
  return rings.up_to && rings.list->representatives().subrings(ring::WhichSubrings::all) != nullptr;
}

std::shared_ptr<const lattice::Diagram> diagram_of(const Rings& rings,
                                                   const std::vector<std::size_t>& among) {
  const ring::List& list = *rings.list;
  if (has_larger_classes(rings))
    return std::make_shared<const lattice::Diagram>(ring::classes_below(list, *rings.up_to), among);
  return std::make_shared<const lattice::Diagram>(list.inclusion(), among);
}

void add_parameters(const ring::ListPointer& list, PropertySet shown, LatticeReport& report) {
  if (!shown.meets({Property::strongly_regular, Property::distance_regular})) return;
  report.parameters = [list](std::size_t i) {
    return ring::parameters_of(list->ambient().algebra(), list->labels(i));
  };
}

void add_properties(const Rings& rings, LatticeReport& report) {
  const ring::List& list = *rings.list;
  const PropertySet applicable = list.ambient().properties().with(
      PropertySet::asked_by(report.where).among(PropertySet::of_constants()));
  report.undecided = list.undecided();
  // The groups that a file stores are not trusted with these.
  const std::vector<Groups> none;
  report.properties = list.any_properties(applicable.without(report.undecided),
                                          rings.file.empty() ? report.groups : none);
  add_parameters(rings.list, applicable, report);
  if (rings.up_to) return;
  if (applicable.has(Property::self_dual)) report.duals = list.duals();
  if (list.ambient().points() == 0) return;
  if (rings.source.is_bare_order()) return;  // over Z_n, each ring is a class
  const std::vector<std::size_t> cayley = list.classes(Equivalence::multipliers);
  const std::vector<std::size_t> isomorphism = list.classes(Equivalence::isomorphism);
  for (std::size_t i = 0; i < list.size(); ++i)
    report.classes.push_back({cayley[i], isomorphism[i]});
}

/// A complete list has the classes of its source, which are found without it.
std::pair<Source, RingOptions> without_file(Source source, RingOptions options) {
  const std::shared_ptr<const Rings> file = std::exchange(source.file, nullptr);
  if (file->incomplete)
    throw InputError(fmt::format("{}: {}; classes are formed only from a complete list", file->file,
                                 *file->incomplete));
  options.symmetric_only = file->symmetric_only;
  return {std::move(source), options};
}

}  // namespace

Rings rings_of(const Source& source, const RingOptions& options, std::optional<Equivalence> up_to,
               const Where& where) {
  if (source.file && !up_to) return *source.file;
  if (source.file) {
    const auto [whole, scope] = without_file(source, options);
    return rings_of(whole, scope, up_to, where);
  }
  if (source.parts.size() == 1) return rings_of(source.parts.front()(), options, up_to, where);
  if (!source.rings)
    throw PastLimit(
        Limit::parts,
        fmt::format("rings are listed for one group or scheme at a time, and there are {}",
                    source.parts.size()));
  const RingOptions scope = within_rank(options, where);
  const ring::ListPointer list = source.rings->listed(scope, where, up_to);
  return {.source = source,
          .list = list,
          .size = list->size(),
          .symmetric_only = options.symmetric_only,
          .up_to = up_to,
          .has_all_ranks = scope.most_rank >= list->ambient().algebra().size()};
}

Rings single_ring(const BasicSets& ring, const std::optional<Source>& over) {
  std::int64_t n = 0;
  for (const std::vector<int>& set : ring) n += std::ssize(set);
  if (!over) limits::rings.check(n);
  const Source source = over ? *over : source_of(static_cast<int>(n));
  if (!source.rings) throw InputError("a ring is over one group or scheme, and there are several");
  const std::shared_ptr<const Ambient> ambient = source.rings->ambient();
  const BasicSets sets = ambient->in_own_numbers(ring);
  if (const auto fault = fault_of(ambient->algebra(), sets, source.setting.name))
    throw InputError(*fault);
  return list_of_one(source, labels_of(sets));
}

Rings list_of_one(const Source& source, Labels ring) {
  return {source, source.rings->list_of({std::move(ring)}, false), 1, false};
}

void require_complete(const Rings& rings) {
  if (!rings.incomplete) return;
  throw InputError(rings.file + ": " + *rings.incomplete + "; a count from it could be wrong");
}

void require_countable(const Rings& rings, const std::vector<Family>& families) {
  require_graphs(rings.source);
  require_complete(rings);
  if (rings.symmetric_only && !std::ranges::all_of(families, is_undirected))
    throw InputError("symmetric rings count the undirected families only");
}

ring::ListPointer countable_rings(const Source& source, const std::vector<Family>& families,
                                  const RingOptions& scope) {
  require_graphs(source);
  if (!source.file) return source.rings->representatives(scope);
  require_countable(*source.file, families);
  return source.file->list;
}

std::int64_t ring_count(const Source& source, const RingOptions& options, const Where& where,
                        std::optional<Equivalence> up_to) {
  if (source.file && up_to) {
    const auto [whole, scope] = without_file(source, options);
    return ring_count(whole, scope, where, up_to);
  }
  const Where condition = with_symmetry(where, options.symmetric_only);
  if (source.file) return std::ranges::count(source.file->list->satisfying(condition), true);
  if (source.rings)
    return source.rings->representatives(within_rank(options, with_implied_rank(where)), false)
        ->count(condition, up_to);
  std::int64_t total = 0;
  ring::ClassNumbers numbers;
  std::unordered_set<std::size_t> counted;
  for_each_part(source, [&](const Source& part) {
    if (up_to != Equivalence::isomorphism)
      return add_checked(total, ring_count(part, options, where, up_to));
    const ring::ListPointer rings =
        part.rings->representatives(within_rank(options, with_implied_rank(where)));
    const std::vector<std::size_t> class_of = numbers.add(*rings);
    const std::vector<bool> chosen = rings->satisfying(condition);
    for (std::size_t i = 0; i < rings->size(); ++i)
      total += chosen[i] && counted.insert(class_of[i]).second ? 1 : 0;
  });
  return total;
}

LatticeReport select(const Rings& rings, const Cut& cut) {
  LatticeReport report{.setting = rings.source.setting,
                       .rings = rings.list,
                       .symmetric_only = rings.symmetric_only,
                       .where = cut.where};
  // Each subring of a symmetric ring is symmetric.
  report.holds_subrings = !cut.above && cut.where.is_empty() && !rings.incomplete &&
                          rings.list->ambient().algebra().identities() == 1;
  report.has_all_ranks = rings.has_all_ranks;
  add_parameters(rings.list, PropertySet::asked_by({cut.where.with}), report);
  std::vector<bool> chosen = rings.list->satisfying(cut.where);
  if (cut.below || cut.above) {
    // A subring comes before its ring in the list, so the interval lies between its ends.
    std::vector<std::size_t> between;
    for (std::size_t i = cut.above.value_or(0); i <= cut.below.value_or(rings.size - 1); ++i)
      between.push_back(i);
    const auto diagram = diagram_of(rings, between);
    const std::vector<bool> inside = diagram->interval(cut.below, cut.above);
    for (std::size_t i = 0; i < rings.size; ++i) chosen[i] = chosen[i] && inside[i];
    // Within an interval the covers stay the same, but a condition leaves gaps.
    if (cut.where.is_empty()) report.diagram = diagram;
  }
  for (std::size_t i = 0; i < rings.size; ++i) {
    if (chosen[i]) report.shown.push_back(i);
  }
  return report;
}

LatticeReport lattice_of(const Rings& rings, LatticeReport selection, const LatticeParts& parts) {
  LatticeReport report = std::move(selection);
  const ring::List& list = *rings.list;
  if (std::ranges::any_of(parts.families, is_self_complementary))
    throw InputError("the self-complementary counts have no share for each ring");
  if (!parts.families.empty()) require_countable(rings, parts.families);
  if (parts.polynomials) structural::check_polynomials_fit(list, parts.families.size());

  if (!report.setting.is_scheme) report.construction_tree = construction_trees(rings);
  report.up_to = rings.up_to;
  if (rings.up_to) report.class_sizes = ring::class_sizes(list, *rings.up_to);
  if (has_larger_classes(rings))
    report.class_key = [held = rings.list, up_to = report.up_to] {
      return ring::class_key(*held, up_to.value_or(Equivalence::isomorphism));
    };
  if (!report.diagram) report.diagram = diagram_of(rings, report.shown);
  const std::vector<bool> is_shown = marked(report.shown, rings.size);
  report.shown = report.diagram->upwards(is_shown);
  report.covers = [diagram = report.diagram, is_shown](std::size_t ring) {
    return diagram->covers(ring, is_shown);
  };

  if (parts.groups == GroupMethod::none) return report;
  if (list.ambient().points() > 0)
    report.groups = parts.groups == GroupMethod::automatic && rings.stored
                        ? stored_groups(rings)
                        : list.groups(parts.groups);
  if (parts.properties) add_properties(rings, report);
  for (const Family family : parts.families)
    report.families.push_back(
        structural::family_shares(rings.list, report.groups, family, parts.polynomials));
  return report;
}

std::shared_ptr<const LatticeGraph> graph_of(const LatticeReport& report) {
  return {report.diagram, &report.diagram->graph};
}

}  // namespace slattice::engine
