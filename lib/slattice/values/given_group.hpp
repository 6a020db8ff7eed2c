// A group as a user gives it, and as the engine hands it back.
#pragma once

#include <string>
#include <vector>

#include "slattice/base/limits.hpp"
#include "slattice/values/finite_group.hpp"

namespace slattice {

inline constexpr int largest_group = limits::groups.largest;

[[noreturn]] inline void refuse_group_order() {
  throw LimitError("the group is past the limit of order " + std::to_string(largest_group));
}

/// A direct factor by its usual name.
struct NamedFactor {
  enum class Kind {
    cyclic,
    dihedral,
    quaternion,
    semidihedral,
    symmetric,
    alternating,
    special_linear
  };

  Kind kind;
  int parameter;  ///< the order; for the last three, the degree or the field
};

/// One of the three parts is filled. Nothing is checked yet.
struct GivenGroup {
  std::string name = {};
  std::vector<NamedFactor> factors = {};
  std::vector<std::vector<std::vector<int>>> permutations = {};  ///< each as disjoint cycles
  std::vector<std::vector<int>> table = {};                      ///< from 0
  std::vector<std::string> elements = {};                        ///< names for the table's rows
  std::string structure = {};  ///< as GAP describes it, if it comes from there
};

/// A group that has been checked. Its names hold only letters, digits and the marks ^*_(),.:+-?
struct NamedGroup {
  std::string name;
  GroupTable table;
  std::vector<std::string> elements;  ///< what each number stands for
  std::string structure = {};
};

}  // namespace slattice
