// What stands behind engine::Rings: the codes, and what a file stored with them.
#pragma once

#include <mutex>
#include <optional>

#include "slattice/engine/rings.hpp"
#include "slattice/lattice/inclusion.hpp"
#include "slattice/structural/catalogue.hpp"

namespace slattice::engine {

/// For each ring its id in the file, or else its position there, and what is stored with it.
struct Stored {
  std::vector<std::int64_t> ids;
  std::vector<StoredFigures> figures;
};

class RingSource final : public structural::CyclicCatalogue {
 public:
  explicit RingSource(sring::RingList list, Stored stored = {})
      : CyclicCatalogue(std::move(list)), stored_(std::move(stored)) {}

  [[nodiscard]] const Stored& stored() const { return stored_; }

  /// Built when it is first needed.
  [[nodiscard]] const lattice::Inclusion& inclusion() const {
    const std::lock_guard lock(building_);
    if (!inclusion_) inclusion_.emplace(list());
    return *inclusion_;
  }

 private:
  Stored stored_;
  mutable std::mutex building_;
  mutable std::optional<lattice::Inclusion> inclusion_;
};

}  // namespace slattice::engine
