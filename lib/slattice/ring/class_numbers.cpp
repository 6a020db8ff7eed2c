#include "slattice/ring/class_numbers.hpp"

#include "slattice/base/parallel.hpp"

namespace slattice::ring {

std::vector<std::size_t> ClassNumbers::add(const List& rings) {
  rings.offer(measurer_);
  const std::vector<std::size_t> first = rings.classes(Equivalence::isomorphism);
  std::vector<std::string> forms = collect(
      rings.size(), [&](std::size_t i) { return first[i] == i ? rings.form(i) : std::string(); },
      "isomorphism classes");
  std::vector<std::size_t> numbers(rings.size());
  for (std::size_t i = 0; i < numbers.size(); ++i)
    numbers[i] = first[i] == i ? by_form_.try_emplace(std::move(forms[i]), size()).first->second
                               : numbers[first[i]];
  return numbers;
}

}  // namespace slattice::ring
