// The limits of docs/commands.md, each with the refusal that names it.
#pragma once

#include <cstdint>
#include <string_view>

#include "slattice/base/errors.hpp"

namespace slattice {

struct OrderLimit {
  int largest;
  std::string_view work;
  Limit limit;

  /// Throws an InputError below 1 and a LimitError above the limit.
  void check(std::int64_t n) const;

  /// Throws the LimitError for an order written like this.
  [[noreturn]] void refuse(std::string_view n) const;
};

/// Throws a LimitError if a scheme has too many relations, of which this many have been seen.
void check_rank(std::int64_t rank);

namespace limits {

inline constexpr OrderLimit totals{1'000'000, "counts", Limit::order};
inline constexpr OrderLimit by_valency{10'000, "counts by valency", Limit::order_by_valency};
inline constexpr OrderLimit rings{10'000, "S-rings and the structural method",
                                  Limit::order_of_rings};
inline constexpr OrderLimit connection_sets{1'000'000, "single circulants", Limit::order};
inline constexpr OrderLimit nauty{4'096, "work that needs nauty", Limit::order_for_nauty};
inline constexpr OrderLimit nauty_rings{nauty.largest, "whole rings in nauty",
                                        Limit::order_of_measured_rings};
inline constexpr OrderLimit generation{10'000, "generation", Limit::order_for_generation};
inline constexpr OrderLimit optimal{generation.largest, "optimal circulants", Limit::order};
/// P, Q and both kinds of constants have up to n^2 entries, and Aut has up to n generators.
inline constexpr OrderLimit scheme{1'024, "the output of a scheme", Limit::order_for_scheme};
inline constexpr OrderLimit spectrum{1'024, "characteristic polynomials", Limit::order};
inline constexpr OrderLimit groups{4'096, "any group", Limit::order_of_groups};
inline constexpr OrderLimit searched_groups{128, "the search for the rings over a group",
                                            Limit::order_of_groups};
inline constexpr OrderLimit classified{1'024, "the verdicts on a group", Limit::order};
inline constexpr OrderLimit thorough{64, "the plain search", Limit::order};
inline constexpr OrderLimit certificate{searched_groups.largest, "certificates", Limit::order};
/// Up to this order, one group's rings are compared with those of all the others.
inline constexpr int compared_groups = 63;
inline constexpr OrderLimit groups_of_graphs{127, "a table of the groups of each graph",
                                             Limit::order};
inline constexpr OrderLimit graph6_output{10'000, "graph6 output", Limit::order_for_graph6};

inline constexpr OrderLimit points{4'096, "the points of a scheme", Limit::points};
/// The degrees for which Debian's GAP has the transitive groups, apart from 32.
inline constexpr OrderLimit vertex_transitive{47, "vertex-transitive graphs", Limit::order};

inline constexpr int largest_relation_matrix = points.largest;
/// Of a count. A colouring that is given may have as many as it has elements.
inline constexpr int most_colours = 64;
inline constexpr OrderLimit colourings{rings.largest, "single colourings", Limit::order};
inline constexpr OrderLimit closure{points.largest, "coherent closures", Limit::order};
/// Of a scheme whose fusions are wanted.
inline constexpr int largest_rank = 128;
/// Past the limit for counts by valency, one valency may lie this far from 0 or from n - 1.
inline constexpr int single_valency = 1'000;
inline constexpr std::int64_t listed_optimal_elements = 50'000'000;
inline constexpr std::int64_t default_max_rings = RingOptions().max_rings;
inline constexpr std::int64_t exhaustive_candidates = std::int64_t{1} << 24;

}  // namespace limits
}  // namespace slattice
