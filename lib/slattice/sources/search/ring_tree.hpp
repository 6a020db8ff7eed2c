// Which of many rings lie above each of a few hundred others.
//
// B lies below A when each element shares its basic set in B with the first element of its basic
// set in A. Those are A's *conditions*. The maps of multipliers.hpp permute the basic sets of both
// rings, so one condition of each orbit is enough. The rings A form a tree by their conditions, in
// which a common beginning is tested once. Each test is made for all rings B at once, with one bit
// for each.
#pragma once

#include <functional>

#include "slattice/sources/search/members.hpp"

namespace slattice::fusion {

/// The rings B.
class RingBatch {
 public:
  /// A wider batch takes fewer walks through the tree, but less of each walk can be skipped.
  static constexpr std::size_t words = 8;
  static constexpr std::size_t capacity = 64 * words;
  /// Ring i has bit i % 64 of word i / 64.
  using Bits = std::array<std::uint64_t, words>;

  explicit RingBatch(int basis) : basis_(basis), labels_(basis) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  void add(const Bytes& labels);
  void clear() { size_ = 0; }

  /// For each of these pairs of elements, the rings that have both in one basic set. No ring may
  /// have a higher rank than this.
  [[nodiscard]] std::vector<Bits> together(const std::vector<std::pair<int, int>>& pairs,
                                           int rank) const;

 private:
  int basis_;
  std::size_t size_ = 0;
  /// By element. The label in ring 64 w + 8 b + j is byte b of word w of entry j.
  std::vector<std::array<Bits, 8>> labels_;
};

class RingTree {
 public:
  /// Of the rings of the chosen orbits.
  RingTree(const Symmetries& symmetries, const std::vector<RingOrbit>& orbits,
           std::span<const std::uint32_t> chosen);

  /// Takes out the rings of all earlier orbits.
  void drop_before(std::uint32_t orbit);

  /// Calls visit(orbit, bits) for each ring of the tree that is or lies above some of the batch.
  void find_above(const RingBatch& lower, int rank,
                  const std::function<void(std::uint32_t, const RingBatch::Bits&)>& visit) const;

 private:
  /// The nodes stand in the order of a walk.
  struct Node {
    std::uint16_t condition;  // 0 for a leaf
    std::uint16_t depth;
    /// The orbit of a leaf. For any other node, the next one outside its subtree.
    std::uint32_t link;
  };

  struct Path {
    std::vector<std::uint16_t> conditions;
    std::uint32_t orbit;

    auto operator<=>(const Path&) const = default;
  };

  /// Walks on from this node. passed[d] has the rings that meet the conditions above depth d.
  std::size_t next_leaf(std::size_t at, const RingBatch::Bits* together,
                        RingBatch::Bits* passed) const;

  int basis_;
  std::vector<Path> paths_;  // sorted
  std::vector<std::pair<int, int>> conditions_{{0, 0}};
  std::vector<Node> nodes_;
};

}  // namespace slattice::fusion
