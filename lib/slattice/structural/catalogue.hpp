// A list of rings over Z_n as a catalogue, which spells a ring out only when it is asked for.
#pragma once

#include "slattice/sring/sring.hpp"
#include "slattice/values/lattice.hpp"

namespace slattice::structural {

class CyclicCatalogue : public virtual RingCatalogue {
 public:
  explicit CyclicCatalogue(sring::RingList list) : list_(std::move(list)) {}

  [[nodiscard]] int n() const override { return list_.n(); }
  [[nodiscard]] std::size_t size() const override { return list_.size(); }
  [[nodiscard]] BasicSets basic_sets(std::size_t ring) const override;
  [[nodiscard]] int rank(std::size_t ring) const override;
  [[nodiscard]] bool is_symmetric(std::size_t ring) const override;
  [[nodiscard]] Construction construction(std::size_t ring) const override;
  [[nodiscard]] FactoredOrder factored(std::size_t ring, const Integer& order) const override;
  [[nodiscard]] BlockProduct unions(std::size_t ring, Family family) const override;

  [[nodiscard]] const sring::RingList& list() const { return list_; }

 private:
  sring::RingList list_;
};

}  // namespace slattice::structural
