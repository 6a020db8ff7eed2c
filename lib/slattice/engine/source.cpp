#include "slattice/engine/source.hpp"

#include <fmt/format.h>

#include "slattice/base/progress.hpp"
#include "slattice/engine/detail/dataset.hpp"
#include "slattice/graph/circulant/relations.hpp"
#include "slattice/group/build.hpp"
#include "slattice/ring/regular_subgroups.hpp"
#include "slattice/sources/cyclic/enumerate.hpp"
#include "slattice/sources/cyclic/source.hpp"
#include "slattice/sources/search/source.hpp"

namespace slattice::engine {
namespace {

Setting setting_of_groups(int n, const std::string& name) {
  return {
      .n = n,
      .name = name,
      .aside = fmt::format(", of order {}", n),
      .totals =
          fmt::format("Cayley graphs of {} up to isomorphism, from one ring of each class", name),
      .symmetries = "automorphisms",
      .tags = {{"group", name}},
      .count_digits = static_cast<std::size_t>(n) * 302 / 1000 + 2,  // log10 of 2 is below 0.302
      .version = 2};
}

/// What most rings suggest, so that a misprint is blamed on its own ring.
int order_of(const RingFile& file) {
  if (file.n) return *file.n;
  std::map<int, std::size_t> votes;
  for (const ListedRing& ring : file.rings) ++votes[ring.sets.largest() + 1];
  return std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; })->first;
}

/// The element of each point, if the scheme is a Cayley scheme of the group. Rows that are the
/// elements in their order stay so.
std::optional<Permutation> elements_of_points(const std::shared_ptr<const GroupTable>& table,
                                              const BasicSets& rows) {
  const int n = static_cast<int>(rows.size());
  if (n != table->order()) return std::nullopt;
  const auto fits = [&](const Permutation& elements) {
    const Permutation points = inverse_of(elements);
    for (int pair = 0; pair < n * n; ++pair) {
      if (rows[points[pair / n]][points[pair % n]] !=
          rows[0][points[table->step(pair / n, pair % n)]])
        return false;
    }
    return true;
  };
  if (fits(identity_on(n))) return identity_on(n);
  std::optional<Permutation> found =
      ring::cayley_labelling(table, [&] { return circulant::encoding_of_scheme(rows); });
  if (found && !fits(*found)) throw CheckError("the labelling of a Cayley scheme failed its check");
  return found;
}

std::optional<BasicSets> cayley_partition(const std::shared_ptr<const NamedGroup>& group,
                                          const BasicSets& rows) {
  const std::optional<Permutation> elements = elements_of_points({group, &group->table}, rows);
  if (!elements) return std::nullopt;
  std::map<int, std::vector<int>> by_relation;
  for (std::size_t x = 0; x < rows.size(); ++x) by_relation[rows[0][x]].push_back((*elements)[x]);
  BasicSets sets;
  for (const auto& entry : by_relation) sets.push_back(entry.second);
  return sets;
}

[[noreturn]] void refuse_all(std::size_t schemes, const std::optional<Source>& over) {
  if (over)
    throw InputError(fmt::format("{} Cayley scheme of {}",
                                 schemes == 1 ? "the scheme is no" : "none of the schemes is a",
                                 over->setting.name));
  throw NotCirculant(
      schemes == 1
          ? "the scheme is not circulant: no automorphism is one cycle through all its points"
          : fmt::format("the {} schemes are all not circulant", schemes));
}

/// The scheme of a dataset of version 3, or else the one that was given beside it. The two must
/// agree.
Source scheme_named_by(const RingFile& file, const std::optional<Source>& over) {
  const bool holds_scheme = file.scheme.matrix.n > 0 || !file.scheme.constants.empty();
  if (!holds_scheme && !over)
    throw InputError(
        "these are the fusions of a scheme that is not read from this form; name the scheme beside "
        "it, or use JSON");
  if (!holds_scheme) return *over;
  Source own = source_of(file.scheme);
  if (!over) return own;
  const auto is_same = [](const Field& a, const Field& b) {
    if (a.name != b.name) return false;
    if (a.name == "matrix")
      return std::get<Field::Rows>(a.value)() == std::get<Field::Rows>(b.value)();
    return std::get<Field::Words>(a.value)() == std::get<Field::Words>(b.value)();
  };
  // The classes of a large group may stand in any order in a dataset.
  if (own.setting.n == 0 && own.setting.name == over->setting.name &&
      own.setting.name != "classes(G)")
    return own;
  if (!over->setting.is_scheme ||
      !is_same(own.setting.definition.back(), over->setting.definition.back()))
    throw InputError("its rings are the fusions of another scheme than " + over->setting.name);
  return *over;
}

/// The source that a file names, or else the one that was given beside it. The two must agree.
std::optional<Source> source_named_by(const RingFile& file, const std::optional<Source>& over) {
  if (file.version == 3) return scheme_named_by(file, over);
  if (over && over->setting.is_scheme) {
    if (file.version || !file.group.table.empty())
      throw InputError("its rings are over a group, and no fusions of " + over->setting.name);
    return over;
  }
  if (over && !over->group) return std::nullopt;
  std::optional<Source> own =
      file.group.table.empty() ? std::nullopt : std::optional(source_of(file.group));
  if (own && file.group.table != own->group->table.rows())
    throw InputError("the identity of its table must be 0");
  if (!over) return own;
  const GroupTable& table = over->group->table;
  if (own ? own->group->table != table
          : file.version == 1 && table != GroupTable::cyclic(table.order()))
    throw InputError("its rings are over another table than that of " + over->setting.name);
  return over;
}

}  // namespace

Source source_of(int n) {
  return {{.n = n,
           .name = "Z_" + std::to_string(n),
           .totals = fmt::format("Circulants of order {}, up to isomorphism", n)},
          cyclic::source_of_order(n)};
}

Source source_of(const GivenGroup& given, const SearchOptions& options) {
  return source_of(std::make_shared<const NamedGroup>(build_group(given)), options);
}

Source source_of(const std::shared_ptr<const NamedGroup>& group, const SearchOptions& options) {
  const int n = group->table.order();
  const auto ambient = group_ambient({group, &group->table});
  Source source{setting_of_groups(n, group->name),
                fusion::search_source(ambient, group->name, options),
                {},
                group};
  source.setting.elements = group->elements;
  source.setting.remark = fmt::format("the group is {}{}, of order {}{}{}", group->name,
                                      group->structure.empty() ? "" : " = " + group->structure, n,
                                      group->doubt.empty() ? "" : "; ", group->doubt);
  source.setting.definition = {{"group", group->name},
                               {"elements", group->elements},
                               {"table", [group] { return group->table.rows(); }}};
  // Whoever brings the shards of a search wants that search.
  if (options.shards || options.is_plain) return source;
  const bool can_search = n <= limits::searched_groups.largest;
  if (auto codes = cyclic::source_if_cyclic(ambient, can_search ? source.rings : nullptr))
    source.rings = std::move(codes);
  return source;
}

Source source_of(const std::vector<GivenGroup>& groups, const SearchOptions& options) {
  Source source{setting_of_groups(static_cast<int>(groups.front().elements.size()), "all")};
  source.setting.remark =
      fmt::format("the groups of order {} are {} in all", source.setting.n, groups.size());
  source.search = std::make_shared<const SearchOptions>(options);
  for (const GivenGroup& group : groups)
    source.parts.emplace_back([group, options] { return source_of(group, options); });
  return source;
}

Source source_of(RingFile file, const std::optional<Source>& over, const FileOptions& options) {
  return with_context(file.name, [&] {
    const std::optional<Source> named = source_named_by(file, over);
    std::vector<int> left_out = convert_matrices(file, [&](const BasicSets& rows) {
      if (named && !named->group)
        throw InputError(
            "fusions are listed by the numbers of their relations, and not as matrices");
      return named ? cayley_partition(named->group, rows) : circulant::cyclic_partition(rows);
    });
    if (file.rings.empty()) refuse_all(left_out.size(), named);
    Source source = named ? *named : source_of(order_of(file));
    if (file.n.value_or(source.setting.n) != source.setting.n)
      throw InputError(fmt::format("\"n\" is {}, but the order is {}", *file.n, source.setting.n));
    Rings rings = checked_rings(source, file, options);
    rings.not_circulant = std::move(left_out);
    source.file = std::make_shared<const Rings>(std::move(rings));
    return source;
  });
}

void require_graphs(const Source& source) {
  if (!source.setting.why_uncounted.empty()) throw InputError(source.setting.why_uncounted);
}

void for_each_part(const Source& source, const std::function<void(const Source&)>& visit) {
  if (source.parts.empty()) return visit(source);
  for (std::size_t i = 0; i < source.parts.size(); ++i) {
    const Source part = source.parts[i]();
    const Watch watch =
        watch_part(source.search ? "groups" : "schemes", i, source.parts.size(), part.setting.name);
    visit(part);
  }
}

void check_within_reach(const std::vector<Source>& sources, const RingOptions& options) {
  std::vector<int> orders;
  for (const Source& source : sources) {
    if (!source.rings || source.file) continue;
    if (const std::optional<int> n = source.rings->cyclic_order()) orders.push_back(*n);
  }
  cyclic::check_within_reach(orders, options);
}

Source searching_with(Source source, const SearchOptions& options) {
  if (auto rings = source.rings ? source.rings->searching_with(options) : nullptr)
    source.rings = std::move(rings);
  if (source.search) source.search = std::make_shared<const SearchOptions>(options);
  for (std::function<Source()>& part : source.parts)
    part = [make = part, options] { return searching_with(make(), options); };
  return source;
}

bool has_quick_rings(const Source& source) {
  return !source.rings || source.rings->is_quick();
}

SearchShard search_shard(const Source& source, Shard shard) {
  return source.rings->shard(shard);
}

}  // namespace slattice::engine
