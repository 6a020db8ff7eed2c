#include "slattice/ring/class_numbers.hpp"

namespace slattice::ring {

std::vector<std::size_t> ClassNumbers::add(const List& rings) {
  std::vector<std::size_t> numbers;
  numbers.reserve(rings.size());
  for (RingClass& each : rings.classes_in(register_))
    numbers.push_back(numbers_.try_emplace(std::move(each), size()).first->second);
  return numbers;
}

}  // namespace slattice::ring
