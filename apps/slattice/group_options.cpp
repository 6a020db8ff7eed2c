#include "group_options.hpp"

#include "options.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/search_shards.hpp"
#include "slattice/io/write/math_text.hpp"

namespace slattice::app {

GroupOptions::GroupOptions(CLI::App& parser, const CLI::Option* order)
    : order_(order),
      over_(parser
                .add_option("--over", group_,
                            "A group such as Z4xZ4, D8, '(1,2,3),(1,2)' or 'SmallGroup(16,3)'; or "
                            "all, with --n")
                ->type_name("GROUP")),
      table_(parser.add_option("--table", table_path_, "The group with this multiplication table")
                 ->type_name("FILE")
                 ->excludes(over_)) {
  CLI::Option* shard =
      parser
          .add_option("--shard", shard_,
                      "With a group: only write part I of M of the search for its rings")
          ->type_name("I/M");
  parser.add_option("--merge", merged_, "With a group: take the search from these shards")
      ->type_name("FILE")
      ->excludes(shard);
}

std::vector<std::vector<GivenGroup>> GroupOptions::groups() const {
  if (is_all()) {
    if (order_->count() == 0) throw InputError("--over all needs the order: give --n");
    return io::small_groups(io::parse_orders(order_->results().back(), limits::groups));
  }
  if (table_->count() == 0)
    return {{with_context("--over", [&] { return io::parse_group(group_); })}};
  return {{with_context(io::source_name(table_path_),
                        [&] { return io::read_group_table(io::file_source(table_path_)); })}};
}

engine::Cayley GroupOptions::single(Console& console) const {
  if (is_all())
    throw InputError(
        "--over all is for `count`, `verify` and `rings --count`; choose one group, such as "
        "'SmallGroup(16,3)'");
  engine::Cayley group = engine::checked_group(groups().front().front(), search_options(console));
  const int order = group.group->table.order();
  if (order_->count() > 0 && io::parse_order(order_->results().back(), limits::totals) != order) {
    throw InputError(fmt::format("--n is {}, but {} has order {}", quote(order_->results().back()),
                                 group.group->name, order));
  }
  return group;
}

void GroupOptions::for_each_group(Console& console,
                                  const std::function<void(const engine::Cayley&)>& visit) const {
  if (!is_all()) return visit(single(console));
  const engine::SearchOptions options = search_options(console);
  for (const std::vector<GivenGroup>& of_order : groups()) {
    for (const GivenGroup& given : of_order) {
      const Watch watch = console.watch(given.name);
      visit(engine::checked_group(given, options));
    }
  }
}

engine::SearchOptions GroupOptions::search_options(Console& console) const {
  engine::SearchOptions options;
  options.announce = [&console](const std::string& group, std::int64_t seconds) {
    console.remark(fmt::format("the search over {} will take about {}; --shard I/M divides it",
                               group, duration_text(seconds)));
  };
  for (const std::string& path : merged_) {
    for (SearchShard& shard : with_context(io::source_name(path),
                                           [&] { return io::read_shards(io::file_source(path)); }))
      options.shards.push_back(std::move(shard));
  }
  return options;
}

bool GroupOptions::write_shard(const Context& context) const {
  if (!is_given() && (!shard_.empty() || !merged_.empty()))
    throw InputError(
        "--shard and --merge are for the search over a group, so they need --over or --table");
  if (shard_.empty()) return false;
  const Shard part = parse_shard(shard_);
  for_each_group(context.console, [&](const engine::Cayley& group) {
    io::write_shard(context.out, engine::search_shard(group, part.index, part.count));
  });
  return true;
}

void remark_on_elements(Console& console, const NamedGroup& group) {
  console.remark(fmt::format("{} has order {}, and the elements {}", group.name,
                             group.table.order(), io::elements_text(group.elements)));
}

}  // namespace slattice::app
