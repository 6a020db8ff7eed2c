// What stands behind engine::Rings. The structural method has two sources of rings: the codes over
// Z_n (cyclic_source.hpp), and the search over any small group (cayley_source.hpp).
#pragma once

#include <mutex>
#include <optional>

#include "slattice/engine/rings.hpp"
#include "slattice/lattice/inclusion.hpp"

namespace slattice::engine {

/// For each ring its id in the file, or else its position there, and what is stored with it.
struct Stored {
  std::vector<std::int64_t> ids;
  std::vector<StoredFigures> figures;
};

class RingSource : public virtual RingCatalogue, public std::enable_shared_from_this<RingSource> {
 public:
  explicit RingSource(Stored stored) : stored_(std::move(stored)) {}

  [[nodiscard]] const Stored& stored() const { return stored_; }

  /// Built when it is first needed.
  [[nodiscard]] const lattice::Inclusion& inclusion() const {
    const std::lock_guard lock(building_);
    if (!inclusion_) inclusion_ = build_inclusion();
    return *inclusion_;
  }

  [[nodiscard]] virtual std::vector<Groups> groups(GroupMethod method) const = 0;
  [[nodiscard]] virtual std::vector<std::int64_t> indices() const = 0;

  /// Of the rings that satisfy it. Throws an InputError for a property that is not for this group.
  [[nodiscard]] virtual std::vector<bool> satisfying(const Where& where) const = 0;

  /// Adds what the report shows beside the groups: properties, duals and classes. `groups` may be
  /// empty.
  virtual void add_properties(const std::vector<Groups>& groups, LatticeReport& report) const = 0;

  [[nodiscard]] virtual FamilyShares shares(const std::vector<Groups>& groups, Family family,
                                            bool with_polynomials) const = 0;

  [[nodiscard]] virtual BasicSets dual_of(std::size_t ring) const = 0;
  [[nodiscard]] virtual Scheme scheme_of(std::size_t ring) const = 0;

 private:
  [[nodiscard]] virtual lattice::Inclusion build_inclusion() const = 0;

  Stored stored_;
  mutable std::mutex building_;
  mutable std::optional<lattice::Inclusion> inclusion_;
};

}  // namespace slattice::engine
