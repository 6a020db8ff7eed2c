// Groups, the search for their rings, and lists of those rings.
#include <fmt/format.h>

#include <algorithm>

#include "slattice/base/errors.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/cayley/build.hpp"
#include "slattice/cayley/counts.hpp"
#include "slattice/cayley/symmetric_sets.hpp"
#include "slattice/engine/detail/cayley_source.hpp"

namespace slattice::engine {
namespace {

std::vector<cayley::Set> searched_sets(const GroupData& data, int shard, int shards) {
  cayley::SearchPart part{shard, shards};
  if (data.options().announce)
    part.announce = [&](std::int64_t seconds) {
      data.options().announce(data.named().name, seconds);
    };
  return cayley::symmetric_candidates(data.automorphisms(), part);
}

std::vector<cayley::Set> merged_sets(const GroupData& data) {
  const auto refuse = [&](const std::string& cause) {
    throw InputError(fmt::format("the shards for {}: {}", data.named().name, cause));
  };
  std::vector<cayley::Set> sets;
  std::map<int, const SearchShard*> own;
  for (const SearchShard& shard : data.options().shards) {
    if (shard.fingerprint != fingerprint_of(data.named().table)) continue;
    if (!own.empty() && own.begin()->second->shards != shard.shards)
      refuse("they come from different divisions of the search");
    own[shard.shard] = &shard;
    sets.insert(sets.end(), shard.sets.begin(), shard.sets.end());
  }
  if (own.empty()) refuse("there are none; give the group as it was given to them");
  for (int i = 0, shards = own.begin()->second->shards; i < shards; ++i) {
    if (!own.contains(i)) refuse(fmt::format("shard {}/{} is missing", i, shards));
  }
  for (const cayley::Set set : sets) {
    if (set == 0 || !cayley::is_within(set, data.group().everything() - 1) ||
        data.group().inverses(set) != set)
      refuse("they are damaged");
  }
  std::ranges::sort(sets);
  return sets;
}

std::vector<bool> chosen_orbits(const cayley::Classification& rings, bool symmetric_only,
                                Where where) {
  if (symmetric_only) where.with.push_back(Property::symmetric);
  return cayley::orbits_with(rings, where);
}

void keep_first_of_each_class(const cayley::Classification& all, std::vector<PlacedRing>& rings) {
  std::vector<bool> seen(all.classes().size());
  std::erase_if(rings, [&](const PlacedRing& ring) {
    const bool is_repeat = seen[all.class_of(ring.orbit)];
    seen[all.class_of(ring.orbit)] = true;
    return is_repeat;
  });
}

Rings listed(const Cayley& group, const RingOptions& options, const Where& where,
             std::optional<Equivalence> up_to) {
  const cayley::Classification& all = group.data->rings();
  if (const std::int64_t count = ring_count(group, options.symmetric_only, where, up_to);
      count > options.max_rings) {
    throw PastLimit(Limit::rings_over_group,
                    fmt::format("{} has {} {}S-rings{}, past the limit of {}", group.group->name,
                                count, options.symmetric_only ? "symmetric " : "",
                                up_to ? " of different classes" : "", options.max_rings));
  }
  const std::vector<bool> chosen = chosen_orbits(all, options.symmetric_only, where);
  std::vector<std::vector<cayley::Partition>> members(all.size());
  for_each_index(
      all.size(),
      [&](std::size_t orbit) {
        if (!chosen[orbit]) return;
        std::vector<cayley::Partition> found = all.orbits().members(orbit);
        members[orbit] = up_to ? std::vector(1, *std::ranges::min_element(found, is_listed_before))
                               : std::move(found);
      },
      "orbits");
  std::vector<PlacedRing> rings;
  for (std::size_t orbit = 0; orbit < members.size(); ++orbit) {
    for (const cayley::Partition& ring : std::exchange(members[orbit], {}))
      rings.push_back({ring, orbit});
  }
  std::ranges::sort(rings, is_listed_before, &PlacedRing::partition);
  if (up_to == Equivalence::isomorphism) keep_first_of_each_class(all, rings);
  const auto source = std::make_shared<const CayleySource>(group.data, std::move(rings));
  return {source, source->n(), source->size(), options.symmetric_only, "", std::nullopt};
}

}  // namespace

std::uint64_t fingerprint_of(const GroupTable& table) {
  std::uint64_t hash = 0;
  for (const std::vector<int>& row : table.rows()) {
    for (const int entry : row) hash = mix(hash + entry);
  }
  return hash;
}

const cayley::Classification& GroupData::rings() const {
  const std::lock_guard lock(searching_);
  if (!rings_)
    rings_.emplace(automorphisms_,
                   options_.shards.empty() ? searched_sets(*this, 0, 1) : merged_sets(*this));
  return *rings_;
}

Cayley checked_group(const GivenGroup& given, const SearchOptions& options) {
  const auto data = std::make_shared<const GroupData>(cayley::build_group(given), options);
  return {data, {data, &data->named()}};
}

SearchShard search_shard(const Cayley& group, int shard, int shards) {
  check_shard(shard, shards);
  return {fingerprint_of(group.group->table), shard, shards,
          searched_sets(*group.data, shard, shards)};
}

Rings rings_over(const Cayley& group, const RingOptions& options,
                 std::optional<Equivalence> up_to) {
  return listed(group, options, {}, up_to);
}

LatticeReport select(const Cayley& group, const RingOptions& options, const Where& where,
                     std::optional<Equivalence> up_to) {
  return up_to ? select(listed(group, options, where, up_to))
               : select(rings_over(group, options), {.where = where});
}

std::optional<Cayley> group_of(const Rings& rings) {
  const auto* source = dynamic_cast<const CayleySource*>(rings.source.get());
  if (source == nullptr) return std::nullopt;
  return Cayley{source->data(), {source->data(), &source->data()->named()}};
}

std::int64_t ring_count(const Cayley& group, bool symmetric_only, const Where& where,
                        std::optional<Equivalence> up_to) {
  refuse_arc_transitivity(where);
  const cayley::Classification& all = group.data->rings();
  const std::vector<bool> chosen = chosen_orbits(all, symmetric_only, where);
  if (up_to == Equivalence::isomorphism) {
    return std::ranges::count_if(all.classes(), [&](const cayley::IsomorphismClass& each) {
      return std::ranges::any_of(each.orbits, [&](std::size_t orbit) { return chosen[orbit]; });
    });
  }
  std::int64_t count = 0;
  for (std::size_t orbit = 0; orbit < all.size(); ++orbit) {
    if (chosen[orbit]) count += up_to ? 1 : all.orbits().size_of_orbit(orbit);
  }
  return count;
}

}  // namespace slattice::engine
