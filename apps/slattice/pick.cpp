// slattice pick: the lines of a file that hold a circulant or a Cayley graph, unchanged.
#include <atomic>

#include <fmt/format.h>

#include "circulant_options.hpp"
#include "filter.hpp"
#include "options.hpp"
#include "slattice/engine/cayley.hpp"
#include "slattice/engine/circulants.hpp"
#include "slattice/engine/inspect.hpp"
#include "slattice/engine/requests/named_groups.hpp"
#include "slattice/io/write/graphs.hpp"

namespace slattice::app {
namespace {

class PickCommand : public Command {
 public:
  explicit PickCommand(CLI::App& program)
      : Command(
            program,
            {"pick",
             "Copy the lines of a file that hold a circulant or a Cayley graph, under their header",
             {Format::text},
             {"slattice pick --unique table.csv -o classes.csv", "nauty-geng 8 | slattice pick",
              "nauty-geng -d3 -D3 12 | slattice pick --cayley"},
             true}),
        circulants_(parser_) {
    circulants_.add_groups(request_, true);
    parser_.add_option("INPUT", path_, "A list, a table or graphs (default: stdin)")
        ->type_name("FILE");
    add_where(parser_, where_);
    parser_.add_flag("--cayley", cayley_,
                     "Cayley graphs of any group; with --over or --table, of that one");
    parser_.add_flag("--unique", unique_, "Only the first of each isomorphism class");
  }

 private:
  int run(const Context& context) override {
    const io::ReadRules& rules = circulants_.options();
    if (cayley_ && !rules.over && !where_.is_empty())
      throw InputError(
          "the properties of a Cayley graph depend on its group, so --where and --rank need --over "
          "or --table beside --cayley");
    engine::Recogniser recogniser(engine::gap_library(false), rules.over);
    const bool takes_any = cayley_ || rules.over;
    const auto step = [&](const io::Entry& entry, Filtered& result) {
      if (takes_any ? takes_cayley(recogniser, rules, entry, result)
                    : takes_circulant(entry.graph, result))
        result.text.append(entry.text).append(entry.text.ends_with('\n') ? "" : "\n");
    };
    const Tally tally = run_filter(context, path_, rules, {step, unique_, true});
    if (tally.left_out > 0) {
      context.console.remark(fmt::format("left out {} {} {}", tally.left_out,
                                         tally.left_out == 1 ? "graph that is" : "graphs that are",
                                         !takes_any   ? "not circulant"
                                         : rules.over ? "not Cayley over " + rules.over->name
                                                      : "not Cayley"));
    }
    if (unknown_ > 0) {
      context.console.error(fmt::format(
          "left out {} of which it is not known whether they are Cayley graphs, from line {}",
          unknown_.load(), first_unknown_.load()));
    }
    keep_old_file_ = tally.bad > 0;
    return keep_old_file_ ? exit_code::bad_input
           : unknown_ > 0 ? exit_code::not_known
                          : exit_code::done;
  }

  /// A graph that is written with its group is taken too.
  bool takes_circulant(const GivenGraph& graph, Filtered& result) const {
    const std::optional<Circulant> circulant =
        !graph.group || unique_ ? engine::find_circulant(graph) : std::nullopt;
    result.is_left_out = !circulant && !graph.group;
    if (result.is_left_out) return false;
    if (!where_.is_empty() &&
        !engine::satisfies(
            graph.group ? engine::Graph(CayleyGraph{graph.group, graph.circulant.connection_set})
                        : *circulant,
            where_))
      return false;
    if (unique_)
      result.key = circulant ? io::circulant_text({circulant->n, engine::canonical_set(*circulant)})
                             : engine::form_of(graph);
    return true;
  }

  bool takes_cayley(engine::Recogniser& recogniser, const io::ReadRules& rules,
                    const io::Entry& entry, Filtered& result) {
    const GivenGraph& graph = entry.graph;
    CayleyGraph cayley{rules.over, graph.circulant.connection_set};
    const bool is_given_so =
        rules.over ? graph.group == rules.over : graph.group || graph.is_circulant();
    const std::optional<bool> answer = is_given_so ? true
                                       : !graph.loop
                                           ? recogniser.is_cayley(digraph_of(graph), &cayley.set)
                                           : false;
    if (!answer) {
      ++unknown_;
      for (std::int64_t first = first_unknown_; entry.line < first;)
        first_unknown_.compare_exchange_weak(first, entry.line);
    }
    result.is_left_out = answer == false;
    if (answer != true || (!where_.is_empty() && !engine::satisfies(cayley, where_))) return false;
    if (unique_) result.key = engine::form_of(graph);
    return true;
  }

  CirculantOptions circulants_;

  std::string path_ = "-";
  bool unique_ = false;
  bool cayley_ = false;
  Where where_;
  std::atomic<std::int64_t> unknown_ = 0;
  std::atomic<std::int64_t> first_unknown_ = INT64_MAX;
};

}  // namespace

std::unique_ptr<Command> pick_command(CLI::App& program) {
  return std::make_unique<PickCommand>(program);
}

}  // namespace slattice::app
