// A subgroup that grows by one generator at a time, and the sections of a group.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "slattice/base/scratch.hpp"
#include "slattice/base/values/finite_group.hpp"

namespace slattice {

// NOLINTNEXTLINE(bugprone-exception-escape): a small vector that is moved never has to grow
class Subgroup {
 public:
  /// The trivial one. The group must outlive it.
  explicit Subgroup(const GroupTable& group);

  [[nodiscard]] int order() const { return static_cast<int>(elements_.size()); }
  [[nodiscard]] bool is_whole() const { return order() == group_->order(); }
  [[nodiscard]] bool has(int x) const { return has_[x] != 0; }
  /// The identity comes first.
  [[nodiscard]] std::span<const int> elements() const {
    return {elements_.data(), elements_.size()};
  }
  [[nodiscard]] std::vector<int> sorted() const;
  /// None of them lies in the subgroup that the earlier ones generate.
  [[nodiscard]] std::span<const int> generators() const {
    return {generators_.data(), generators_.size()};
  }
  [[nodiscard]] bool is_normalised_by(int x) const;

  void add(int x);

 private:
  const GroupTable* group_;
  Scratch<std::uint8_t> has_;
  Scratch<int> elements_{0};
  boost::container::small_vector<int, 8> generators_;
};

/// x^-1 g x.
inline int conjugate(const GroupTable& group, int g, int x) {
  return group.step(x, group.product(g, x));
}

/// The subgroup with these elements. Its generators are few, as those of large order come first.
Subgroup subgroup_of(const GroupTable& group, std::vector<int> elements);

/// The left cosets of L in U. They are numbered in the order of their least elements.
struct Section {
  /// Both lists are sorted. The table is made only if L is normal in U.
  Section(const GroupTable& group, const std::vector<int>& upper_elements,
          const std::vector<int>& lower_elements);

  /// The elements of these cosets, sorted.
  [[nodiscard]] std::vector<int> elements_in(const std::vector<int>& cosets) const;

  std::vector<int> upper, lower;  ///< generators
  std::vector<int> coset_of;      ///< by element; -1 outside U
  std::vector<int> least;         ///< by coset
  std::shared_ptr<const GroupTable> table;
};

/// G/N for each N of a chief series, from G/G to G. Large primes come as late as they can.
std::vector<Section> chief_quotients(const GroupTable& group);

}  // namespace slattice
