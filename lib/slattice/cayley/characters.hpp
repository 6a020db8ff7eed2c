// The characters of an abelian group, and the dual of a ring over it.
//
// Write the group as a product of cyclic groups of orders m_i. The element u then stands for the
// character that takes x to the product of exp(2 pi i u_i x_i / m_i). Another choice of the factors
// gives a dual that is Cayley isomorphic to this one.
#pragma once

#include "slattice/cayley/partition.hpp"

namespace slattice::cayley {

class Characters {
 public:
  /// The group must be abelian, and outlive this.
  explicit Characters(const Group& group);

  /// The exponent of the group. Character u takes x to the value(u, x)-th power of a root of this
  /// order.
  [[nodiscard]] int root_order() const { return root_order_; }
  [[nodiscard]] int value(int u, int x) const { return values_[u][x]; }

  [[nodiscard]] Partition dual_of(const Partition& ring) const;

 private:
  const Group& group_;
  int root_order_ = 1;
  std::array<Map, 64> values_{};
  int prime_ = 0;
  std::vector<int> powers_;  // of a root of unity modulo that prime
};

}  // namespace slattice::cayley
