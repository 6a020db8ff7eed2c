// A based algebra: what a ring is a fusion of.
//
// It has a basis 0..r-1, an involution * of the basis, and whole structure constants p(x,y,z) >= 0,
// with xy = sum of p(x,y,z) z. The first few basis elements add up to the identity. The elements of
// a group are such a basis, and so are the basic sets of a ring and the relations of a scheme.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "slattice/base/values/finite_group.hpp"
#include "slattice/base/values/partition.hpp"

namespace slattice {

/// A structure constant. Those of a large group's conjugacy classes pass 64 bits.
__extension__ using Constant = unsigned __int128;

inline Integer to_integer(Constant value) {
  return (Integer(static_cast<std::uint64_t>(value >> 64U)) << 64U) +
         static_cast<std::uint64_t>(value);
}

class BasedAlgebra {
 public:
  /// One constant p(left, right, z) that is not 0.
  struct Term {
    int left;
    int right;
    Constant times;
  };

  /// The group ring. Its products come straight from the table.
  explicit BasedAlgebra(std::shared_ptr<const GroupTable> group);
  /// terms[z] has the constants of z. The weight of a relation is its number of pairs, or that
  /// number divided by any common factor.
  BasedAlgebra(int identities, std::vector<int> stars, std::vector<Constant> weights,
               std::vector<std::vector<Term>> terms);

  [[nodiscard]] int size() const { return static_cast<int>(stars_.size()); }
  /// How many basis elements add up to the identity. Only a coherent configuration has several.
  [[nodiscard]] int identities() const { return identities_; }
  [[nodiscard]] int star(int x) const { return stars_[x]; }
  [[nodiscard]] Constant weight(int x) const { return weights_[x]; }
  /// Of a basic set of a fusion.
  [[nodiscard]] Constant valency(const std::vector<int>& set) const;
  /// The valency of the whole basis: the number of points, or the order of the group.
  [[nodiscard]] Constant order() const { return valency(identity_on(size())); }
  /// The group whose elements the basis is, if there is one.
  [[nodiscard]] const GroupTable* group() const { return group_.get(); }
  [[nodiscard]] const std::shared_ptr<const GroupTable>& shared_group() const { return group_; }

  /// Calls visit(x, y, p(x,y,z)) for each of these constants that is not 0.
  template <class Visit>
  void for_each_term(int z, const Visit& visit) const {
    if (!group_) {
      for (const Term& term : terms_[z]) visit(term.left, term.right, term.times);
      return;
    }
    const std::span<const std::uint16_t> row = group_->row(z);
    for (std::size_t w = 0; w < row.size(); ++w) visit(row[w], stars_[w], Constant{1});
  }

  /// The fusion of rank 2: the identity and the rest.
  [[nodiscard]] Labels coarsest_fusion() const;
  /// The algebra whose basis is the basic sets of this fusion.
  [[nodiscard]] BasedAlgebra fused(const Labels& ring) const;

 private:
  std::shared_ptr<const GroupTable> group_;
  int identities_ = 1;
  std::vector<int> stars_;
  std::vector<Constant> weights_;
  std::vector<std::vector<Term>> terms_;
};

/// Adds up the terms with equal factors, and sorts them.
void merge_terms(std::vector<BasedAlgebra::Term>& terms);

}  // namespace slattice
