// slattice closure: the coherent closure of any graph or colouring.

#include "slattice/engine/closure.hpp"

#include <filesystem>

#include "circulant_options.hpp"
#include "command.hpp"
#include "options.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/engine/colourings.hpp"
#include "slattice/io/read/any_graphs.hpp"
#include "slattice/io/write/colourings.hpp"
#include "slattice/io/write/data.hpp"

namespace slattice::app {
namespace {

class ClosureCommand : public Command {
 public:
  explicit ClosureCommand(CLI::App& program)
      : Command(program, {"closure",
                          "The coherent closure of any graph, digraph or matrix of colours",
                          {Format::text, Format::json, Format::gap},
                          {"slattice closure 'IheA@GUAo'",
                           "slattice closure 'IheA@GUAo' | slattice rings --fusions -",
                           "slattice closure --input graphs.g6 --json"}}),
        graphs_(parser_) {
    graphs_.add_groups(request_, true);
    graphs_.take_colourings();
    CLI::Option* argument =
        parser_.add_option("GRAPH", graph_, "In any notation; - is stdin")->type_name("");
    parser_.add_option("--input", path_, "Every graph of this file; - is stdin")
        ->type_name("FILE")
        ->excludes(argument);
  }

 private:
  int run(const Context& context) override {
    if (given("--input")) {
      write_all(context);
    } else if (given("GRAPH")) {
      write_one(context);
    } else {
      throw InputError("GRAPH is required, or a file with --input; see `slattice closure --help`");
    }
    return exit_code::done;
  }

  void write_one(const Context& context) {
    if (std::error_code error;
        graph_.find('.') != std::string::npos && std::filesystem::is_regular_file(graph_, error))
      throw InputError(quote_path(graph_) + " is a file; give it with --input");
    const io::ReadRules& rules = graphs_.options();
    const Closure closure = with_context(place_of(graph_), [&] {
      return closure_of(
          context,
          io::only_graph(graph_ == "-" ? io::file_source("-") : io::memory_source(graph_), rules));
    });
    if (context.format == Format::text) return io::write_closure_text(context.out, closure);
    io::write_data(context.out, context.format, "closure", io::closure_record(closure));
  }

  void write_all(const Context& context) {
    const bool is_text = context.format == Format::text;
    std::optional<io::Table> list;
    if (!is_text) list.emplace(context.out, context.style, io::TableShape{"closures", {}});
    bool has_output = false;
    const auto write = [&](const GivenGraph& graph) {
      const Closure closure = closure_of(context, graph);
      if (list) return list->write(io::closure_record(closure));
      if (std::exchange(has_output, true)) context.out.write("\n");
      io::write_closure_text(context.out, closure);
    };
    const io::ReadRules& rules = graphs_.options();
    with_context(io::source_name(path_),
                 [&] { io::for_each_graph(io::file_source(path_), rules, write); });
    if (list) list->close();
  }

  Closure closure_of(const Context& context, const GivenGraph& graph) {
    if (!graph.doubt.empty() && !std::exchange(has_doubted_, true))
      context.console.remark(graph.doubt);
    limits::closure.check(graph.circulant.n);
    return engine::closure_of(engine::as_colouring(graph, true));
  }

  bool has_doubted_ = false;
  CirculantOptions graphs_;
  std::string graph_, path_;
};

}  // namespace

std::unique_ptr<Command> closure_command(CLI::App& program) {
  return std::make_unique<ClosureCommand>(program);
}

}  // namespace slattice::app
