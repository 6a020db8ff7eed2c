#include "slattice/sources/search/rank_three.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/base/arith/divisors.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/base/row_set.hpp"
#include "slattice/ring/ambient/orbit_index.hpp"
#include "slattice/ring/axioms.hpp"
#include "slattice/sources/search/lifts.hpp"
#include "slattice/sources/search/set_pattern.hpp"

namespace slattice::fusion {
namespace {

/// The two eigenvalues beside k differ by the root, and their multiplicities by gap / root.
bool has_whole_multiplicities(int n, const Equation& equation) {
  const auto [k, lambda, mu] = equation;
  const int gap = 2 * k + (n - 1) * (lambda - mu);
  const int square = (lambda - mu) * (lambda - mu) + 4 * (k - mu);
  int root = 1;
  while (root * root < square) ++root;
  return gap == 0 || (root * root == square && gap % root == 0 && (n - 1 - gap / root) % 2 == 0);
}

/// Those with mu > 0 that fit the count of paths of length two, and have whole multiplicities. Of a
/// graph and its complement, it is the one with the smaller k, or else lambda.
std::vector<Equation> possible_equations(int n) {
  std::vector<Equation> all;
  for (int k = 1; 2 * k < n; ++k) {
    for (int lambda = 0; lambda + 1 < k; ++lambda) {
      const int paths = k * (k - lambda - 1);
      const int mu = paths / (n - k - 1);
      if (paths % (n - k - 1) == 0 && (2 * k + 1 < n || lambda < mu))
        all.push_back({k, lambda, mu});
    }
  }
  std::erase_if(all,
                [&](const Equation& equation) { return !has_whole_multiplicities(n, equation); });
  return all;
}

/// The images in one quotient, which are compared as colourings of G.
class ImageOrbits {
 public:
  ImageOrbits(const Symmetries& symmetries, const Section& quotient)
      : symmetries_(symmetries), quotient_(quotient), known_(symmetries) {}

  /// The maps that keep it keep the subgroup and the image.
  [[nodiscard]] Pattern pattern_of(const Image& image) const {
    const int n = symmetries_.algebra().size();
    if (std::ssize(image) == n) return pattern_of_set(symmetries_, set_of(image), set_of(image));
    const auto mark = [&](int x) {
      return quotient_.coset_of[x] == 0 ? n + image[0] : image[quotient_.coset_of[x]];
    };
    Pattern pattern =
        symmetries_.pattern_of(partition_by(n, 2 * static_cast<std::size_t>(n), mark));
    for (int x = 0; x < n; ++x)
      pattern.colours[x] = pattern.colours[x] << 8U | static_cast<std::uint32_t>(mark(x));
    return pattern;
  }

  [[nodiscard]] bool has(const Pattern& pattern) const { return known_.find(pattern).has_value(); }

  void add(Image image, const Pattern& pattern) {
    if (known_.add(pattern) == images_.size()) images_.push_back(std::move(image));
  }

  [[nodiscard]] const std::vector<Image>& images() const { return images_; }

  /// In the last quotient the cosets are the elements.
  static Set set_of(const Image& image) {
    Set set = 0;
    for (int x = 0; x < std::ssize(image); ++x) set |= image[x] != 0 ? just(x) : 0;
    return set;
  }

 private:
  const Symmetries& symmetries_;
  const Section& quotient_;
  OrbitIndex known_;
  std::vector<Image> images_;
};

/// One of each orbit of the maps that keep both the pattern and the subgroup of this quotient.
std::vector<Image> up_to_stabiliser(std::vector<Image> images, const Symmetries& symmetries,
                                    Pattern pattern, const Section& quotient) {
  if (images.size() < 2) return images;
  for (std::size_t x = 0; x < pattern.colours.size(); ++x)
    pattern.colours[x] = pattern.colours[x] << 1U | (quotient.coset_of[x] == 0 ? 1U : 0U);
  const GeneratedGroup stabiliser = symmetries.stabiliser(pattern);
  RowSet seen(quotient.least.size());
  std::vector<Image> firsts;
  Image moved(quotient.least.size());
  for (Image& image : images) {
    std::size_t next = seen.size();
    if (!seen.insert(image).second) continue;
    for (; next < seen.size(); ++next) {
      for (const Permutation& map : stabiliser.generators) {
        for (std::size_t c = 0; c < moved.size(); ++c)
          moved[quotient.coset_of[map[quotient.least[c]]]] = seen[next][c];
        seen.insert(moved);
      }
    }
    firsts.push_back(std::move(image));
  }
  return firsts;
}

/// One set of each orbit.
std::vector<Set> solutions_of(const Equation& equation, const Symmetries& symmetries,
                              const std::vector<Section>& series) {
  constexpr std::size_t round = 16;  // images that are lifted side by side
  std::vector<Image> images{{static_cast<std::uint16_t>(equation.k)}};
  for (std::size_t level = 1; level < series.size() && !images.empty(); ++level) {
    const ImageOrbits above(symmetries, series[level - 1]);
    const Lifts lifts({series.data(), level + 1}, equation);
    ImageOrbits below(symmetries, series[level]);
    for (std::size_t done = 0; done < images.size(); done += round) {
      const auto new_lifts = [&](std::size_t i) {
        const Image& image = images[done + i];
        std::vector<std::pair<Image, Pattern>> found;
        for (Image& lift : up_to_stabiliser(lifts.of(image), symmetries, above.pattern_of(image),
                                            series[level])) {
          if (Pattern pattern = below.pattern_of(lift); !below.has(pattern))
            found.emplace_back(std::move(lift), std::move(pattern));
        }
        return found;
      };
      for (auto& [lift, pattern] : collect_all(std::min(round, images.size() - done), new_lifts))
        below.add(std::move(lift), pattern);
      report_progress(
          fmt::format("sets of size {}, in {} cosets", equation.k, series[level].least.size()),
          std::min(done + round, images.size()), images.size());
    }
    images = below.images();
  }
  std::vector<Set> sets(images.size());
  std::ranges::transform(images, sets.begin(), ImageOrbits::set_of);
  return sets;
}

/// The ring of rank 2, and that of one proper subgroup of each orbit.
std::vector<Labels> rings_of_subgroups(const Symmetries& symmetries) {
  const BasedAlgebra& algebra = symmetries.algebra();
  OrbitIndex known(symmetries);
  known.add(symmetries.pattern_of(algebra.coarsest_fusion()));
  std::vector<slattice::Subgroup> subgroups{slattice::Subgroup(*algebra.group())};
  SetOfSets seen;
  for (std::size_t i = 0; i < subgroups.size(); ++i) {
    checkpoint();
    for (int x = 1; x < algebra.size(); ++x) {
      slattice::Subgroup larger = subgroups[i];
      larger.add(x);
      Set set = 0;
      for (const int element : larger.elements().subspan(1)) set |= just(element);
      if (larger.is_whole() || !seen.insert(set)) continue;
      if (known.add(symmetries.pattern_of(partition_around(algebra, set))) == subgroups.size())
        subgroups.push_back(std::move(larger));
    }
  }
  return collect(known.size(), [&](std::size_t i) { return known[i].labels; });
}

/// A set of half the elements gives the same ring as its complement.
std::vector<Set> without_complements(const std::vector<Set>& sets, const Symmetries& symmetries) {
  const int n = symmetries.algebra().size();
  if (sets.empty() || 2 * size_of(sets[0]) + 1 != n) return sets;
  OrbitIndex complements(symmetries);
  std::vector<Set> kept;
  for (const Set set : sets) {
    if (complements.find(pattern_of_set(symmetries, set, set))) continue;
    kept.push_back(set);
    const Set rest = just(n) - 2 - set;
    complements.add(pattern_of_set(symmetries, rest, rest));
  }
  return kept;
}

}  // namespace

std::optional<std::vector<RingOrbit>> rings_to_rank_three(const Symmetries& symmetries) {
  const BasedAlgebra& algebra = symmetries.algebra();
  if (algebra.group() == nullptr || algebra.size() % 4 == 3) return std::nullopt;
  const std::vector<Section> series = chief_quotients(*algebra.group());
  for (std::size_t level = 1; level < series.size(); ++level) {
    const int step = series[level].table->order() / series[level - 1].table->order();
    if (step != 4 && !is_prime(step)) return std::nullopt;
  }

  std::vector<Labels> rings = rings_of_subgroups(symmetries);
  for (const Equation& equation : possible_equations(algebra.size())) {
    for (const Set set :
         without_complements(solutions_of(equation, symmetries, series), symmetries))
      rings.push_back(partition_around(algebra, set));
  }
  return collect(rings.size(), [&](std::size_t i) {
    if (const auto fault = ring::axiom_fault(algebra, rings[i]))
      throw CheckError("a solution of the equation gives no ring: " + *fault);
    const Pattern pattern = symmetries.pattern_of(rings[i]);
    return RingOrbit{pattern, symmetries.stabiliser(pattern)};
  });
}

}  // namespace slattice::fusion
