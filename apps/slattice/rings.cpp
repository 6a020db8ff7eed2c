// slattice rings: the S-rings alone, or their number.
#include "command.hpp"
#include "options.hpp"
#include "slattice/automorphisms/groups.hpp"
#include "slattice/io/read/orders.hpp"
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
                  "slattice rings --n 72 --non-schurian"}}),
        source_(parser_, "The order; with --count also 1..100 or 8,27,125") {
    parser_.add_flag("--symmetric", symmetric_, "Symmetric rings only");
    parser_.add_flag("--non-schurian", non_schurian_, "Non-Schurian rings only");
    parser_.add_flag("--count", count_, "Print the number of rings");
  }

 private:
  int run(const Context& context) override {
    if (!count_ && (context.format == Format::bfile || context.format == Format::csv)) {
      throw InputError(fmt::format("the format {} needs --count", io::name_of(context.format)));
    }
    const sring::Scope scope{symmetric_, source_.max_rings()};
    if (const std::optional<io::Dataset> dataset = source_.load(symmetric_)) {
      if (dataset->incomplete) context.console.remark(dataset->name + ": " + *dataset->incomplete);
      write(context, {dataset->rings, dataset->symmetric_only});
    } else if (count_) {
      write_counts(context, io::parse_orders(source_.orders(), limits::rings), scope);
    } else {
      write(context, {sring::enumerate(io::parse_order(source_.orders(), limits::rings), scope),
                      symmetric_});
    }
    return exit_code::done;
  }

  [[nodiscard]] io::LatticeReport filtered(io::LatticeReport report) const {
    if (!non_schurian_) return report;
    const std::vector<Groups> all = automorphisms::groups_of(report.rings);
    for (std::size_t i = 0; i < all.size(); ++i) report.shown[i] = !all[i].schurian;
    return report;
  }

  void write(const Context& context, io::LatticeReport report) const {
    report = filtered(std::move(report));
    if (count_) {
      io::RingCounts table(context.out, context.format, {report.rings.n()});
      table.write_order(report.rings.n(), report.shown_rings().size());
      return table.close();
    }
    if (context.format == Format::json) return io::write_lattice_json(context.out, report);
    if (context.format == Format::gap) return io::write_lattice_gap(context.out, report);
    io::write_ring_lines(context.out, report);
  }

  void write_counts(const Context& context, const std::vector<int>& orders,
                    const sring::Scope& scope) const {
    sring::check_within_reach(orders, scope);
    io::RingCounts table(context.out, context.format, orders);
    const auto count = [&](std::size_t i) {
      const io::LatticeReport report(sring::enumerate_unordered(orders[i], scope), symmetric_);
      return std::pair(orders[i], filtered(report).shown_rings().size());
    };
    map_in_order(
        orders.size(), count, [&](const auto& row) { table.write_order(row.first, row.second); },
        64);
    table.close();
  }

  RingSource source_;
  bool symmetric_ = false;
  bool non_schurian_ = false;
  bool count_ = false;
};

}  // namespace

std::unique_ptr<Command> rings_command(CLI::App& program) {
  return std::make_unique<RingsCommand>(program);
}

}  // namespace slattice::app
