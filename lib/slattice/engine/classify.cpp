#include "slattice/engine/classify.hpp"

#include "slattice/engine/survey.hpp"
#include "slattice/sources/source.hpp"

namespace slattice::engine {

std::vector<Classification> classify(const std::vector<Source>& sources,
                                     const GroupLibrary& library, std::int64_t max_rings) {
  std::vector<Classification> all;
  std::vector<std::size_t> unnumbered;
  std::vector<std::vector<Permutation>> generators;
  for (const Source& source : sources) {
    const bool is_single = source.parts.empty();
    if (is_single) {
      unnumbered.push_back(all.size());
      generators.push_back(source.rings->ambient()->translations());
    }
    int number = 0;
    for (Classification& group : verdicts_of(source, library, max_rings)) {
      if (!is_single) group.small_group = ++number;
      all.push_back(std::move(group));
    }
  }
  if (!library.identify) return all;
  const std::vector<std::optional<int>> numbers = library.identify(generators);
  for (std::size_t i = 0; i < numbers.size(); ++i) all[unnumbered[i]].small_group = numbers[i];
  return all;
}

}  // namespace slattice::engine
