// Rings over any small group, as partitions. Their figures are those of their orbits under Aut(G).
#pragma once

#include "slattice/cayley/classification.hpp"
#include "slattice/engine/cayley.hpp"
#include "slattice/engine/detail/ring_source.hpp"

namespace slattice::engine {

/// A group, its automorphisms, and its rings once they have been searched for.
class GroupData {
 public:
  GroupData(NamedGroup named, SearchOptions options)
      : named_(std::move(named)), options_(std::move(options)) {}

  [[nodiscard]] const NamedGroup& named() const { return named_; }
  [[nodiscard]] const cayley::Group& group() const { return group_; }
  [[nodiscard]] const cayley::Automorphisms& automorphisms() const { return automorphisms_; }
  [[nodiscard]] const SearchOptions& options() const { return options_; }
  [[nodiscard]] const cayley::Classification& rings() const;

 private:
  NamedGroup named_;
  SearchOptions options_;
  cayley::Group group_{named_.table};
  cayley::Automorphisms automorphisms_{group_};
  mutable std::mutex searching_;
  mutable std::optional<cayley::Classification> rings_;
};

/// The same for two tables only if they are equal, but for a chance of 2^-64.
std::uint64_t fingerprint_of(const GroupTable& table);

struct PlacedRing {
  cayley::Partition partition;
  std::size_t orbit;
};

/// By rank, then lexicographically by basic sets.
bool is_listed_before(const cayley::Partition& a, const cayley::Partition& b);

class CayleySource final : public RingSource {
 public:
  /// The rings are in listing order.
  CayleySource(std::shared_ptr<const GroupData> data, std::vector<PlacedRing> rings,
               Stored stored = {})
      : RingSource(std::move(stored)),
        data_(std::move(data)),
        all_(data_->rings()),
        rings_(std::move(rings)) {}

  [[nodiscard]] const std::shared_ptr<const GroupData>& data() const { return data_; }

  [[nodiscard]] int n() const override { return data_->group().order(); }
  [[nodiscard]] const NamedGroup* group() const override { return &data_->named(); }
  [[nodiscard]] std::size_t size() const override { return rings_.size(); }
  [[nodiscard]] BasicSets basic_sets(std::size_t ring) const override;
  [[nodiscard]] int rank(std::size_t ring) const override {
    return cayley::rank_of(rings_[ring].partition);
  }
  [[nodiscard]] bool is_symmetric(std::size_t ring) const override;
  [[nodiscard]] Construction construction(std::size_t ring) const override;
  [[nodiscard]] FactoredOrder factored(std::size_t ring, const Integer& order) const override;
  [[nodiscard]] BlockProduct unions(std::size_t ring, Family family) const override;

  [[nodiscard]] std::vector<Groups> groups(GroupMethod method) const override;
  [[nodiscard]] std::vector<std::int64_t> indices() const override;
  [[nodiscard]] std::vector<bool> satisfying(const Where& where) const override;
  void add_properties(const std::vector<Groups>& groups, LatticeReport& report) const override;
  [[nodiscard]] FamilyShares shares(const std::vector<Groups>& groups, Family family,
                                    bool with_polynomials) const override;
  [[nodiscard]] BasicSets dual_of(std::size_t ring) const override;
  [[nodiscard]] Scheme scheme_of(std::size_t ring) const override;

 private:
  [[nodiscard]] lattice::Inclusion build_inclusion() const override;

  /// For each ring the value of its orbit.
  template <class Value>
  [[nodiscard]] std::vector<Value> by_ring(const std::vector<Value>& by_orbit) const {
    std::vector<Value> values;
    values.reserve(rings_.size());
    for (const PlacedRing& ring : rings_) values.push_back(by_orbit[ring.orbit]);
    return values;
  }

  std::shared_ptr<const GroupData> data_;
  const cayley::Classification& all_;
  std::vector<PlacedRing> rings_;
};

/// The rings of a file over this group, after the same checks as those over Z_n.
Rings checked_rings_over(const Cayley& group, RingFile& file, RingOptions options);

}  // namespace slattice::engine
