// The generating function of the connection sets that are unions of given blocks.
//
// Negation maps a block T to itself or to a partner -T. By family, the function has a factor
//
//   digraphs      1 + t^|T|          for each block
//   graphs        1 + t^|T u -T|     for each such union
//   oriented      1 + 2 t^|T|        for each pair of partners
//   tournaments   2 t^|T|            for each pair of partners, and 0 for a block T = -T
//
// The self-complementary families take the factor of digraphs at t = -1, or that of graphs at
// t^2 = -1, which is 2 or 0.
#pragma once

#include <compare>
#include <cstdint>
#include <vector>

#include "slattice/base/family/family.hpp"

namespace slattice {

class BlockProduct {
 public:
  explicit BlockProduct(Family family) : family_(family) {}

  /// Adds `count` blocks of `size` elements. Negation permutes them, and fixes all or none.
  void add_blocks(int size, int count, bool self_paired);

  /// Back to the empty product, keeping the storage.
  void clear();

  [[nodiscard]] Family family() const { return family_; }
  [[nodiscard]] bool is_zero() const { return zero_; }

  /// By increasing degree.
  [[nodiscard]] const std::vector<Binomials>& factors() const { return factors_; }
  [[nodiscard]] int count_of(int degree) const;

  /// These take a product of the same family, and neither is zero.
  BlockProduct& operator*=(const BlockProduct& other);
  [[nodiscard]] BlockProduct divided_by(const BlockProduct& divisor) const;

  /// Keeps only the factors that the other product has too.
  void keep_common(const BlockProduct& other);

  /// Drops the factors that change no coefficient up to `max_degree`.
  void truncate(int max_degree);

  /// Of digraphs or graphs: how many choices are made.
  [[nodiscard]] int blocks() const;
  /// The value at t = 1.
  [[nodiscard]] Integer total() const;

  /// value *= total(). For digraphs and graphs, each block may have other than two named colours.
  void scale(Integer& value, int colours = 2) const;

  /// The same number, of colourings.
  [[nodiscard]] Integer total(Palette palette) const;
  /// value *= expand(max_degree), without the higher terms.
  void scale(Polynomial& value, int max_degree) const;

  /// The coefficients up to `max_degree`. The family is not a self-complementary one.
  [[nodiscard]] Polynomial expand(int max_degree) const;

  auto operator<=>(const BlockProduct&) const = default;

 private:
  void multiply_by(Binomials factor);

  Family family_;
  bool zero_ = false;
  std::vector<Binomials> factors_;
};

/// A term of an inclusion-exclusion.
struct SignedUnions {
  BlockProduct sets;
  int sign;
};

}  // namespace slattice
