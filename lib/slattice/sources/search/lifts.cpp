#include "slattice/sources/search/lifts.hpp"

#include <algorithm>
#include <map>

#include "slattice/base/hash.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/sources/search/matching_sums.hpp"

namespace slattice::fusion {
namespace {

/// The least sum of the squares of so many whole numbers with this sum.
int least_squares(int sum, int count) {
  const int each = sum / count;
  return count * each * each + sum % count * (2 * each + 1);
}

/// The greatest, if none is over `most`.
int most_squares(int sum, int most) {
  return sum / most * most * most + sum % most * (sum % most);
}

}  // namespace

/// The ways to fill one block. The coefficient of the identity gives the sum of the squares of all
/// numbers, which ends many branches early.
class Lifts::Fillings {
 public:
  /// It is given the numbers of all cosets of M, with 0 outside the block.
  using Visit = std::function<void(const Image&)>;

  Fillings(const Lifts& lifts, const Image& image, const Block& block)
      : lifts_(lifts),
        block_(block),
        left_(image.begin(), image.end()),
        values_(lifts.quotient_.order()),
        unknown_(block[0].coset == 0 ? 0
                                     : lifts.wanted(0, lifts.kernel_ - 1) - lifts.wanted(0, 0)) {
    Squares open;
    const auto count_coset = [&](const Atom& atom, int sign) {
      open.least += sign * atom.mirrors() * least_squares(image[atom.above], lifts.step_);
      open.most += sign * atom.mirrors() * most_squares(image[atom.above], lifts.kernel_);
    };
    for (std::size_t i = 0; i < lifts.atoms_.size(); ++i) {
      if (starts_coset(lifts.atoms_, i)) count_coset(lifts.atoms_[i], 1);
    }
    for (std::size_t i = 0; i < block.size(); ++i) {
      if (starts_coset(block, i)) count_coset(block[i], -1);
      ahead_.push_back(open);
    }
  }

  void for_each(const Visit& visit) { choose(0, 0, visit); }

  /// Their number, were it not for the sum of the squares. It only serves to choose K.
  static double estimate(const Image& image, const Block& block) {
    std::vector<double> ways{1};  // by how many elements of the present coset of N are placed
    for (std::size_t i = 0; i < block.size(); ++i) {
      const Atom& atom = block[i];
      if (starts_coset(block, i)) {
        ways = {ways.back()};
        ways.resize(image[atom.above] + 1);
      }
      for (int placed = image[atom.above]; placed > 0; --placed) {
        for (int value = 1; value <= std::min(atom.most, placed / atom.share); ++value)
          ways[placed] += ways[placed - value * atom.share];
      }
    }
    return ways.back();
  }

 private:
  static bool starts_coset(const Block& atoms, std::size_t i) {
    return i == 0 || atoms[i].above != atoms[i - 1].above;
  }

  void choose(std::size_t place, int squares, const Visit& visit) {
    if (place == block_.size()) return visit(values_);
    if (++steps_ % (1U << 16U) == 0) checkpoint();
    const Atom& atom = block_[place];
    const int left = left_[atom.above];
    const int least = (std::max(0, left - atom.room_after) + atom.share - 1) / atom.share;
    for (int value = least; value <= std::min(atom.most, left / atom.share); ++value) {
      values_[atom.coset] = values_[atom.inverse] = static_cast<std::uint16_t>(value);
      left_[atom.above] = left - value * atom.share;
      const int more = squares + atom.cosets() * value * value;
      const int most =
          ahead_[place].most + atom.mirrors() * most_squares(left_[atom.above], lifts_.kernel_);
      const int wanted = lifts_.wanted(0, values_[0]);
      if (more + ahead_[place].least <= wanted + std::max(unknown_, 0) &&
          wanted + std::min(unknown_, 0) <= more + most)
        choose(place + 1, more, visit);
    }
    left_[atom.above] = left;
  }

  struct Squares {
    int least = 0;
    int most = 0;
  };

  const Lifts& lifts_;
  const Block& block_;
  std::vector<int> left_;  // by coset of N, the elements that have no coset of M yet
  Image values_;
  int unknown_;  // by how much the wanted sum may change, if the identity lies in another block
  std::vector<Squares> ahead_;  // by atom, what the cosets of N can add that are not yet begun
  std::uint64_t steps_ = 0;
};

Lifts::Lifts(std::span<const Section> series, Equation equation)
    : quotient_(*series.back().table),
      kernel_(static_cast<int>(series.back().coset_of.size()) / quotient_.order()),
      step_(quotient_.order() / series[series.size() - 2].table->order()),
      equation_(equation) {
  const Section& upper = series[series.size() - 2];
  const Section& lower = series.back();
  for (int coset = 0; coset < quotient_.order(); ++coset) {
    const int inverse = quotient_.inverse(coset);
    const int above = upper.coset_of[lower.least[coset]];
    const int other = upper.coset_of[lower.least[inverse]];
    if (std::pair(above, coset) > std::pair(other, inverse)) continue;
    atoms_.push_back({coset, inverse, above, above == other && coset != inverse ? 2 : 1,
                      kernel_ - (coset == 0 ? 1 : 0), 0});
  }
  std::ranges::stable_sort(atoms_, {}, &Atom::above);
  for (std::size_t i = atoms_.size() - 1; i-- > 0;) {
    const Atom& next = atoms_[i + 1];
    if (next.above == atoms_[i].above)
      atoms_[i].room_after = next.room_after + next.share * next.most;
  }
  for (const Section& cosets : series.subspan(1, series.size() - 2))
    cuts_.push_back(cut_by(cosets, lower));
}

Lifts::Cut Lifts::cut_by(const Section& cosets, const Section& lower) const {
  const auto coset_of = [&](int coset) { return cosets.coset_of[lower.least[coset]]; };
  Cut cut;
  for (int coset = 0; coset < quotient_.order(); ++coset) {
    if (coset_of(coset) == 0) cut.subgroup.push_back(coset);
  }
  std::map<int, Block> blocks;
  for (const Atom& atom : atoms_)
    blocks[std::min(coset_of(atom.coset), coset_of(atom.inverse))].push_back(atom);
  for (auto& entry : blocks) cut.blocks.push_back(std::move(entry.second));
  return cut;
}

/// A larger K gives more equations, and longer lists.
const Lifts::Cut* Lifts::cut_for(const Image& image) const {
  constexpr double few = 1U << 10U;
  constexpr double longest_list = 1U << 19U;
  const double all = Fillings::estimate(image, atoms_);
  if (all <= few) return nullptr;
  const auto is_short = [&](const Block& block) {
    return Fillings::estimate(image, block) <= std::min(longest_list, all / 16);
  };
  for (const Cut& cut : cuts_) {
    if (std::ranges::all_of(cut.blocks, is_short)) return &cut;
  }
  return nullptr;
}

/// The equations on K are added with weights that look random, so that a term is one number. A sum
/// that is right by chance does no harm, as the whole equation is tested in the end.
std::vector<Image> Lifts::block_by_block(const Image& image, const Cut& cut) const {
  std::vector<int> tested = cut.subgroup;
  std::erase_if(tested, [&](int coset) { return quotient_.inverse(coset) < coset; });
  std::uint64_t sum = 0;
  for (const int coset : tested) sum += mix(coset) * wanted(coset, 0);

  std::vector<std::vector<std::uint64_t>> terms;  // by block and filling
  std::vector<Labels> numbers;                    // by block, those of each filling in turn
  for (const Block& block : cut.blocks) {
    terms.emplace_back();
    numbers.emplace_back();
    Fillings(*this, image, block).for_each([&](const Image& values) {
      std::uint64_t term = 0;
      for (const int coset : tested) {
        const std::span<const std::uint16_t> times = quotient_.row(coset);
        int paths = wanted(coset, 0) - wanted(coset, values[coset]);
        for (const Atom& atom : block) {
          const int other = atom.cosets() == 2 ? values[times[atom.inverse]] : 0;
          paths += values[atom.coset] * (values[times[atom.coset]] + other);
        }
        term += mix(coset) * static_cast<std::uint64_t>(paths);
      }
      terms.back().push_back(term);
      for (const Atom& atom : block) numbers.back().push_back(values[atom.coset]);
    });
  }

  std::vector<Image> found;
  Image lift(quotient_.order());
  for_each_choice_with_sum(terms, sum, [&](const Choice& choice) {
    for (std::size_t b = 0; b < choice.size(); ++b) {
      std::size_t place = choice[b] * cut.blocks[b].size();
      for (const Atom& atom : cut.blocks[b])
        lift[atom.coset] = lift[atom.inverse] = numbers[b][place++];
    }
    if (is_solution(lift)) found.push_back(lift);
  });
  return found;
}

int Lifts::wanted(int coset, int number) const {
  const auto& [k, lambda, mu] = equation_;
  return (coset == 0 ? k - mu : 0) + (lambda - mu) * number + mu * kernel_;
}

bool Lifts::is_solution(const Image& lift) const {
  return std::ranges::all_of(atoms_.rbegin(), atoms_.rend(), [&](const Atom& atom) {
    const std::span<const std::uint16_t> times = quotient_.row(atom.coset);
    int paths = 0;
    for (std::size_t x = 0; x < lift.size(); ++x) paths += lift[x] * lift[times[x]];
    return paths == wanted(atom.coset, lift[atom.coset]);
  });
}

std::vector<Image> Lifts::of(const Image& image) const {
  std::vector<Image> found;
  if (const Cut* cut = cut_for(image)) {
    found = block_by_block(image, *cut);
  } else {
    Fillings(*this, image, atoms_).for_each([&](const Image& lift) {
      if (is_solution(lift)) found.push_back(lift);
    });
  }
  std::ranges::sort(found);
  return found;
}

}  // namespace slattice::fusion
