// Rings over Z_n, as codes.
#pragma once

#include "slattice/algebra/scheme.hpp"
#include "slattice/engine/detail/ring_source.hpp"
#include "slattice/structural/catalogue.hpp"

namespace slattice::engine {

class CyclicSource final : public RingSource, public structural::CyclicCatalogue {
 public:
  explicit CyclicSource(sring::RingList list, Stored stored = {})
      : RingSource(std::move(stored)), CyclicCatalogue(std::move(list)) {}

  [[nodiscard]] std::vector<Groups> groups(GroupMethod method) const override;
  [[nodiscard]] std::vector<std::int64_t> indices() const override;
  [[nodiscard]] std::vector<bool> satisfying(const Where& where) const override;
  void add_properties(const std::vector<Groups>& groups, LatticeReport& report) const override;
  [[nodiscard]] FamilyShares shares(const std::vector<Groups>& groups, Family family,
                                    bool with_polynomials) const override;
  [[nodiscard]] BasicSets dual_of(std::size_t ring) const override;
  [[nodiscard]] Scheme scheme_of(std::size_t ring) const override;

  [[nodiscard]] algebra::Pairing pairing() const;

 private:
  [[nodiscard]] lattice::Inclusion build_inclusion() const override {
    return lattice::Inclusion(list());
  }
};

/// The rings must be over Z_n.
inline const CyclicSource& cyclic(const Rings& rings) {
  return dynamic_cast<const CyclicSource&>(*rings.source);
}

}  // namespace slattice::engine
