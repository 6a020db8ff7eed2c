// Which counts are wanted, and the counts.
#pragma once

#include <algorithm>
#include <map>
#include <string_view>
#include <vector>

#include "slattice/base/errors.hpp"
#include "slattice/base/family/family.hpp"
#include "slattice/base/family/palette.hpp"
#include "slattice/base/values/properties.hpp"
#include "slattice/results.hpp"

namespace slattice {

inline std::string_view method_name(Method method) {
  switch (method) {
    case Method::multiplier: return "multiplier";
    case Method::structural: return "structural";
    case Method::exhaustive: return "exhaustive";
    case Method::burnside: return "burnside";
    case Method::thorough: return "thorough";
  }
  throw InputError("unknown method");
}

/// By the name that users type.
inline Method method_named(std::string_view name) {
  for (const Method method :
       {Method::multiplier, Method::structural, Method::exhaustive, Method::burnside}) {
    if (method_name(method) == name) return method;
  }
  throw InputError("the methods are multiplier, structural, exhaustive and burnside");
}

inline Equivalence equivalence_named(std::string_view name) {
  if (name == "isomorphism") return Equivalence::isomorphism;
  if (name == "multipliers" || name == "automorphisms") return Equivalence::multipliers;
  throw InputError("the classes are up to isomorphism, multipliers or automorphisms, not " +
                   quote(name));
}

struct Question {
  std::vector<Family> families;
  bool connected = false;
  Equivalence up_to = Equivalence::isomorphism;
  bool by_valency = false;
  Where where = {};
  bool by_aut_order = false;
  std::optional<int> valency = std::nullopt;  ///< then the totals are those of this valency

  /// Unless it is plain, the families are digraphs and graphs, and no valency or connectedness is
  /// asked for.
  Palette palette = {};

  /// Whether the method has to find polynomials.
  [[nodiscard]] bool needs_valencies() const { return by_valency || valency; }

  /// Whether only the structural method can answer.
  [[nodiscard]] bool needs_rings() const { return by_aut_order || !where.is_empty(); }

  [[nodiscard]] Selection selection(Family family) const { return {family, connected, up_to}; }

  /// The rings that the structural method needs.
  [[nodiscard]] RingOptions scope(std::int64_t max_rings) const {
    return {std::ranges::all_of(families, is_undirected), max_rings,
            with_implied_rank(where).most_rank};
  }
};

/// A question that names no family asks for all that can be counted from these rings.
inline Question or_all_families(Question question, bool symmetric_only) {
  if (!question.families.empty()) return question;
  for (const Family family : all_families) {
    if (is_self_complementary(family) && !question.where.is_empty()) continue;
    if (is_undirected(family) || !symmetric_only) question.families.push_back(family);
  }
  return question;
}

struct Count {
  Family family;
  Integer total;
  Polynomial by_valency;                         ///< empty unless asked for
  std::map<Integer, Integer> by_aut_order = {};  ///< likewise
};

/// Some groups of one order, and the counts of all of them together.
struct OrderFigures {
  int order;
  std::vector<GroupFigures> groups;
  std::size_t isomorphism_classes;  ///< of rings, over all the groups
  Integer digraphs, graphs;
};

inline void check_valency(const Question& question) {
  if (question.valency.value_or(0) < 0) throw InputError("the valency must not be negative");
  if (question.valency && (question.by_valency || question.by_aut_order))
    throw InputError("a count of one valency is neither by valency nor by group order");
}

/// Counts by valency, cut down to the one valency of the question, if it has one.
inline std::vector<Count> at_valency(std::vector<Count> counts, const Question& question) {
  if (!question.valency) return counts;
  for (Count& count : counts) {
    count.total = *question.valency < std::ssize(count.by_valency)
                      ? count.by_valency[*question.valency]
                      : Integer();
    count.by_valency.clear();
  }
  return counts;
}

}  // namespace slattice
