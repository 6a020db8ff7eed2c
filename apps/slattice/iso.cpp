// slattice iso: whether two circulants or Cayley graphs are isomorphic.
#include "circulant_options.hpp"
#include "command.hpp"
#include "slattice/engine/cayley.hpp"
#include "slattice/engine/circulants.hpp"
#include "slattice/engine/colourings.hpp"
#include "slattice/io/write/inspection.hpp"

namespace slattice::app {
namespace {

using PlacedGraphs = std::vector<std::pair<std::string, GivenGraph>>;  // each with its place

/// False if just one of the two is a circulant. If neither is, the first is refused.
bool label_as_circulants(const PlacedGraphs& graphs, std::array<LabelledCirculant, 2>& both) {
  std::exception_ptr refusal;
  for (std::size_t i = 0; i < both.size(); ++i) {
    try {
      both[i] = with_context(graphs[i].first, [&] { return engine::recognise(graphs[i].second); });
    } catch (const NotCirculant&) {
      if (refusal) std::rethrow_exception(refusal);
      refusal = std::current_exception();
    }
  }
  return !refusal;
}

class IsoCommand : public Command {
 public:
  explicit IsoCommand(CLI::App& program)
      : Command(
            program,
            {"iso",
             "Decide whether two circulants, Cayley graphs or colourings are isomorphic, and give "
             "the vertex map",
             {Format::text, Format::json},
             {"slattice iso 'Cay(8,{1,2,5})' 'Cay(8,{1,5,6})'", "slattice iso --n 9 1,3 1,6",
              "slattice iso --input table.csv"}}),
        circulants_(parser_) {
    circulants_.add_groups(request_);
    circulants_.take_colourings();
    add_interchangeable(parser_, request_);
    add_names();
    parser_
        .add_option("A", first_,
                    "A circulant or Cayley graph in any notation; - reads one from stdin")
        ->type_name("");
    parser_.add_option("B", second_, "Another, or any graph")->type_name("");
    parser_.add_option("--input", paths_, "A file in place of A, of B, or of both if it holds two")
        ->type_name("FILE")
        ->allow_extra_args(false);
  }

 private:
  int run(const Context& context) override {
    const std::size_t arguments = parser_.count("A") + parser_.count("B");
    const bool is_one_file = arguments == 0 && paths_.size() == 1;
    if (arguments + paths_.size() != 2 && !is_one_file) {
      throw InputError(
          arguments + paths_.size() > 2
              ? "give two circulants, not more"
              : std::string(arguments == 1 ? "B" : "A") +
                    " is required, as an argument or with --input; see `slattice iso --help`");
    }
    PlacedGraphs graphs;
    if (given("A")) graphs.emplace_back(place_of(first_), circulants_.read_graph(first_));
    if (given("B")) graphs.emplace_back(place_of(second_), circulants_.read_graph(second_));
    for (const std::string& path : paths_) {
      for (GivenGraph& each : circulants_.read_file(path, is_one_file ? 2 : 1))
        graphs.emplace_back(io::source_name(path), std::move(each));
    }
    // The map goes from the graph that was named first.
    if (arguments == 1 && is_input_first()) std::swap(graphs[0], graphs[1]);
    // Beside a Cayley graph or a circulant, the other may be any graph.
    const GivenGraph& first = graphs[0].second;
    const GivenGraph& second = graphs[1].second;
    const auto as_given = [&](const GivenGraph& graph) -> LabelledCirculant {
      return {{}, {}, graph.group && context.style.by_name ? graph.group->elements : graph.names};
    };
    std::array both{as_given(first), as_given(second)};
    Comparison comparison{false, {}, "one is a circulant, and the other is not"};
    if (first.colouring || second.colouring || request_.interchangeable) {
      comparison = engine::compare(engine::as_colouring(first), engine::as_colouring(second),
                                   request_.interchangeable);
    } else if (first.group || second.group) {
      comparison = engine::compare(first, second);
    } else if (label_as_circulants(graphs, both)) {
      comparison = engine::compare(both[0], both[1]);
    }
    io::write_comparison(context.out, context.format, comparison, both[0], both[1]);
    return comparison.isomorphic ? exit_code::done : exit_code::no;
  }

  [[nodiscard]] bool is_input_first() const {
    const std::vector<CLI::Option*>& order = parser_.parse_order();
    return std::ranges::find(order, parser_.get_option("--input")) <
           std::ranges::find(order, parser_.get_option("A"));
  }

  CirculantOptions circulants_;

  std::vector<std::string> paths_;
  std::string first_, second_;
};

}  // namespace

std::unique_ptr<Command> iso_command(CLI::App& program) {
  return std::make_unique<IsoCommand>(program);
}

}  // namespace slattice::app
