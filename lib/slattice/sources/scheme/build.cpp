#include "slattice/sources/scheme/build.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "slattice/base/arith/integer.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/group/subgroup.hpp"
#include "slattice/ring/ambient/group_automorphisms.hpp"
#include "slattice/sources/scheme/class_algebra.hpp"
#include "slattice/sources/scheme/coherence.hpp"

namespace slattice::scheme {
namespace {

/// Each orbital is named by its first pair.
NamedScheme orbital_scheme(const std::vector<Cycles>& permutations) {
  int first = 1;
  int last = 1;
  for (const Cycles& cycles : permutations) {
    for (const std::vector<int>& cycle : cycles) {
      for (const int point : cycle)
        std::tie(first, last) = std::pair(std::min(first, point), std::max(last, point));
    }
  }
  const int n = last - first + 1;
  limits::points.check(n);
  std::vector<Permutation> generators;
  for (const Cycles& cycles : permutations) {
    Permutation& images = generators.emplace_back(identity_on(n));
    for (const std::vector<int>& cycle : cycles) {
      for (std::size_t i = 0; i < cycle.size(); ++i)
        images[cycle[i] - first] = cycle[(i + 1) % cycle.size()] - first;
    }
  }
  const std::optional<std::vector<int>> orbitals = orbitals_of(n, generators, limits::largest_rank);
  if (!orbitals) check_rank(limits::largest_rank + 1);
  std::vector<std::string> names(std::ranges::max(*orbitals) + 1);
  for (int pair = 0; pair < n * n; ++pair) {
    if (std::string& name = names[(*orbitals)[pair]]; name.empty())
      name = fmt::format("({},{})", pair / n + first, pair % n + first);
  }
  return {ambient_of({{n, {orbitals->begin(), orbitals->end()}}, {}, generators}), names};
}

/// All words of this length, or those whose letters increase, which stand for subsets.
std::vector<std::vector<int>> words_of(int letters, int length, bool increasing) {
  std::vector<std::vector<int>> words{{}};
  for (int place = 0; place < length; ++place) {
    for (const std::vector<int>& word : std::exchange(words, {})) {
      for (int letter = increasing && place > 0 ? word.back() + 1 : 0; letter < letters; ++letter)
        words.emplace_back(word).push_back(letter);
    }
  }
  return words;
}

/// A point is a word. For a Johnson scheme it is a sorted list, and the distance of two is the
/// number of letters that the second lacks.
NamedScheme classical_scheme(GivenScheme::Classical given) {
  const bool is_johnson = given.letter == 'J';
  const int letters = is_johnson ? given.first : given.second;
  const int length = is_johnson ? std::min(given.second, given.first - given.second) : given.first;
  if (is_johnson ? length < 0 : length < 1 || letters < 2)
    throw InputError(is_johnson ? "J(n,k) needs k <= n"
                                : "H(d,q) needs a length d from 1, and q letters from 2");
  constexpr int longest_word = 12;
  if (length > longest_word || (length > 0 && letters > limits::points.largest) ||
      (is_johnson ? binomial(letters, length) : power(letters, length)) > limits::points.largest)
    throw LimitError(
        fmt::format("the scheme is past the limit of {} points", limits::points.largest));
  const std::vector<std::vector<int>> words = words_of(letters, length, is_johnson);
  const auto distance = [&](int x, int y) {
    int count = 0;
    for (int i = 0; i < length; ++i)
      count +=
          (is_johnson ? std::ranges::count(words[y], words[x][i]) == 0 : words[x][i] != words[y][i])
              ? 1
              : 0;
    return count;
  };
  return {ambient_of({.relations = ColourGraph::of(static_cast<int>(words.size()), distance),
                      .is_known_transitive = true}),
          {}};
}

}  // namespace

NamedScheme build_scheme(const GivenScheme& given) {
  if (given.classical.letter != 0) return classical_scheme(given.classical);
  if (!given.permutations.empty()) return orbital_scheme(given.permutations);
  NamedScheme built{nullptr, given.relations};
  if (given.constants.empty()) {
    Configuration configuration = checked_configuration(given.matrix);
    configuration.is_central = given.is_central;
    built.ambient = ambient_of(std::move(configuration));
  } else {
    built.ambient = ambient_without_points(checked_class_algebra(given.constants));
  }
  if (std::ssize(built.relations) != built.ambient->algebra().size() ||
      !built.ambient->numbers().empty())
    built.relations.clear();
  return built;
}

NamedScheme scheme_of_ring(const Ambient& ambient, const Labels& ring,
                           const std::vector<std::string>& names, bool is_central) {
  constexpr std::size_t most_named = 8;
  check_rank(rank_of(ring));
  NamedScheme built;
  for (const std::vector<int>& set : ambient.in_users_numbers(basic_sets(ring))) {
    std::vector<std::string> members;
    for (const int x : std::span(set).first(std::min(set.size(), most_named)))
      members.push_back(names.empty() ? std::to_string(x) : names[x]);
    built.relations.push_back(is_central ? members[0] + "^G"
                                         : fmt::format("{{{}{}}}", fmt::join(members, ","),
                                                       set.size() > most_named ? ",..." : ""));
  }
  if (ambient.points() == 0) {
    built.ambient = ambient_without_points(ambient.algebra().fused(ring));
    return built;
  }
  limits::points.check(ambient.points());
  built.ambient = ambient_of({.relations = ambient.colour_graph(ring),
                              .automorphisms = ambient.translations(),
                              .is_known_transitive = ambient.is_transitive(),
                              .is_central = is_central || ambient.is_central()});
  return built;
}

Labels conjugacy_classes(const GroupTable& group) {
  std::vector<Permutation> conjugations;
  for (const int g : few_generators(group)) {
    Permutation& map = conjugations.emplace_back();
    for (int x = 0; x < group.order(); ++x) map.push_back(conjugate(group, x, g));
  }
  return orbits_of(group.order(), conjugations);
}

}  // namespace slattice::scheme
