#include "slattice/engine/colourings.hpp"

#include "slattice/engine/detail/examination.hpp"
#include "slattice/engine/scheme.hpp"
#include "slattice/graph/circulant/canonical.hpp"
#include "slattice/ring/babai.hpp"
#include "slattice/ring/closure.hpp"
#include "slattice/ring/colouring.hpp"
#include "slattice/ring/parameters.hpp"
#include "slattice/sources/source.hpp"

namespace slattice::engine {
namespace {

ColourNames names_of_colours(bool interchangeable) {
  return interchangeable ? ColourNames::interchangeable : ColourNames::kept;
}

Rings ring_of_colours(const Source& source, const Labels& colours) {
  const Labels parts = partition_by(static_cast<int>(colours.size()), std::ranges::max(colours) + 1,
                                    [&](int x) { return colours[x]; });
  return list_of_one(source, ring::closure(source.rings->ambient()->algebra(), parts).value());
}

GivenColouring colouring_of(const AdjacencyMatrix& matrix) {
  const bool has_one_loop = std::ranges::all_of(identity_on(matrix.size()), [&](int x) {
    return matrix.has_arc(x, x) == matrix.has_arc(0, 0);
  });
  const auto colour = [&](int x, int y) {
    if (x == y) return has_one_loop ? 0 : matrix.has_arc(x, x) ? 4 : 3;
    return matrix.has_arc(x, y) ? 1 : 2;
  };
  return {.matrix = ColourGraph::of(matrix.size(), colour)};
}

/// The element of Z_n at each vertex, if some automorphism is one cycle through them all.
std::optional<Permutation> cyclic_labelling(const ColourGraph& arcs) {
  const auto encoding = [&] {
    return nauty::encode_colouring(arcs.n, std::cref(arcs), ColourNames::kept);
  };
  return ring::cayley_labelling(std::make_shared<const GroupTable>(GroupTable::cyclic(arcs.n)),
                                encoding);
}

/// Each isomorphic colouring generates an isomorphic ring, and the index counts those over Z_n.
void add_isomorphic_colourings(const GivenColouring& given, const ring::List& one,
                               ColouringInspection& facts) {
  if (!given.group) {
    facts.multiplier_colourings = one.indices(Equivalence::multipliers).front();
    facts.isomorphic_colourings = one.indices(Equivalence::isomorphism).front();
    facts.ci = facts.isomorphic_colourings == facts.multiplier_colourings;
    return;
  }
  if (given.sets > given.n())
    throw LimitError("over a group, a colouring may have as many sets as there are elements");
  const ring::IsomorphicColourings found =
      ring::isomorphic_colourings(one.ambient(), one.labels(0), given.colours);
  std::tie(facts.multiplier_colourings, facts.isomorphic_colourings) =
      orbit_sizes(found, one.ambient().automorphisms().whole().order);
  facts.ci = found.is_ci();
  if (facts.ci == false) facts.ci_witness = sets_of(found.colourings[1], given.sets);
}

}  // namespace

GivenColouring generated_colouring(const Source& source, const Basis& basis,
                                   std::span<const int> result, Palette palette) {
  const int n = source.setting.n;
  Labels colours(result.begin(), result.end());
  if (is_plain(palette)) {
    colours.assign(basis.is_circulant ? n : basis.size, 2);
    colours[0] = 0;
    for (const int x : result) colours[x] = 1;
  }
  const int sets = std::max(1, palette.colours - 1);
  if (!source.setting.is_scheme) return {sets, std::move(colours), source.group};
  return {.sets = sets, .matrix = ColourGraph::of(n, [&](int x, int y) {
                          return colours[basis.relation(x, y)];
                        })};
}

GivenColouring as_colouring(const GivenGraph& given, bool takes_loops) {
  if (given.loop && !takes_loops) throw NotCirculant(given.loop_text());
  if (given.colouring) return *given.colouring;
  if (given.matrix) return colouring_of(*given.matrix);
  if (!given.arcs.empty()) {
    AdjacencyMatrix matrix(given.circulant.n);
    for (const auto& [from, to] : given.arcs) matrix.add_arc(from, to);
    return colouring_of(matrix);
  }
  if (given.is_irregular) limits::nauty.check(given.circulant.n);
  if (given.is_irregular) throw CheckError("an irregular graph was not kept");
  return colouring_of_sets(given.circulant.n, given.group, {given.circulant.connection_set});
}

GivenColouring as_cayley(GivenColouring given, bool over_cyclic) {
  if (given.is_circulant() || (given.group && !over_cyclic)) return given;
  const ColourGraph arcs = arcs_of(given);
  const std::optional<Permutation> elements = cyclic_labelling(arcs);
  if (!elements)
    throw NotCirculant(
        "the colouring is not circulant: no automorphism is one cycle through all its vertices");
  GivenColouring circulant{given.sets, Labels(arcs.n)};
  for (int vertex = 1; vertex < arcs.n; ++vertex)
    circulant.colours[(*elements)[vertex]] = arcs.colours[vertex];
  if (!ring::is_isomorphism(arcs, arcs_of(circulant), *elements, ColourNames::kept))
    throw CheckError("the labelling of a colouring failed its check");
  return circulant;
}

GivenColouring canonical_colouring(const GivenColouring& given, bool interchangeable) {
  static thread_local circulant::Canonicaliser canonicaliser;
  Labels least = canonicaliser.canonical_colours(as_cayley(given, true).colours,
                                                 names_of_colours(interchangeable));
  const int sets = std::max(1, std::ranges::max(least) - 1);
  return {sets, std::move(least)};
}

Comparison compare(const GivenColouring& one, const GivenColouring& other, bool interchangeable) {
  std::array both{one, other};
  agree_on_zero(both);
  const auto& [a, b] = both;
  const int n = a.n();
  if (n != b.n()) return {false, {}, "the orders differ"};
  const ColourNames names = names_of_colours(interchangeable);
  if (!a.is_circulant() || !b.is_circulant()) {
    std::optional<Permutation> map = ring::isomorphism_between(arcs_of(a), arcs_of(b), names);
    return map ? Comparison{true, std::move(*map), ""}
               : Comparison{false, {}, "the canonical forms differ"};
  }
  circulant::Canonicaliser first;
  circulant::Canonicaliser second;
  if (first.canonical_colours(a.colours, names) != second.canonical_colours(b.colours, names))
    return {false, {}, "the canonical forms differ"};
  Permutation map = composed(first.vertex_map(), inverse_of(second.vertex_map()));
  const GroupTable cyclic = GroupTable::cyclic(n);
  if (!ring::is_isomorphism(cayley_colouring(cyclic, a.colours),
                            cayley_colouring(cyclic, b.colours), map, names))
    throw CheckError("an isomorphism failed its check");
  return {true, std::move(map), ""};
}

ColouringReport inspect(const GivenColouring& given) {
  const GivenColouring cayley = as_cayley(given);
  const Source source = source_of(cayley.n(), cayley.group);
  const Rings rings = ring_of_colours(source, cayley.colours);
  const ring::List& one = *rings.list;
  ColouringReport report{source.setting, {}};
  ColouringInspection& facts = report.facts;
  facts.sets = sets_of(cayley.colours, cayley.sets);
  if (!cayley.group) {
    const GivenColouring least = canonical_colouring(cayley, false);
    facts.canonical = sets_of(least.colours, least.sets);
  }
  facts.symmetric = std::ranges::all_of(identity_on(cayley.n()), [&](int x) {
    return cayley.colours[x] == cayley.colours[one.ambient().algebra().star(x)];
  });
  facts.basic_sets = one.basic_sets(0);
  facts.aut_order = one.aut_order(0);
  add_isomorphic_colourings(cayley, one, facts);
  PropertySet wanted = one.ambient().properties().without({Property::ci});
  if (cayley.group) wanted = wanted.without({Property::separable, Property::self_dual});
  PropertySet found = one.properties(wanted, {}).front().among(wanted);
  found.set(Property::ci, facts.ci == true);
  facts.properties = found.list();
  return report;
}

SchemeReport scheme_of(const GivenColouring& given) {
  const GivenColouring cayley = as_cayley(given);
  limits::scheme.check(cayley.n());
  return scheme_of(ring_of_colours(source_of(cayley.n(), cayley.group), cayley.colours), 0);
}

GraphFigures figures_of(const Source& source, const Labels& colours) {
  const Rings one = ring_of_colours(source, colours);
  GraphFigures figures;
  figures.aut_order = one.list->aut_order(0);
  figures.rank = one.list->rank(0);
  return figures;
}

}  // namespace slattice::engine
