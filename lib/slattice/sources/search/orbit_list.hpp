// What the search finds, as lists: one ring of each orbit, and rings that take their figures from
// it.
#pragma once

#include "slattice/ring/ambient/orbit_index.hpp"
#include "slattice/ring/list.hpp"
#include "slattice/sources/search/ring_search.hpp"

namespace slattice::fusion {

/// One ring of each orbit of the ambient's symmetries.
class OrbitList final : public ring::List {
 public:
  OrbitList(std::shared_ptr<const Ambient> ambient, std::vector<RingOrbit> orbits)
      : List(std::move(ambient)), orbits_(std::move(orbits)) {}

  [[nodiscard]] std::size_t size() const override { return orbits_.size(); }
  [[nodiscard]] Labels labels(std::size_t ring) const override { return orbits_[ring].ring.labels; }
  [[nodiscard]] std::vector<std::size_t> classes(Equivalence up_to) const override;
  [[nodiscard]] std::int64_t orbit_size(std::size_t ring) const override;
  [[nodiscard]] RowSet members(std::size_t ring) const override;
  [[nodiscard]] std::optional<std::size_t> find(const Labels& ring) const override;
  [[nodiscard]] const ring::SubringTable* subrings(ring::WhichSubrings which) const override;

 private:
  /// Whether the search had all automorphisms as its symmetries, so that its findings answer for
  /// those.
  [[nodiscard]] bool has_orbits_of_automorphisms() const {
    return &ambient().automorphisms() == &ambient().symmetries();
  }
  [[nodiscard]] Pattern pattern(std::size_t ring) const override {
    return has_orbits_of_automorphisms() ? orbits_[ring].ring : List::pattern(ring);
  }
  [[nodiscard]] Integer stabiliser_order(std::size_t ring) const override {
    return has_orbits_of_automorphisms() ? orbits_[ring].stabiliser.order
                                         : List::stabiliser_order(ring);
  }

  [[nodiscard]] bool has_long_orbits() const;

  std::vector<RingOrbit> orbits_;
  Lazy<OrbitIndex> index_;
  std::array<Lazy<ring::SubringTable>, 3> subrings_;  // by WhichSubrings
};

/// Rings that are each known to lie in one orbit of a complete list.
class MemberList final : public ring::PlainList {
 public:
  MemberList(ring::ListPointer orbits, std::vector<Labels> rings, std::vector<std::size_t> orbit_of)
      : PlainList(orbits->shared_ambient(), std::move(rings)),
        orbits_(std::move(orbits)),
        orbit_of_(std::move(orbit_of)) {}

  [[nodiscard]] const List& representatives() const override { return *orbits_; }
  [[nodiscard]] std::size_t representative(std::size_t ring) const override {
    return orbit_of_[ring];
  }

  [[nodiscard]] Construction construction(std::size_t ring) const override {
    return orbits_->construction(orbit_of_[ring]);
  }
  [[nodiscard]] std::vector<Groups> groups(GroupMethod method) const override {
    return by_ring(orbits_->groups(method));
  }
  [[nodiscard]] std::vector<std::int64_t> indices(Equivalence up_to) const override {
    return by_ring(orbits_->indices(up_to));
  }
  [[nodiscard]] std::vector<PropertySet> properties(
      PropertySet wanted, const std::vector<Groups>& /*known*/) const override {
    return by_ring(orbits_->properties(wanted, {}));
  }
  [[nodiscard]] std::vector<std::size_t> classes(Equivalence up_to) const override;

 private:
  template <class Value>
  [[nodiscard]] std::vector<Value> by_ring(const std::vector<Value>& by_orbit) const {
    std::vector<Value> values;
    values.reserve(size());
    for (const std::size_t orbit : orbit_of_) values.push_back(by_orbit[orbit]);
    return values;
  }

  ring::ListPointer orbits_;
  std::vector<std::size_t> orbit_of_;
};

}  // namespace slattice::fusion
