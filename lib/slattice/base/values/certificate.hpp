// What a referee needs to check the S-rings over a group and the numbers of its Cayley graphs.
#pragma once

#include <string>

#include "slattice/types.hpp"

namespace slattice {

struct Certificate {
  /// One ring for all its images under Aut(G).
  struct Class {
    BasicSets basic_sets;
    std::int64_t size = 0;
    Integer aut_order;
    std::int64_t index = 0;
    std::size_t isomorphism_class = 0;  ///< from 1
  };

  std::string group;
  std::vector<std::vector<int>> table;
  std::vector<Class> classes = {};
  std::int64_t rings = 0;
  std::size_t isomorphism_classes = 0;
  Integer digraphs = 0, graphs = 0;
};

}  // namespace slattice
