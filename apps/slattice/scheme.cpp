// slattice scheme: the algebra of one ring.
#include "slattice/engine/scheme.hpp"

#include <fmt/format.h>

#include "circulant_options.hpp"
#include "command.hpp"
#include "options.hpp"
#include "slattice/engine/cayley.hpp"
#include "slattice/io/write/scheme.hpp"
#include "source_options.hpp"

namespace slattice::app {
namespace {

class SchemeCommand : public Command {
 public:
  explicit SchemeCommand(CLI::App& program)
      : Command(program,
                {"scheme",
                 "One ring's structure constants, dual, eigenmatrices, groups and properties",
                 {Format::text, Format::json, Format::gap, Format::latex},
                 {"slattice scheme --n 27 --id 18", "slattice scheme 'C16(1,2,7)' --json"}}),
        source_(parser_, "The order of the ring, or of a bare list of elements"),
        circulants_(parser_, parser_.get_option("--n")) {
    circulants_.take_groups(source_.group());
    CLI::Option* id =
        add_number(parser_, "--id", id_, 1, "The ring with this id in `lattice`")->type_name("ID");
    add_choice(parser_, "--up-to", up_to_, {"automorphisms", "isomorphism"},
               "With a group: the id is a place in `rings --up-to`")
        ->excludes("--load");
    add_names(parser_, by_name_);
    CLI::Option* symmetric =
        parser_.add_flag("--symmetric", symmetric_, "The id is one among the symmetric rings");
    parser_
        .add_option("CIRCULANT", circulant_,
                    "The ring that this circulant or Cayley graph generates, and its spectrum")
        ->type_name("")
        ->excludes(id, symmetric, parser_.get_option("--load"))
        ->excludes("--orbitals", "--fusions", "--central", "--vertex-transitive", "--part");
  }

 private:
  int run(const Context& context) override {
    if (source_.write_shard(context)) return exit_code::done;
    const Scheme scheme = given("CIRCULANT") ? scheme_of_graph(circulants_.read(circulant_))
                                             : scheme_of_ring(context);
    remark_on_undecided(context.console, scheme.undecided);
    if (!scheme.remark.empty()) context.console.remark(scheme.remark);
    const bool by_name = by_name_ && !scheme.elements.empty();
    if (context.format == Format::text) {
      io::write_scheme_text(context.out, scheme, setting_, by_name);
    } else if (context.format == Format::latex) {
      io::write_scheme_latex(context.out, scheme, setting_, by_name, fragment());
    } else {
      io::write_scheme_data(context.out, context.format, scheme, setting_, by_name);
    }
    return exit_code::done;
  }

  [[nodiscard]] Scheme scheme_of_graph(const LabelledCirculant& graph) {
    if (!graph.group) return engine::scheme_of(graph.circulant);
    setting_ = engine::source_of(graph.group).setting;
    return engine::scheme_of(CayleyGraph{graph.group, graph.circulant.connection_set});
  }

  [[nodiscard]] Scheme scheme_of_ring(const Context& context) {
    if (!source_.is_given())
      throw InputError("give a circulant, or --n with --id, or a ring with --load");
    for (const std::string option : {"--directed", "--undirected", "--from", "--column"}) {
      if (given(option))
        throw InputError(option + " is for reading a circulant, and none is given");
    }
    const RingOptions scope{symmetric_, source_.max_rings()};
    const engine::Rings rings =
        engine::rings_of(source_.single(context.console, limits::scheme, {scope, false}), scope,
                         up_to_.empty() ? std::nullopt : std::optional(equivalence_named(up_to_)));
    if (id_ > rings.size || (id_ == 0 && rings.size > 1)) {
      throw InputError(
          fmt::format("choose a ring with --id: the ids run from 1 to {}", rings.size));
    }
    setting_ = rings.source.setting;
    return engine::scheme_of(rings, id_ == 0 ? 0 : id_ - 1);
  }

  SourceOptions source_;
  CirculantOptions circulants_;
  Setting setting_;  // of the ring that was chosen
  std::string circulant_, up_to_;
  std::size_t id_ = 0;
  bool symmetric_ = false;
  bool by_name_ = false;
};

}  // namespace

std::unique_ptr<Command> scheme_command(CLI::App& program) {
  return std::make_unique<SchemeCommand>(program);
}

}  // namespace slattice::app
