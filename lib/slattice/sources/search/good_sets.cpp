#include "slattice/sources/search/good_sets.hpp"

#include <fmt/format.h>

#include "slattice/base/parallel.hpp"
#include "slattice/ring/closure.hpp"
#include "slattice/sources/search/set_scan.hpp"

namespace slattice::fusion {
namespace {

/// The good sets whose union with their inverse is this symmetric set. Of a set and its inverse,
/// only one need be given.
std::vector<Set> orientations(const SetProducts& products, Set symmetric) {
  const BasedAlgebra& algebra = products.algebra();
  std::vector<SetChoice> pairs;
  Set points = 0;
  for_each_in(symmetric, [&](int x) {
    if (algebra.star(x) <= x) return;
    pairs.push_back({just(x), just(algebra.star(x))});
    points |= just(x);
  });
  if (2 * std::ssize(pairs) != size_of(symmetric)) return {};
  const std::size_t walked = pairs.size() - std::min(pairs.size() / 2, SetScan::most_choices);
  const SetScan scan(products, std::span(pairs).subspan(walked), points);
  Labels around = algebra.coarsest_fusion();
  relabel(around, symmetric, 2);
  renumber(around);
  std::vector<Set> found;
  std::vector<Set> passed;
  Labels labels;
  for (std::uint64_t choice = 0; choice < std::uint64_t{1} << walked; choice += 2) {
    checkpoint();
    Set fixed = 0;
    for (std::size_t i = 0; i < walked; ++i)
      fixed |= (choice >> i & 1U) != 0 ? pairs[i].with : pairs[i].without;
    passed.clear();
    scan.scan(fixed, points, passed);
    for (const Set set : passed) {
      if (!products.is_constant_on(points, set)) continue;
      labels = around;
      relabel(labels, set, rank_of(around));
      if (ring::refine(algebra, labels, {.whole = least_of(set)})) found.push_back(set);
    }
  }
  return found;
}

}  // namespace

GoodSets good_sets(const Symmetries& symmetries, const std::vector<Set>& symmetric) {
  constexpr std::size_t most_sets = 50'000'000;
  const BasedAlgebra& algebra = symmetries.algebra();
  SetOfSets all;
  const auto add = [&](Set set) {
    return add_orbit(set, symmetries.whole().generators, all, [&] {
      checkpoint();
      if (all.size() > most_sets)
        throw LimitError(fmt::format(
            "the search is past the limit of {} sets that may be basic sets", most_sets));
    });
  };
  std::vector<Set> unions;
  std::ranges::copy_if(symmetric, std::back_inserter(unions), add);
  const SetProducts products(algebra);
  const auto orient = [&](std::size_t i) { return orientations(products, unions[i]); };
  for (const std::vector<Set>& sets : collect(unions.size(), orient, "oriented sets")) {
    for (const Set set : sets) {
      add(set);
      add(inverse_of(algebra, set));
    }
  }
  GoodSets result((algebra.size() - algebra.identities()) / 2 + 1,
                  std::vector<std::vector<Set>>(algebra.size()));
  for (const Set set : all.values()) {
    if (size_of(set) < std::ssize(result)) result[size_of(set)][least_of(set)].push_back(set);
  }
  return result;
}

}  // namespace slattice::fusion
