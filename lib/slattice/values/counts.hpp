// Which counts are wanted, and the counts.
#pragma once

#include <algorithm>
#include <map>
#include <string_view>
#include <vector>

#include "slattice/family/family.hpp"
#include "slattice/values/properties.hpp"

namespace slattice {

inline std::string_view method_name(Method method) {
  switch (method) {
    case Method::multiplier: return "multiplier";
    case Method::structural: return "structural";
    case Method::exhaustive: return "exhaustive";
  }
  throw InputError("unknown method");
}

/// By the name that users type.
inline Method method_named(std::string_view name) {
  for (const Method method : {Method::multiplier, Method::structural, Method::exhaustive}) {
    if (method_name(method) == name) return method;
  }
  throw InputError("the methods are multiplier, structural and exhaustive");
}

struct Question {
  std::vector<Family> families;
  bool connected = false;
  Equivalence up_to = Equivalence::isomorphism;
  bool by_valency = false;
  Where where = {};
  bool by_aut_order = false;

  /// Whether only the structural method can answer.
  [[nodiscard]] bool needs_rings() const { return by_aut_order || !where.is_empty(); }

  [[nodiscard]] Selection selection(Family family) const { return {family, connected, up_to}; }

  /// The rings that the structural method needs.
  [[nodiscard]] RingOptions scope(std::int64_t max_rings) const {
    return {std::ranges::all_of(families, is_undirected), max_rings};
  }
};

struct Count {
  Family family;
  Integer total;
  Polynomial by_valency;                         ///< empty unless asked for
  std::map<Integer, Integer> by_aut_order = {};  ///< likewise
};

}  // namespace slattice
