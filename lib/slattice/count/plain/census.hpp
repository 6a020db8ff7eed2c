// The groups and the isomorphism classes of all S-rings over a group, from nauty on each whole
// ring, and the numbers of Cayley graphs, from a comparison of each class with every ring.
//
// Of the f connection sets that are unions of basic sets of a ring, h = f - (the sum of h over its
// proper subrings) generate the ring. They make h / [Iso : Aut] graphs, and one ring of each
// isomorphism class gives all graphs once.
#pragma once

#include "slattice/base/arith/polynomial.hpp"
#include "slattice/count/plain/all_rings.hpp"
#include "slattice/types.hpp"

namespace slattice::plain {

struct RingFigures {
  Integer aut_order;
  Integer index;
  bool is_schurian = false;
  std::size_t isomorphism_class = 0;  ///< the first orbit of that class
};

class Census {
 public:
  /// The group must outlive it.
  Census(const GroupTable& group, const std::vector<std::vector<int>>& automorphisms);

  [[nodiscard]] const AllRings& rings() const { return all_; }
  [[nodiscard]] const RingFigures& figures(std::size_t orbit) const { return figures_[orbit]; }

  /// Up to isomorphism and by valency. Nothing for a self-complementary family.
  [[nodiscard]] std::optional<Polynomial> count(Family family) const;

 private:
  struct Below {
    std::size_t orbit;
    std::int64_t rings;
  };

  [[nodiscard]] std::vector<Below> subrings_of(std::size_t orbit) const;

  const GroupTable& group_;
  AllRings all_;
  std::vector<int> ranks_;
  std::vector<RingFigures> figures_;
  std::vector<std::vector<Below>> below_;  // the proper subrings
};

}  // namespace slattice::plain
