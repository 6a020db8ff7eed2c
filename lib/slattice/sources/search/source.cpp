#include "slattice/sources/search/source.hpp"

#include <fmt/format.h>

#include "slattice/base/limits.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/ring/babai.hpp"
#include "slattice/sources/search/orbit_list.hpp"
#include "slattice/sources/search/rank_three.hpp"
#include "slattice/sources/search/shards.hpp"
#include "slattice/sources/search/symmetric_sets.hpp"

namespace slattice::fusion {
namespace {

using sources::ListPointer;

/// Up to this many basis elements a search takes a second or two, and up to the second, a minute.
constexpr int quickly_searched = 31;
constexpr int patiently_searched = 63;

/// The first ring of each class is found by comparing all rings, some millions in a second. If they
/// are more than this, a class is shown by the ring that the search came upon.
constexpr std::int64_t most_compared = 2'000'000'000;

std::vector<std::size_t> orbits_of_rings(const ring::List& all, const std::vector<Labels>& rings) {
  return collect(rings.size(), [&](std::size_t i) {
    const std::optional<std::size_t> orbit = all.find(rings[i]);
    if (!orbit) throw CheckError("a ring is missing from the search");
    return *orbit;
  });
}

/// Each class takes the place of its first ring, so its id does not depend on the condition. The
/// ring that stands there is its first that satisfies the condition, if it has one.
std::vector<std::size_t> one_of_each_class(const std::vector<std::size_t>& rings,
                                           const std::vector<std::size_t>& orbit_of,
                                           const std::vector<std::size_t>& class_of_orbit,
                                           const std::vector<bool>& orbit_satisfies) {
  std::vector<std::size_t> shown;
  std::vector<std::optional<std::size_t>> place_of_class(class_of_orbit.size());
  for (const std::size_t ring : rings) {
    std::optional<std::size_t>& place = place_of_class[class_of_orbit[orbit_of[ring]]];
    if (!place) {
      place = shown.size();
      shown.push_back(ring);
    } else if (orbit_satisfies[orbit_of[ring]] && !orbit_satisfies[orbit_of[shown[*place]]]) {
      shown[*place] = ring;
    }
  }
  return shown;
}

/// Some rings, which are measured one by one. Only `separable` makes them look at the others, and
/// `ci` if Babai's criterion is past its limit.
class GivenList final : public ring::PlainList {
 public:
  GivenList(std::shared_ptr<const sources::RingSource> source, std::vector<Labels> rings)
      : PlainList(source->ambient(), std::move(rings)), source_(std::move(source)) {}

  [[nodiscard]] PropertySet undecided() const override {
    if (ambient().algebra().size() <= patiently_searched || need_no_others()) return {};
    PropertySet open = ambient().properties().among({Property::ci, Property::separable});
    if (open.has(Property::ci) && by_babai()) open.set(Property::ci, false);
    return open;
  }

 private:
  /// The ring of rank 2 and the whole group ring are both CI and separable: no other ring has their
  /// rank, and any algebraic automorphism of a group ring is an automorphism of the group.
  [[nodiscard]] bool need_no_others() const {
    const BasedAlgebra& algebra = ambient().algebra();
    for (std::size_t i = 0; i < size(); ++i) {
      if (rank(i) > 2 && (algebra.group() == nullptr || rank(i) < algebra.size())) return false;
    }
    return true;
  }

  /// `ci` of each ring from its regular subgroups, unless that search gives up on one of them.
  [[nodiscard]] const std::optional<std::vector<PropertySet>>& by_babai() const {
    return by_babai_.get([&]() -> std::optional<std::vector<PropertySet>> {
      std::vector<PropertySet> found(size());
      for (std::size_t i = 0; i < size(); ++i) {
        const std::optional<bool> is_ci = ring::is_ci(ambient(), labels(i));
        if (!is_ci) return std::nullopt;
        found[i].set(Property::ci, *is_ci);
      }
      return found;
    });
  }

  [[nodiscard]] std::vector<PropertySet> compared_properties(PropertySet wanted) const override {
    const PropertySet compared = wanted.among({Property::ci, Property::separable});
    if (need_no_others()) return {size(), compared};
    const bool is_search_quicker = size() > 1 && ambient().algebra().size() <= patiently_searched;
    if (!compared.has(Property::separable) && !is_search_quicker && by_babai()) return *by_babai();
    std::vector<Labels> rings(size());
    for (std::size_t i = 0; i < size(); ++i) rings[i] = labels(i);
    return source_->list_of(std::move(rings), true)->properties(compared, {});
  }

  std::shared_ptr<const sources::RingSource> source_;
  Lazy<std::optional<std::vector<PropertySet>>> by_babai_;
};

class SearchSource final : public sources::RingSource,
                           public std::enable_shared_from_this<SearchSource> {
 public:
  SearchSource(std::shared_ptr<const Ambient> ambient, std::string name, SearchOptions options)
      : ambient_(std::move(ambient)), name_(std::move(name)), options_(std::move(options)) {}

  [[nodiscard]] std::shared_ptr<const Ambient> ambient() const override { return ambient_; }
  [[nodiscard]] bool is_quick() const override {
    return ambient_->algebra().size() <= quickly_searched;
  }

  [[nodiscard]] ListPointer representatives(const RingOptions& options,
                                            bool /*by_rank*/) const override {
    const auto search = [&] {
      const std::vector<Set>& candidates = candidates_.get([&] {
        if (options_.shards)
          return merged_sets(ambient_->algebra(), fingerprint(), *options_.shards, name_);
        return options_.store ? remembered_candidates() : candidates_in({});
      });
      const CosetRepresentatives cosets(
          ambient_->symmetries(),
          options_.is_plain ? INT64_MAX : CosetRepresentatives::usual_bound);
      const GoodSets good = good_sets(cosets, multipliers(), candidates);
      std::optional<Journal> journal;
      if (options_.store) journal.emplace(*options_.store, mix(fingerprint() + options.most_rank));
      return std::make_shared<const OrbitList>(
          ambient_, search_rings(cosets, good, options.most_rank, std::move(journal)));
    };
    if (ListPointer small = options.most_rank == 3 ? to_rank_three() : nullptr) return small;
    if (options.most_rank < ambient_->algebra().size()) return search();
    return orbits_.get(search);
  }

  [[nodiscard]] ListPointer listed(const RingOptions& options, const Where& where,
                                   std::optional<Equivalence> up_to) const override {
    const ListPointer all = representatives(options, true);
    const Where in_scope = with_symmetry({}, options.symmetric_only);
    const Where condition = with_symmetry(up_to ? where : Where(), options.symmetric_only);
    if (const std::int64_t count = all->count(condition, up_to); count > options.max_rings) {
      throw PastLimit(Limit::rings_over_group,
                      fmt::format("{} has {} {}S-rings{}, past the limit of {}", name_, count,
                                  options.symmetric_only ? "symmetric " : "",
                                  up_to ? " of different classes" : "", options.max_rings));
    }
    const std::vector<bool> chosen = all->satisfying(in_scope);
    const bool takes_any_member = up_to && all->count({}, std::nullopt) > most_compared;
    const auto spell_out = [&](std::size_t orbit) -> std::vector<Labels> {
      if (!chosen[orbit]) return {};
      if (takes_any_member) return {all->labels(orbit)};
      return spelled_out(all->members(orbit), up_to.has_value());
    };
    std::vector<Labels> found;
    std::vector<std::size_t> found_in;
    std::size_t orbit = 0;
    for (std::vector<Labels>& members : collect(all->size(), spell_out, "orbits")) {
      std::ranges::move(members, std::back_inserter(found));
      found_in.resize(found.size(), orbit++);
    }

    std::vector<std::size_t> order = listing_order(found);
    if (up_to)
      order = one_of_each_class(order, found_in, all->classes(*up_to), all->satisfying(condition));
    std::vector<Labels> rings;
    std::vector<std::size_t> orbit_of;
    for (const std::size_t i : order) {
      rings.push_back(std::move(found[i]));
      orbit_of.push_back(found_in[i]);
    }
    return std::make_shared<const MemberList>(all, std::move(rings), std::move(orbit_of));
  }

  [[nodiscard]] ListPointer list_of(std::vector<Labels> rings, bool is_complete) const override {
    if (!is_complete)
      return std::make_shared<const GivenList>(shared_from_this(), std::move(rings));
    const ListPointer all = representatives({}, true);
    std::vector<std::size_t> orbit_of = orbits_of_rings(*all, rings);
    return std::make_shared<const MemberList>(all, std::move(rings), std::move(orbit_of));
  }

  [[nodiscard]] std::shared_ptr<const RingSource> searching_with(
      const SearchOptions& options) const override {
    return search_source(ambient_, name_, options);
  }

  [[nodiscard]] SearchShard shard(Shard shard) const override {
    shard.check();
    const std::vector<Set>* known = shard.is_whole() ? candidates_.if_made() : nullptr;
    return shard_of(fingerprint(), shard, known != nullptr ? *known : candidates_in(shard));
  }

 private:
  /// The rings of an orbit, or only the first in listing order.
  static std::vector<Labels> spelled_out(const RowSet& members, bool first_only) {
    std::vector<Labels> rings;
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (first_only && i > 0 && !is_listed_before(members[i], rings[0])) continue;
      if (first_only) rings.clear();
      rings.emplace_back(members[i].begin(), members[i].end());
    }
    return rings;
  }

  /// Null if the whole search is needed, or is asked for.
  [[nodiscard]] ListPointer to_rank_three() const {
    if (options_.is_plain || options_.shards ||
        ambient_->algebra().size() > limits::searched_groups.largest)
      return nullptr;
    return small_ranks_.get([&]() -> ListPointer {
      std::optional<std::vector<RingOrbit>> orbits = rings_to_rank_three(ambient_->symmetries());
      return orbits ? std::make_shared<const OrbitList>(ambient_, std::move(*orbits)) : nullptr;
    });
  }

  [[nodiscard]] const Multipliers& multipliers() const {
    if (ambient_->algebra().group() != nullptr) limits::searched_groups.check(ambient_->points());
    return multipliers_.get([&] { return Multipliers(ambient_->algebra(), !options_.is_plain); });
  }

  [[nodiscard]] const CandidateSearch& first_stage() const {
    return first_stage_.get([&] {
      const Multipliers& maps = multipliers();  // first, as it checks the limit on the order
      return CandidateSearch(ambient_->symmetries(), maps,
                             options_.is_plain ? Shortcuts::none() : Shortcuts());
    });
  }

  [[nodiscard]] std::uint64_t fingerprint() const {
    const CandidateSearch& search = first_stage();
    return fingerprint_of(ambient_->symmetries(), search);
  }

  [[nodiscard]] Forecast new_forecast() const {
    return Forecast(options_.announce ? std::bind_front(options_.announce, name_)
                                      : Forecast::Announce());
  }

  [[nodiscard]] std::vector<Set> candidates_in(Shard shard) const {
    const CandidateSearch& search = first_stage();
    Forecast forecast = new_forecast();
    return search.sets({shard, &forecast});
  }

  /// A search that takes moments is one shard.
  [[nodiscard]] std::vector<Set> remembered_candidates() const {
    const std::uint64_t key = fingerprint();
    const int shards = first_stage().is_short() ? 1 : 64;
    std::vector<SearchShard> all;
    all.reserve(shards);
    Forecast forecast = new_forecast();
    for (int i = 0; i < shards; ++i) {
      all.push_back(options_.store->kept_or_made(shard_of(key, {i, shards}, {}), [&] {
        return shard_of(key, {i, shards}, first_stage().sets({{i, shards}, &forecast, shards - i}));
      }));
    }
    return merged_sets(ambient_->algebra(), key, all, name_);
  }

  std::shared_ptr<const Ambient> ambient_;
  std::string name_;
  SearchOptions options_;
  Lazy<Multipliers> multipliers_;
  Lazy<CandidateSearch> first_stage_;
  Lazy<std::vector<Set>> candidates_;
  Lazy<ListPointer> orbits_, small_ranks_;
};

}  // namespace

std::shared_ptr<const sources::RingSource> search_source(std::shared_ptr<const Ambient> ambient,
                                                         std::string name, SearchOptions options) {
  return std::make_shared<const SearchSource>(std::move(ambient), std::move(name),
                                              std::move(options));
}

}  // namespace slattice::fusion
