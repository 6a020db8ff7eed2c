// One numbering of the isomorphism classes of rings, across several lists on equally many points.
#pragma once

#include "slattice/ring/list.hpp"

namespace slattice::ring {

class ClassNumbers {
 public:
  /// The number of each ring's class. The classes that are new get the next numbers. Call this
  /// before anything else is asked of the list, so that it can use what the others have measured.
  std::vector<std::size_t> add(const List& rings);
  [[nodiscard]] std::size_t size() const { return numbers_.size(); }

 private:
  std::shared_ptr<ClassRegister> register_ = std::make_shared<ClassRegister>();
  std::map<RingClass, std::size_t> numbers_;
};

}  // namespace slattice::ring
