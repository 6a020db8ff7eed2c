#include "slattice/ring/ambient/wide_products.hpp"

#include <array>
#include <bit>

#include "slattice/base/errors.hpp"
#include "slattice/base/hash.hpp"
#include "slattice/base/wide_row.hpp"

namespace slattice {

#ifdef SLATTICE_WIDE
namespace {

using Numbers = std::array<std::uint16_t, wide_lanes>;

constexpr std::size_t products_at_once = 3;

/// For each product, the numbers of the parts in its left factor, and then in its right one.
constexpr auto part_numbers = [] {
  std::array<Numbers, 2 * products_at_once> all{};
  std::uint64_t count = 0;
  for (Numbers& numbers : all) {
    for (std::uint16_t& number : numbers) number = static_cast<std::uint16_t>(mix(++count));
  }
  return all;
}();

/// What tells the elements apart in one round: their parts, those of their inverses, and their
/// coefficients in each product.
class Signatures {
 public:
  SLATTICE_WIDE Signatures(const GroupTable& group, const WideRow& labels, const WideRow& inverses,
                           bool squares_only) {
    const WideRow of_inverse = labels.at(inverses);
    std::array<Numbers, products_at_once> left;  // by inverse
    std::array<WideRow, products_at_once> right;
    std::array<WideRow, products_at_once> sums{};
    for (std::size_t k = 0; k < products_at_once; ++k) {
      WideRow::of(part_numbers[2 * k]).at(of_inverse).store(left[k]);
      right[k] = WideRow::of(part_numbers[2 * k + (squares_only ? 0 : 1)]).at(labels);
    }
    // z is the product of x^-1 and xz.
    for (int x = 0; x < group.order(); ++x) {
      const WideRow row = WideRow::of(group.row(x));
#pragma GCC unroll 3
      for (std::size_t k = 0; k < products_at_once; ++k)
        sums[k].add_product(WideRow::all(left[k][x]), right[k].at(row));
    }
    WideRow both = labels;
    both.add_product(of_inverse, WideRow::all(wide_lanes));
    rows_ = {both, sums[0], sums[1], sums[2]};
    for (std::size_t k = 0; k < rows_.size(); ++k) rows_[k].store(numbers_[k]);
  }

  /// The elements that have the signature of this one.
  [[nodiscard]] SLATTICE_WIDE std::uint64_t like(int x) const {
    std::uint64_t lanes = ~std::uint64_t{0};
#pragma GCC unroll 4
    for (std::size_t k = 0; k < rows_.size(); ++k)
      lanes &= rows_[k].equals(WideRow::all(numbers_[k][x]));
    return lanes;
  }

 private:
  std::array<WideRow, products_at_once + 1> rows_;
  std::array<Numbers, products_at_once + 1> numbers_;
};

}  // namespace

SLATTICE_WIDE bool refine_widely(const GroupTable& group, Labels& labels, int whole, int least_size,
                                 bool squares_only) {
  const WideRow inverses = WideRow::of(group.inverses());
  for (bool has_split = true; has_split;) {
    const WideRow old = WideRow::of(labels);
    const Signatures signatures(group, old, inverses, squares_only);
    const std::uint64_t all = WideRow::first(labels.size());
    if (whole != 0 &&
        (all & signatures.like(whole)) != (all & old.equals(WideRow::all(labels[whole]))))
      return false;
    has_split = false;
    WideRow fresh{};
    std::uint16_t rank = 1;
    for (std::uint64_t left = all & ~(all & old.equals(WideRow::all(labels[0]))); left != 0;
         ++rank) {
      const int x = std::countr_zero(left);
      const std::uint64_t piece = left & signatures.like(x);
      const bool is_new = piece != (all & old.equals(WideRow::all(labels[x])));
      if (is_new && std::popcount(piece) < least_size) return false;
      has_split |= is_new;
      fresh.add(WideRow::all(rank), piece);
      left &= ~piece;
    }
    fresh.store(labels);
  }
  return true;
}

SLATTICE_WIDE Colours colours_widely(const GroupTable& group, const Labels& ring,
                                     const Colours& colours) {
  const int n = group.order();
  std::array<std::uint64_t, wide_lanes> of_part{};
  std::array<std::uint64_t, wide_lanes> own;
  Numbers numbers{};
  for (int x = 0; x < n; ++x) of_part[ring[x]] += mix(colours[x]);
  for (int x = 0; x < n; ++x) {
    own[x] = mix(of_part[ring[x]] + colours[x]);
    numbers[x] = static_cast<std::uint16_t>(own[x]);
  }
  const WideRow labels = WideRow::of(ring);
  const WideRow right = WideRow::of(numbers);
  WideRow sums{};
  // z is the product of x and y. Which two of the three share a basic set counts too.
  for (int x = 0; x < n; ++x) {
    const WideRow y = WideRow::of(group.row(group.inverse(x)));
    const WideRow part_of_x = WideRow::all(ring[x]);
    const WideRow part_of_y = labels.at(y);
    WideRow terms = right.at(y);
    terms.add(WideRow::all(part_numbers[0][0] | 1U), part_of_x.equals(part_of_y));
    terms.add(WideRow::all(part_numbers[0][1] | 1U), part_of_x.equals(labels));
    terms.add(WideRow::all(part_numbers[0][2] | 1U), part_of_y.equals(labels));
    WideRow squares{};  // so that the three do not merely add up
    squares.add_product(terms, terms);
    squares.add(terms, ~std::uint64_t{0});
    sums.add_product(WideRow::all(own[x] >> 16U), squares);
    sums.add_product(WideRow::all(own[x] >> 32U), terms);
  }
  sums.store(numbers);
  Colours result(n);
  for (int z = 0; z < n; ++z) result[z] = static_cast<std::uint32_t>(mix(own[z] + numbers[z]));
  return result;
}

SLATTICE_WIDE bool is_regular_widely(const GroupTable& group, const Labels& numbers,
                                     std::uint64_t set) {
  const WideRow by_element = WideRow::of(numbers);
  WideRow sums{};
  for (std::uint64_t left = set; left != 0; left &= left - 1)
    sums.add(by_element.at(WideRow::of(group.row(group.inverse(std::countr_zero(left))))), set);
  Numbers all;
  sums.store(all);
  return (set & ~sums.equals(WideRow::all(all[std::countr_zero(set)]))) == 0;
}

#else
bool refine_widely(const GroupTable& /*group*/, Labels& /*labels*/, int /*whole*/,
                   int /*least_size*/, bool /*squares_only*/) {
  throw CheckError("this build has no wide registers");
}

Colours colours_widely(const GroupTable& /*group*/, const Labels& /*ring*/,
                       const Colours& /*colours*/) {
  throw CheckError("this build has no wide registers");
}

bool is_regular_widely(const GroupTable& /*group*/, const Labels& /*numbers*/,
                       std::uint64_t /*set*/) {
  throw CheckError("this build has no wide registers");
}
#endif

}  // namespace slattice
