// slattice recognise: whether any graph is vertex-transitive, and of which groups it is a Cayley
// graph.
#include "circulant_options.hpp"

#include <fmt/format.h>

#include "filter.hpp"
#include "slattice/engine/requests/named_groups.hpp"
#include "slattice/io/write/data.hpp"
#include "slattice/io/write/recognition.hpp"

namespace slattice::app {
namespace {

class RecogniseCommand : public Command {
 public:
  explicit RecogniseCommand(CLI::App& program)
      : Command(program, {"recognise",
                          "Whether a graph is a Cayley graph, of which groups, and with which sets",
                          {Format::text, Format::json},
                          {"slattice recognise 'IheA@GUAo'", "slattice recognise --over D8 'C8(1)'",
                           "slattice recognise --input graphs.g6 --json"}}),
        graphs_(parser_) {
    graphs_.add_groups(request_, true);
    CLI::Option* argument =
        parser_.add_option("GRAPH", graph_, "In any notation; - reads one from stdin")
            ->type_name("");
    parser_.add_option("--input", path_, "Every graph of this file; - is stdin")
        ->type_name("FILE")
        ->excludes(argument);
    parser_.add_flag("--no-ids", no_ids_,
                     "Do not ask GAP for the groups' ids, which takes a second");
  }

 private:
  int run(const Context& context) override {
    if (!given("--input") && !given("GRAPH"))
      throw InputError(
          "GRAPH is required, or a file with --input; see `slattice recognise --help`");
    const io::ReadRules& rules = graphs_.options();
    if (rules.over) elements_ = rules.over->elements;
    engine::Recogniser recogniser(engine::gap_library(!no_ids_), rules.over);
    if (given("GRAPH")) {
      const GivenGraph graph = graphs_.read_graph(graph_);
      context.out.write(with_context(place_of(graph_),
                                     [&] { return report(context.format, recogniser, graph); })() +
                        '\n');
    } else {
      const bool is_json = context.format == Format::json;
      Filter filter{[&](const io::Entry& entry, Filtered& result) {
        result.later = report(context.format, recogniser, entry.graph);
        if (!is_json) result.text += fmt::format("line {}: ", entry.line);
      }};
      filter.lines_at_once = 64;
      filter.separator = is_json ? ",\n" : "\n\n";
      context.out.write(is_json ? io::list_head(Format::json, "") : "");
      keep_old_file_ = run_filter(context, path_, rules, filter).bad > 0;
      context.out.write(is_json ? io::list_tail(Format::json) : "\n");
    }
    context.out.flush();  // or a remark could land inside a line, where both go to one file
    if (has_yes_ && !rules.over && context.format == Format::text)
      context.console.remark(
          "the elements are numbered as in the tables of --json; --over G gives G's own names");
    for (const std::string& doubt : recogniser.doubts())
      context.console.remark(doubt + ", so groups may be missing");
    if (keep_old_file_) return exit_code::bad_input;
    return has_unknown_ ? exit_code::not_known : has_no_ ? exit_code::no : exit_code::done;
  }

  /// The text is made in its turn, when the ids of many groups can be found together.
  std::function<std::string()> report(Format format, engine::Recogniser& recogniser,
                                      const GivenGraph& graph) {
    return [this, format, n = graph.circulant.n, names = graph.names,
            answer = recogniser.recognise(digraph_of(graph))] {
      const Recognition found = answer();
      has_yes_ = has_yes_ || found.cayley == true;
      has_no_ = has_no_ || found.cayley == false;
      has_unknown_ = has_unknown_ || !found.cayley;

      return io::recognition_text(format, n, found, names, elements_);
    };
  }

  CirculantOptions graphs_;

  std::string graph_, path_;
  std::vector<std::string> elements_;
  bool no_ids_ = false;
  bool has_yes_ = false;
  bool has_no_ = false;
  bool has_unknown_ = false;
};

}  // namespace

std::unique_ptr<Command> recognise_command(CLI::App& program) {
  return std::make_unique<RecogniseCommand>(program);
}

}  // namespace slattice::app
