// The checks that the rings of a file must pass over any group.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "slattice/base/errors.hpp"
#include "slattice/circulant/relations.hpp"
#include "slattice/engine/detail/cayley_source.hpp"
#include "slattice/sring/axioms.hpp"
#include "slattice/values/quoting.hpp"

namespace slattice::engine {
namespace {

/// A relation matrix over a known group has its elements in order, so its first row tells all.
BasicSets sets_in_first_row(const GroupTable& table, const BasicSets& rows) {
  for (int x = 0; x < table.order(); ++x) {
    for (int y = 0; y < table.order(); ++y) {
      if (std::ssize(rows) == table.order() && rows[x][y] == rows[0][table.step(x, y)]) continue;
      throw InputError(
          "the rows of the relation matrix are not the elements of this group in their order");
    }
  }
  std::map<int, std::vector<int>> by_relation;
  for (int x = 0; x < table.order(); ++x) by_relation[rows[0][x]].push_back(x);
  BasicSets sets;
  for (const auto& entry : by_relation) sets.push_back(entry.second);
  return sets;
}

cayley::Partition checked_partition(const GroupData& data, const BasicSets& sets) {
  if (const auto fault = sring::partition_fault(data.group().order(), sets, data.named().name))
    throw InputError(*fault);
  const cayley::Partition partition = cayley::partition_of(sets);
  if (const auto fault = cayley::axiom_fault(data.group(), partition)) throw InputError(*fault);
  return partition;
}

/// A file may give a relation matrix, or leave out {0}.
cayley::Partition listed_partition(const GroupData& data, const ListedRing& ring) {
  BasicSets sets = ring.sets.unfold();
  if (circulant::is_relation_matrix(sets)) sets = sets_in_first_row(data.named().table, sets);
  if (std::ranges::none_of(
          sets, [](const std::vector<int>& set) { return std::ranges::count(set, 0) > 0; }))
    sets.push_back({0});
  return checked_partition(data, sets);
}

}  // namespace

Rings checked_rings_over(const Cayley& group, RingFile& file, RingOptions options) {
  const GroupData& data = *group.data;
  if (!file.group.table.empty() && file.group.table != data.named().table.rows())
    throw InputError("the identity of its table must be 0");
  if (file.n.value_or(data.group().order()) != data.group().order()) {
    throw InputError(
        fmt::format("\"n\" is {}, but the group has order {}", *file.n, data.group().order()));
  }
  std::map<cayley::Partition, std::size_t, decltype(&is_listed_before)> positions(is_listed_before);
  for (std::size_t i = 0; i < file.rings.size(); ++i) {
    const auto [first, is_new] = positions.try_emplace(
        with_context(file.name_of(i), [&] { return listed_partition(data, file.rings[i]); }), i);
    if (!is_new)
      throw InputError(
          fmt::format("{} is a duplicate of {}", file.name_of(i), file.name_of(first->second)));
  }
  options.symmetric_only = options.symmetric_only || file.symmetric_only.value_or(false);
  const cayley::Classification& all = data.rings();
  std::vector<PlacedRing> rings;
  Stored stored;
  for (const auto& [partition, i] : positions) {
    const std::size_t orbit = all.orbit_of(partition);
    if (options.symmetric_only &&
        !all.properties(orbit, {Property::symmetric}).has(Property::symmetric)) {
      if (file.symmetric_only.value_or(false))
        throw InputError(file.name_of(i) + " is not symmetric, but \"symmetric_only\" is true");
      continue;
    }
    rings.push_back({partition, orbit});
    stored.ids.push_back(file.id_of(i));
    stored.figures.push_back(std::move(file.rings[i].stored));
  }
  if (rings.empty()) throw InputError("the file lists no symmetric rings");
  const std::int64_t count = ring_count(group, options.symmetric_only, {}, std::nullopt);
  std::optional<std::string> incomplete;
  if (std::ssize(rings) < count) {
    incomplete =
        fmt::format("the list is incomplete: it has {} of the {} {}S-rings over {}", rings.size(),
                    count, options.symmetric_only ? "symmetric " : "", data.named().name);
  }
  const auto source =
      std::make_shared<const CayleySource>(group.data, std::move(rings), std::move(stored));
  return {source, source->n(), source->size(), options.symmetric_only, file.name, incomplete};
}

Rings checked_rings(const Cayley& group, RingFile file, const RingOptions& options) {
  return with_context(file.name, [&] {
    const bool is_over_cyclic =
        file.version == 1 && group.group->table != GroupTable::cyclic(group.group->table.order());
    if (is_over_cyclic || (!file.group.table.empty() &&
                           checked_group(file.group).group->table != group.group->table)) {
      throw InputError("its rings are over another table than that of " + group.group->name);
    }
    return checked_rings_over(group, file, options);
  });
}

Rings single_ring(const Cayley& group, const BasicSets& ring) {
  const cayley::Partition partition = checked_partition(*group.data, ring);
  const auto source = std::make_shared<const CayleySource>(
      group.data, std::vector<PlacedRing>{{partition, group.data->rings().orbit_of(partition)}});
  return {source, source->n(), 1, false, "", std::nullopt};
}

}  // namespace slattice::engine
