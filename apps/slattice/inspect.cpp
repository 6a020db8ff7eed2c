// slattice inspect: all about one circulant or Cayley graph.
#include <atomic>

#include <fmt/format.h>

#include "circulant_options.hpp"
#include "command.hpp"
#include "filter.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/engine/circulants.hpp"
#include "slattice/engine/colourings.hpp"
#include "slattice/engine/graphs.hpp"
#include "slattice/engine/inspect.hpp"
#include "slattice/io/write/circulant_picture.hpp"
#include "slattice/io/write/colourings.hpp"
#include "slattice/io/write/data.hpp"
#include "slattice/io/write/graphs.hpp"
#include "slattice/io/write/inspection.hpp"

namespace slattice::app {
namespace {

class InspectCommand : public Command {
 public:
  explicit InspectCommand(CLI::App& program)
      : Command(
            program,
            {"inspect",
             "The S-ring, automorphism group, CI property and distances of a circulant or Cayley "
             "graph",
             {Format::text, Format::json, Format::csv, Format::latex, Format::gap, Format::svg,
              Format::tikz, Format::graph6, Format::digraph6},
             {"slattice inspect 'C16(1,2,7)' --sets", "slattice inspect --n 8 1,2,5 --json",
              "slattice inspect --input table.csv -o figures.csv",
              "slattice inspect 'C13(1,5)' -o c13.svg", "slattice inspect 'Cay(D8,{r,r^-1,s})'"}}),
        circulants_(parser_) {
    circulants_.add_groups(request_);
    circulants_.take_colourings();
    add_names();
    CLI::Option* argument = parser_
                                .add_option("CIRCULANT", first_word_,
                                            "Such as 'C16(1,2,7)', 'Cay(D8,{r,s})', graph6, or a "
                                            "set with --n or --over; - is stdin")
                                ->type_name("");
    parser_
        .add_option("--input", path_, "Every circulant or Cayley graph of this file; - is stdin")
        ->type_name("FILE")
        ->excludes(argument);
    parser_.add_flag("--sets", sets_,
                     "List the isomorphic connection sets, grouped by multipliers");
    add_spectrum(parser_, request_);
    // Apart from the first, as CLI11 would take the brackets off a line of graph6 such as [...].
    parser_.add_option("ELEMENTS", other_words_, "The rest of a bare list such as 1 2 5")
        ->type_name("");
  }

 private:
  int run(const Context& context) override {
    const Format format = context.format;
    if (sets_ && (format == Format::csv || format == Format::latex))
      throw InputError(
          fmt::format("--sets has no place in the format {}; use --json", io::name_of(format)));
    if (!given("--input") && !given("CIRCULANT"))
      throw InputError(
          "CIRCULANT is required, or a file with --input; see `slattice inspect --help`");
    const bool is_table = is_data(format) || format == Format::csv || format == Format::latex;
    if (request_.spectrum && !is_table && format != Format::text)
      throw InputError(
          fmt::format("--spectrum has no place in the format {}", io::name_of(format)));
    if (format == Format::svg || format == Format::tikz) return draw(context);
    if (format == Format::json && !given("--input")) {
      io::write_data(context.out, format, "graph",
                     on_argument([&](const GivenGraph& graph) { return record(context, graph); }));
      return exit_code::done;
    }

    if (is_table)
      table_.emplace(context.out, context.style, io::inspection_table(request_.spectrum));
    if (given("--input")) {
      Filter filter{[&](const io::Entry& entry, Filtered& result) {
        result.text += report(context, entry.graph);
      }};
      filter.lines_at_once = 16;
      filter.separator = table_ ? table_->separator() : format == Format::text ? "\n" : "";
      keep_old_file_ = run_filter(context, path_, circulants_.options(), filter).bad > 0;
    } else {
      context.out.write(
          on_argument([&](const GivenGraph& graph) { return report(context, graph); }));
    }
    if (table_) table_->close();
    return keep_old_file_ ? exit_code::bad_input : exit_code::done;
  }

  /// A graph that is no circulant is refused with its place.
  template <class Ask>
  std::invoke_result_t<Ask, GivenGraph> on_argument(const Ask& ask) {
    const GivenGraph graph = circulants_.read_graph(line());
    try {
      return ask(graph);
    } catch (const NotCirculant&) {
      rethrow_in_context(place_of(line()));
    }
  }

  [[nodiscard]] std::string line() const {
    std::string line = first_word_;
    for (const std::string& word : other_words_)
      line += (request_.subject.names_group() && !line.ends_with(',') ? ',' : ' ') + word;
    return line;
  }

  int draw(const Context& context) {
    if (sets_) throw InputError("--sets has no place in a picture");
    LabelledCirculant input = given("--input") ? only_circulant() : circulants_.read(line());
    if (input.group && context.style.by_name) input.names = input.group->elements;
    if (context.format == Format::svg) {
      io::write_circulant_svg(context.out, input);
    } else {
      io::write_circulant_tikz(context.out, input, context.style.is_fragment);
    }
    return exit_code::done;
  }

  [[nodiscard]] LabelledCirculant only_circulant() {
    return engine::recognise(circulants_.read_file(path_, 1).front());
  }

  GraphReport inspect(const LabelledCirculant& input) {
    if (sets_ && input.group)
      throw InputError("--sets is for circulants; a Cayley graph that is not CI has its witness");
    GraphReport found = engine::inspect(input, {sets_, request_.spectrum});
    if (!found.facts.ci)
      request_.remark(
          "whether the graph is CI is not known: the search for regular subgroups is past its "
          "limit");
    if (!found.figures && !has_remarked_.exchange(true))
      request_.remark("above n = {}, the S-ring and |Aut| are left out", limits::rings.largest);
    return found;
  }

  [[nodiscard]] ColouringReport inspect(const GivenColouring& colouring) const {
    if (sets_ || request_.spectrum)
      throw InputError(fmt::format("{} is for a graph, and this is a colouring",
                                   sets_ ? "--sets" : "--spectrum"));
    return engine::inspect(colouring);
  }

  io::Record record(const Context& context, const GivenGraph& given) {
    if (given.colouring) return io::colouring_record(context.style, inspect(*given.colouring));
    const LabelledCirculant input = engine::recognise(given);
    return io::inspection_record(context.style, inspect(input), input);
  }

  std::string report(const Context& context, const GivenGraph& given) {
    if (table_) return table_->row_text(record(context, given));
    if (given.colouring && context.format == Format::text)
      return io::colouring_inspection_text(context.style, inspect(*given.colouring));
    const LabelledCirculant input = engine::recognise(given);
    if (context.format == Format::text)
      return io::inspection_text(context.style, inspect(input), input);
    const engine::Graph graph(input);
    return io::graph_text(context.format, engine::basis_of(graph.source), graph.set,
                          input.group && !is_symmetric({input.group, graph.set})) +
           '\n';
  }

  std::optional<io::Table> table_;
  CirculantOptions circulants_;

  std::string first_word_, path_;
  bool sets_ = false;
  std::atomic<bool> has_remarked_ = false;
  std::vector<std::string> other_words_;
};

}  // namespace

std::unique_ptr<Command> inspect_command(CLI::App& program) {
  return std::make_unique<InspectCommand>(program);
}

}  // namespace slattice::app
