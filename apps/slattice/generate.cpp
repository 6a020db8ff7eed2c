// slattice generate: one graph of each class.
#include "command.hpp"

#include <fmt/format.h>

#include "options.hpp"
#include "slattice/engine/circulants.hpp"
#include "slattice/engine/graphs.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/write/circulants.hpp"
#include "slattice/io/write/graphs.hpp"
#include "source_options.hpp"

namespace slattice::app {
namespace {

class GenerateCommand : public Command {
 public:
  explicit GenerateCommand(CLI::App& program)
      : Command(program,
                {"generate",
                 "One graph of each isomorphism class; a circulant comes in canonical form",
                 {Format::text, Format::graph6, Format::digraph6, Format::gap},
                 {"slattice generate --n 27 --family graphs",
                  "slattice generate --n 1000 --family graphs --valency 6 --connected",
                  "slattice generate --n 20 --shard 3/16 -o part3.d6",
                  "slattice generate --over D8 --family graphs",
                  "slattice generate --vertex-transitive --n 10 --family graphs"}}),
        source_(parser_, "The order", false),
        family_(parser_, "One family (default: digraphs)") {
    add_number(parser_, "--valency", valency_, 0, "Only this valency")->type_name("K");
    parser_.add_flag("--connected", connected_, "Connected graphs only");
    add_where(parser_, where_);
    add_choice(parser_, "--up-to", up_to_, {"isomorphism", "multipliers", "automorphisms"},
               "With a group or a scheme: when two graphs count as one (default: isomorphism)");
    parser_.add_flag("--count", count_, "Generate them, but print only how many there were");
    parser_
        .add_option("--shard", shard_,
                    "Part I of M, from 0 to M-1; together the parts are the whole")
        ->type_name("I/M");
  }

 private:
  int run(const Context& context) override {
    if (count_ && context.format != Format::text) {
      throw InputError(fmt::format("--count prints a number, so it excludes the format {}",
                                   io::name_of(context.format)));
    }
    GenerationRequest request = parse_request();
    if (source_.names_ambient() || source_.loads()) return run_over_sources(context, request);
    if (!given("--n")) throw InputError("--n is required, or else a group or a scheme");
    if (request.up_to != Equivalence::isomorphism)
      throw InputError("--up-to needs the group: write --over Zn in place of --n");
    request.n = io::parse_order(source_.orders(), limits::generation);
    const auto on_start = [&](const Integer& classes) {
      announce(context.console, classes, request.shards);
    };
    if (count_) {
      context.out.print("{}\n", engine::generate(request, {}, on_start));
      return exit_code::done;
    }
    // nauty's tools want one kind of graph in a file.
    const bool is_directed = context.format == Format::graph6 && !is_undirected(request.family);
    const Format format = is_directed ? Format::digraph6 : context.format;
    const auto handler = [&](const SetList& sets) {
      std::string text;
      for (std::size_t i = 0; i < sets.size(); ++i)
        io::append_circulant_line(text, format, request.n, sets[i]);
      return [&context, lines = std::move(text)] { context.out.write(lines); };
    };
    context.out.write(io::circulants_head(format));
    engine::generate(request, handler, on_start);
    context.out.write(io::circulants_tail(format));
    return exit_code::done;
  }

  [[nodiscard]] int run_over_sources(const Context& context,
                                     const GenerationRequest& request) const {
    const auto handler = [&](const std::shared_ptr<const Frame>& frame, const SetList& sets) {
      std::string text;
      for (std::size_t i = 0; i < sets.size(); ++i)
        io::append_graph_line(text, context.format, *frame, sets[i],
                              !is_undirected(request.family));
      return [&context, lines = std::move(text)] { context.out.write(lines); };
    };
    const auto on_start = [&](const Integer& classes) {
      announce(context.console, classes, request.shards);
    };
    const std::vector<engine::Source> sources =
        source_.sources(context.console, limits::generation);
    if (context.format == Format::gap) context.out.write("graphs := [\n");
    std::uint64_t count = 0;
    for (const engine::Source& source : sources)
      count += engine::generate(source, request, count_ ? FrameHandler() : handler, on_start);
    if (count_) context.out.print("{}\n", count);
    context.out.write(io::circulants_tail(context.format));
    return exit_code::done;
  }

  [[nodiscard]] GenerationRequest parse_request() const {
    const auto [shard, shards] = parse_shard(shard_);
    return {0,
            family_.single(),
            connected_,
            given("--valency") ? std::optional(valency_) : std::nullopt,
            shard,
            shards,
            where_,
            source_.max_rings(),
            equivalence_named(up_to_)};
  }

  void announce(Console& console, const Integer& classes, int shards) const {
    constexpr int astronomic = 100'000'000;
    if (classes / shards < astronomic) return;
    console.remark(fmt::format("{} {} coming{}; {}", decimal(classes),
                               count_ ? "classes are" : "lines are",
                               shards > 1 ? fmt::format(" in all {} shards", shards) : "",
                               count_ ? "`slattice count` gives this number without generating them"
                                      : "--valency and --shard give fewer"));
  }

  SourceOptions source_;
  FamilyOptions family_;
  std::string up_to_ = "isomorphism";
  std::string shard_ = "0/1";
  int valency_ = 0;
  bool connected_ = false;
  bool count_ = false;
  Where where_;
};

}  // namespace

std::unique_ptr<Command> generate_command(CLI::App& program) {
  return std::make_unique<GenerateCommand>(program);
}

}  // namespace slattice::app
