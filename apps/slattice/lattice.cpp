// slattice lattice: the structural method in full.
#include <algorithm>

#include <fmt/format.h>

#include <unistd.h>

#include "command.hpp"
#include "options.hpp"
#include "slattice/io/write/diagram.hpp"
#include "slattice/io/write/page.hpp"
#include "source_options.hpp"

namespace slattice::app {
namespace {

bool shows_properties(Format format) {
  return !is_diagram(format) && format != Format::latex;
}

class LatticeCommand : public Command {
 public:
  explicit LatticeCommand(CLI::App& program)
      : Command(program,
                {"lattice",
                 "The S-rings of one order with their covers, groups and shares of the count",
                 {Format::text, Format::json, Format::dot, Format::svg, Format::tikz, Format::latex,
                  Format::csv, Format::gap, Format::html, Format::png, Format::pdf},
                 {"slattice --n 27 --symmetric --polynomials", "slattice --n 27 -o z27.svg",
                  "slattice --n 72 -o z72.html", "slattice --over D8",
                  "slattice --n 72 --below 500 --format tikz"}}),
        source_(parser_, "The order, such as 27 or 3^3"),
        families_(parser_,
                  "Any but the self-complementary ones, with commas (default: digraphs,graphs)") {
    parser_.add_flag("--symmetric", symmetric_, "Symmetric rings only, which count the graphs");
    parser_.add_flag("--polynomials", polynomials_, "Also f_i(t), g_i(t) and g(t)");
    add_choice(parser_, "--groups", groups_, {"auto", "nauty", "none"},
               "By formula (default), by nauty on every ring, or not at all");
    add_where(parser_, where_);
    add_choice(parser_, "--up-to", up_to_, {"automorphisms", "isomorphism"},
               "The poset of classes, each with its size")
        ->excludes("--load");
    add_names(parser_, by_name_);
    add_number(parser_, "--below", below_, 1, "Show this ring and its subrings only")
        ->type_name("ID");
    add_number(parser_, "--above", above_, 1, "Show this ring and the rings that hold it only")
        ->type_name("ID");
  }

 private:
  int run(const Context& context) override {
    if (source_.write_shard(context)) return exit_code::done;
    check_options(context.format);
    const RingOptions scope{symmetric_, source_.max_rings()};
    const engine::Rings rings = engine::rings_of(
        source_.single(context.console, groups_ == "nauty" ? nauty_option_limit : limits::rings,
                       {scope}),
        scope, up_to_.empty() ? std::nullopt : std::optional(equivalence_named(up_to_)),
        // A bound may be a ring of any rank.
        below_ + above_ > 0 && up_to_.empty() ? Where() : where_);
    const engine::LatticeRequest request{group_method(groups_), counted_families(context, rings),
                                         polynomials_, shows_properties(context.format)};
    LatticeReport selection = interval(rings);
    if (by_name_) selection.names = selection.setting.elements;
    if (!by_name_ && (is_diagram(context.format) || context.format == Format::csv))
      remark_on_elements(context.console, selection.setting);
    check_size(context, selection.shown.size());
    remark_on_nauty(context.console, request.groups, rings.size, selection.setting.n);
    const bool is_page = context.format == Format::html;
    if (is_page) io::check_page_fits(selection, polynomials_ ? request.families.size() : 0);
    if (selection.shown.empty() && (is_page || is_diagram(context.format)))
      throw InputError("--where leaves no ring to draw");
    const LatticeReport report = engine::lattice_of(rings, std::move(selection), request);
    remark_on_undecided(context.console, report.undecided.list());
    if (is_page) {
      io::write_page(context.out, report, source_options());
    } else {
      io::write_lattice(context.out, context.format, report, fragment());
    }
    return exit_code::done;
  }

  /// The options that decide which ring has which id.
  [[nodiscard]] std::vector<std::string> source_options() const {
    std::vector<std::string> words = source_.words();
    if (symmetric_) words.emplace_back("--symmetric");
    if (!up_to_.empty() && !where_.is_empty()) return {};  // then `scheme` has no such ids
    if (!up_to_.empty()) words.insert(words.end(), {"--up-to", up_to_});
    return words;
  }

  /// The option, if any, that asks for counts.
  [[nodiscard]] std::string counting_option() const {
    for (const char* option : {"--polynomials", "--family", "--directed", "--undirected"}) {
      if (given(option)) return option;
    }
    return "";
  }

  void check_options(Format format) const {
    if ((format == Format::png || format == Format::pdf) && !given("--output") &&
        isatty(STDOUT_FILENO) != 0)
      throw InputError("a terminal cannot show this format; name a file with -o");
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

  [[nodiscard]] std::vector<Family> counted_families(const Context& context,
                                                     const engine::Rings& rings) const {
    if (rings.incomplete) {
      const std::string cause = rings.file + ": " + *rings.incomplete;
      if (!counting_option().empty())
        throw InputError(cause + "; " + counting_option() + " needs them all");
      context.console.remark(cause + "; nothing is counted, and covers are those within the list");
      return {};
    }
    if (groups_ == "none" || is_diagram(context.format)) return {};
    if (!rings.source.setting.why_uncounted.empty() && counting_option().empty()) return {};
    std::string why;
    if (rings.symmetric_only)
      why = symmetric_ ? "--symmetric is given" : rings.file + " lists the symmetric rings";
    return countable_families(families_.named(), {Family::digraphs, Family::graphs}, why);
  }

  [[nodiscard]] LatticeReport interval(const engine::Rings& rings) const {
    const auto position = [&](std::string_view option, std::size_t id) {
      if (id > rings.size) {
        throw InputError(fmt::format("{} {}: the ids run from 1 to {}", option, id, rings.size));
      }
      return id == 0 ? std::nullopt : std::optional(id - 1);
    };
    LatticeReport report =
        engine::select(rings, {position("--below", below_), position("--above", above_), where_});
    if (report.shown.empty() && where_.is_empty()) {
      throw InputError(fmt::format(
          "--above {0} --below {1} is empty: ring {0} is no subring of ring {1}", above_, below_));
    }
    return report;
  }

  static void check_size(const Context& context, std::size_t shown) {
    if (!is_diagram(context.format) || shown <= io::most_rings_laid_out_well) return;
    if (shown <= io::most_rings_laid_out) {
      if (context.format != Format::dot)
        context.console.remark(fmt::format(
            "a picture of {} rings is hard to read; -o FILE.html gives a page to explore", shown));
      return;
    }
    const std::string message = fmt::format(
        "a diagram of {} rings is too large to lay out (the limit is {}); -o FILE.html gives a "
        "page to explore, "
        "and --below ID or --above ID cut out an interval",
        shown, io::most_rings_laid_out);
    if (context.format != Format::dot) throw LimitError(message);
    context.console.remark(message);
  }

  SourceOptions source_;
  FamilyOptions families_;
  Where where_;
  bool symmetric_ = false;
  bool polynomials_ = false;
  bool by_name_ = false;
  std::string groups_, up_to_;
  std::size_t below_ = 0;
  std::size_t above_ = 0;
};

}  // namespace

std::unique_ptr<Command> lattice_command(CLI::App& program) {
  return std::make_unique<LatticeCommand>(program);
}

}  // namespace slattice::app
