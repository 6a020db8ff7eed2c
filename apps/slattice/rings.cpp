// slattice rings: the S-rings alone, or their number.
#include "bfile.hpp"
#include "command.hpp"
#include "options.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/write/group_figures.hpp"
#include "slattice/io/write/lattice_report.hpp"
#include "slattice/io/write/ring_counts.hpp"

namespace slattice::app {
namespace {

class RingsCommand : public Command {
 public:
  explicit RingsCommand(CLI::App& program)
      : Command(program,
                {"rings",
                 "The S-rings alone, one a line, or their number",
                 {Format::text, Format::json, Format::gap, Format::bfile, Format::csv},
                 {"slattice rings --n 12", "slattice rings --count --n 1..100 --format bfile",
                  "slattice rings --over Z4xZ2 --up-to isomorphism",
                  "slattice rings --n 72 --non-schurian"}}),
        source_(parser_, "The order; with --count also 1..100 or 8,27,125") {
    parser_.add_flag("--symmetric", symmetric_, "Symmetric rings only");
    parser_.add_flag("--non-schurian", non_schurian_, "Non-Schurian rings only");
    add_where(parser_, where_);
    add_choice(parser_, "--up-to", up_to_, {"automorphisms", "isomorphism"},
               "One ring of each class; over Z_n, that is every ring")
        ->excludes("--load");
    parser_.add_flag("--count", count_, "Print the number of rings");
  }

 private:
  int run(const Context& context) override {
    if (source_.group().write_shard(context)) return exit_code::done;
    if (!count_ && (context.format == Format::bfile || context.format == Format::csv)) {
      throw InputError(fmt::format("the format {} needs --count", io::name_of(context.format)));
    }
    engine::Cut cut{.where = where_};
    if (non_schurian_) cut.where.without.push_back(Property::schurian);
    if (source_.group().is_given() && !source_.loads()) return run_over_groups(context, cut.where);
    if (count_ && !source_.loads()) {
      const RingOptions scope{symmetric_, source_.max_rings()};
      const std::vector<int> orders = io::parse_orders(source_.orders(), limits::rings);
      engine::check_within_reach(orders, scope);
      write_counts(context, orders, [&](int n) { return engine::ring_count(n, scope, cut); });
      return exit_code::done;
    }
    const engine::Rings rings = source_.rings(context.console, symmetric_);
    if (rings.incomplete) context.console.remark(rings.file + ": " + *rings.incomplete);
    const LatticeReport report = engine::select(rings, cut);
    if (count_) {
      write_counts(context, {rings.n}, [&](int) { return report.shown.size(); });
    } else {
      write(context, report);
    }
    return exit_code::done;
  }

  [[nodiscard]] int run_over_groups(const Context& context, const Where& where) const {
    const GroupOptions& options = source_.group();
    const std::optional<Equivalence> up_to =
        up_to_.empty() ? std::nullopt : std::optional(equivalence_named(up_to_));
    if (!count_) {
      write(context, engine::select(options.single(context.console),
                                    {symmetric_, source_.max_rings()}, where, up_to));
      return exit_code::done;
    }
    if (context.format == Format::bfile)
      throw InputError("the format bfile has one value for each order, so no group");
    std::vector<io::GroupRingCount> counts;
    options.for_each_group(context.console, [&](const engine::Cayley& group) {
      counts.push_back({group.group->name, group.group->table.order(),
                        engine::ring_count(group, symmetric_, where, up_to)});
    });
    io::write_group_ring_counts(context.out, context.format, counts);
    return exit_code::done;
  }

  static void write(const Context& context, const LatticeReport& report) {
    if (context.format != Format::text)
      return io::write_lattice(context.out, context.format, report);
    if (const NamedGroup* group = report.rings->group())
      remark_on_elements(context.console, *group);
    io::write_ring_lines(context.out, report);
  }

  static void write_counts(const Context& context, const std::vector<int>& orders,
                           const std::function<std::size_t(int)>& count_of) {
    remark_on_gaps(context, orders);
    io::RingCounts table(context.out, context.format, orders);
    map_in_order(
        orders.size(), [&](std::size_t i) { return std::pair(orders[i], count_of(orders[i])); },
        [&](const auto& row) { table.write_order(row.first, row.second); }, 64);
    table.close();
  }

  RingSourceOptions source_;
  Where where_;
  std::string up_to_;
  bool symmetric_ = false;
  bool non_schurian_ = false;
  bool count_ = false;
};

}  // namespace

std::unique_ptr<Command> rings_command(CLI::App& program) {
  return std::make_unique<RingsCommand>(program);
}

}  // namespace slattice::app
