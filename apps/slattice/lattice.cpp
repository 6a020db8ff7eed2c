// slattice lattice: the structural method in full.
#include <algorithm>

#include "command.hpp"
#include "options.hpp"
#include "slattice/automorphisms/groups.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/read/stored_figures.hpp"
#include "slattice/io/write/diagram.hpp"

namespace slattice::app {
namespace {

bool is_diagram(Format format) {
  return format == Format::dot || format == Format::svg || format == Format::tikz;
}

class LatticeCommand : public Command {
 public:
  explicit LatticeCommand(CLI::App& program)
      : Command(program,
                {"lattice",
                 "The S-rings of one order with their covers, groups and shares of the count",
                 {Format::text, Format::json, Format::dot, Format::svg, Format::tikz, Format::latex,
                  Format::csv, Format::gap},
                 {"slattice --n 27 --symmetric --polynomials", "slattice --n 27 -o z27.svg",
                  "slattice --n 72 --below 500 --format tikz"}}),
        source_(parser_, "The order, such as 27 or 3^3"),
        families_(parser_,
                  "Any but the self-complementary ones, with commas (default: digraphs,graphs)") {
    parser_.add_flag("--symmetric", symmetric_, "Symmetric rings only, which count the graphs");
    parser_.add_flag("--polynomials", polynomials_, "Also f_i(t), g_i(t) and g(t)");
    add_choice(parser_, "--groups", groups_, {"auto", "nauty", "none"},
               "By formula (default), by nauty on every ring, or not at all");
    add_number(parser_, "--below", below_, 1, "Show this ring and its subrings only")
        ->type_name("ID");
    add_number(parser_, "--above", above_, 1, "Show this ring and the rings that hold it only")
        ->type_name("ID");
  }

 private:
  int run(const Context& context) override {
    check_options(context.format);
    const std::optional<io::Dataset> dataset = source_.load(symmetric_);
    const OrderLimit& limit = groups_ == "nauty" ? limits::nauty_rings : limits::rings;
    io::LatticeReport report =
        dataset ? io::LatticeReport(dataset->rings, dataset->symmetric_only)
                : io::LatticeReport(sring::enumerate(io::parse_order(source_.orders(), limit),
                                                     {symmetric_, source_.max_rings()}),
                                    symmetric_);
    const std::vector<Family> families = counted_families(context, report, dataset);
    const lattice::Inclusion inclusion(report.rings);
    cut_interval(report, inclusion);
    check_sizes(context, report, families.size());

    report.diagram = lattice::hasse_diagram(inclusion);
    if (groups_ == "nauty") {
      report.groups = automorphisms::groups_of(report.rings, automorphisms::Backend::nauty);
    } else if (groups_ != "none") {
      report.groups =
          dataset ? io::stored_groups(*dataset)
                  : automorphisms::groups_of(report.rings, automorphisms::Backend::automatic);
    }
    for (const Family family : families) {
      report.families.push_back(structural::family_shares(
          report.rings, inclusion, automorphisms::indices_in(report.groups), family, polynomials_));
    }
    write(context, report);
    return exit_code::done;
  }

  /// The option, if any, that asks for counts.
  [[nodiscard]] std::string counting_option() const {
    for (const char* option : {"--polynomials", "--family", "--directed", "--undirected"}) {
      if (given(option)) return option;
    }
    return "";
  }

  void check_options(Format format) const {
    const std::string option = counting_option();
    if (!option.empty() && groups_ == "none") {
      throw InputError(option + " needs the groups, which --groups none leaves out");
    }
    if (!option.empty() && is_diagram(format)) {
      throw InputError(fmt::format("{} has no place in the format {}, which shows no counts",
                                   option, io::name_of(format)));
    }
    if (std::ranges::any_of(families_.named(), is_self_complementary)) {
      throw InputError(
          "--family: the self-complementary counts have no share for each ring; use `count`");
    }
  }

  [[nodiscard]] std::vector<Family> counted_families(
      const Context& context, const io::LatticeReport& report,
      const std::optional<io::Dataset>& dataset) const {
    if (dataset && dataset->incomplete) {
      const std::string cause = dataset->name + ": " + *dataset->incomplete;
      if (!counting_option().empty())
        throw InputError(cause + "; " + counting_option() + " needs them all");
      context.console.remark(cause + "; nothing is counted, and covers are those within the list");
      return {};
    }
    if (groups_ == "none" || is_diagram(context.format)) return {};
    std::string why;
    if (report.symmetric_only)
      why = symmetric_ ? "--symmetric is given" : dataset->name + " lists the symmetric rings";
    return countable_families(families_.named(), {Family::digraphs, Family::graphs}, why);
  }

  void cut_interval(io::LatticeReport& report, const lattice::Inclusion& inclusion) const {
    for (const auto& [option, id] : {std::pair("--below", below_), std::pair("--above", above_)}) {
      if (id <= report.rings.size()) continue;
      throw InputError(
          fmt::format("{} {}: the ids run from 1 to {}", option, id, report.rings.size()));
    }
    for (std::size_t i = 0; i < report.shown.size(); ++i) {
      report.shown[i] = (below_ == 0 || inclusion.contains(below_ - 1, i)) &&
                        (above_ == 0 || inclusion.contains(i, above_ - 1));
    }
    if (report.shown_rings().empty()) {
      throw InputError(fmt::format(
          "--above {0} --below {1} is empty: ring {0} is no subring of ring {1}", above_, below_));
    }
  }

  void check_sizes(const Context& context, const io::LatticeReport& report,
                   std::size_t families) const {
    if (polynomials_) structural::check_polynomials_fit(report.rings, families);
    const std::size_t shown = report.shown_rings().size();
    if (!is_diagram(context.format) || shown <= io::most_rings_laid_out) return;
    const std::string message = fmt::format(
        "a diagram of {} rings is too large to lay out (the limit is {}); cut out an interval with "
        "--below ID or --above ID",
        shown, io::most_rings_laid_out);
    if (context.format != Format::dot) throw LimitError(message);
    context.console.remark(message);
  }

  void write(const Context& context, const io::LatticeReport& report) const {
    switch (context.format) {
      case Format::json: return io::write_lattice_json(context.out, report);
      case Format::dot: return context.out.write(io::dot_text(report));
      case Format::svg: return io::write_svg(context.out, report);
      case Format::tikz: return io::write_tikz(context.out, report, fragment());
      case Format::latex: return io::write_lattice_latex(context.out, report, fragment());
      case Format::csv: return io::write_lattice_csv(context.out, report);
      case Format::gap: return io::write_lattice_gap(context.out, report);
      default: return io::write_lattice_text(context.out, report);
    }
  }

  RingSource source_;
  FamilyOptions families_;
  bool symmetric_ = false;
  bool polynomials_ = false;
  std::string groups_;
  std::size_t below_ = 0;
  std::size_t above_ = 0;
};

}  // namespace

std::unique_ptr<Command> lattice_command(CLI::App& program) {
  return std::make_unique<LatticeCommand>(program);
}

}  // namespace slattice::app
