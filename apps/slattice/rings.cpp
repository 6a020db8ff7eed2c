// slattice rings: the S-rings alone, or their number.
#include "bfile.hpp"

#include <fmt/format.h>

#include "command.hpp"
#include "options.hpp"
#include "slattice/base/parallel.hpp"
#include "source_options.hpp"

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
    add_names(parser_, by_name_);
    parser_.add_flag("--count", count_, "Print the number of rings");
  }

 private:
  int run(const Context& context) override {
    if (source_.write_shard(context)) return exit_code::done;
    if (!count_ && (context.format == Format::bfile || context.format == Format::csv)) {
      throw InputError(fmt::format("the format {} needs --count", io::name_of(context.format)));
    }
    if (non_schurian_) where_.without.push_back(Property::schurian);
    const RingOptions scope{symmetric_, source_.max_rings()};
    const std::vector<engine::Source> sources =
        count_ ? source_.sources(context.console, limits::rings, {scope})
               : std::vector{source_.single(context.console, limits::rings, {scope})};
    if (const auto& file = sources.front().file; file && file->incomplete)
      context.console.remark(file->file + ": " + *file->incomplete);
    const std::optional<Equivalence> up_to =
        up_to_.empty() ? std::nullopt : std::optional(equivalence_named(up_to_));
    if (count_) {
      write_counts(context, sources, scope, up_to);
      return exit_code::done;
    }
    LatticeReport report =
        engine::select(engine::rings_of(sources.front(), scope, up_to, where_), {.where = where_});
    if (by_name_) report.names = report.setting.elements;
    if (context.format == Format::text) {
      if (!by_name_) remark_on_elements(context.console, report.setting);
      io::write_ring_lines(context.out, report);
    } else {
      io::write_lattice(context.out, context.format, report);
    }
    return exit_code::done;
  }

  /// A b-file has one row for each order. The other formats have one for each part.
  void write_counts(const Context& context, const std::vector<engine::Source>& sources,
                    const RingOptions& scope, std::optional<Equivalence> up_to) const {
    engine::check_within_reach(sources, within_rank(scope, where_));
    remark_on_gaps(context, orders_of(sources));
    io::RingCounts table(context.out, context.format, orders_of(sources));
    using Rows = std::vector<std::pair<Setting, std::int64_t>>;
    const auto count = [&](std::size_t i) {
      Rows rows;
      const auto add_row = [&](const engine::Source& each) {
        rows.emplace_back(each.setting, engine::ring_count(each, scope, where_, up_to));
      };
      context.format == Format::bfile || sources[i].is_pooled
          ? add_row(sources[i])
          : engine::for_each_part(sources[i], add_row);
      return rows;
    };
    const auto write = [&](const Rows& rows) {
      for (const auto& [setting, rings] : rows) table.write_row(setting, rings);
    };
    map_in_order(sources.size(), count, write, 64);
    table.close();
  }

  SourceOptions source_;
  Where where_;
  std::string up_to_;
  bool symmetric_ = false;
  bool non_schurian_ = false;
  bool count_ = false;
  bool by_name_ = false;
};

}  // namespace

std::unique_ptr<Command> rings_command(CLI::App& program) {
  return std::make_unique<RingsCommand>(program);
}

}  // namespace slattice::app
