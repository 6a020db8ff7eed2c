// slattice count: the number of circulants, by any of the three methods.
#include "bfile.hpp"

#include <fmt/format.h>

#include "command.hpp"
#include "options.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/engine/requests/counts.hpp"

#include "slattice/io/write/count_table.hpp"
#include "slattice/io/write/group_figures.hpp"

namespace slattice::app {
namespace {

class CountCommand : public Command {
 public:
  explicit CountCommand(CLI::App& program)
      : Command(
            program,
            {"count",
             "The number of circulants, Cayley graphs or graphs of a scheme, up to isomorphism",
             {Format::text, Format::json, Format::csv, Format::bfile, Format::latex, Format::gap},
             {"slattice count --n 27 --family graphs",
              "slattice count --n 1..100 --family all -o counts.csv",
              "slattice count --over Z4xZ4 --by-group",
              "slattice count --fusions 'H(6,2)' --undirected",
              "slattice count --n 16 --by-valency --method structural"}}) {
    add_subject(parser_, request_, "The orders, such as 27, 3^3, 1..100 or 8,27,125");
    add_shard(parser_, request_);
    add_families(parser_, request_,
                 "One family, several with commas, or all (default: digraphs,graphs)");
    add_graph_choice(parser_, request_);
    add_colours(parser_, request_);
    parser_.add_flag("--by-valency", request_.by_valency, "A count for each valency");
    parser_.add_flag("--by-aut-order", request_.by_aut_order,
                     "A count for each order of the automorphism group");
    add_valency(parser_, request_);
    add_choice(
        parser_, "--method",
        [this](const std::string& word) { request_.method = method_named(word); },
        {"multiplier", "structural", "exhaustive", "burnside"},
        "Default: the quickest that can answer");
    parser_.add_flag("--by-group", request_.by_group,
                     "With a group: its rings, digraphs and graphs, and whether it is CI and DCI");
  }

 private:
  int run(const Context& context) override {
    if (request_.shard && writes_shard(context, engine::is_survey(request_)))
      return exit_code::done;
    const engine::CountPlan plan = engine::plan_count(request_);
    const std::vector<engine::Source>& sources = plan.sources;
    if (context.format == Format::bfile) check_bfile(plan.question);
    if (request_.by_group) {
      std::vector<OrderFigures> figures;
      figures.reserve(sources.size());
      for (const engine::Source& source : sources)
        figures.push_back(engine::figures_of(source, request_.scope.max_rings));
      io::write_group_figures(context.out, context.style, figures, plan.question.families,
                              !sources.front().parts.empty());
      return exit_code::done;
    }

    const std::vector<int> orders = orders_of(sources);
    remark_on_gaps(context, orders);
    io::CountTable table(context.out, context.style, orders, plan.question,
                         sources[std::ranges::max_element(orders) - orders.begin()].setting);
    const auto count = [&](std::size_t i) {
      const Watch watch = context.console.watch(fmt::format("n = {}", orders[i]));
      return std::pair(orders[i], table.rows_of(orders[i], engine::count(sources[i], plan.question,
                                                                         plan.options)));
    };
    bool has_long_term = false;
    map_in_order(orders.size(), count, [&](auto& order) {
      has_long_term = has_long_term || remark_on_length(context, order.first, order.second);
      table.write_order(std::move(order.second));
    });
    table.close();
    return exit_code::done;
  }

  void check_bfile(const Question& question) const {
    const std::string reason = "the format bfile has one value for each order, so ";
    for (const std::string option : {"--by-aut-order", "--by-valency"}) {
      if (given(option)) throw InputError(reason + "no " + option);
    }
    if (question.families.size() > 1) throw InputError(reason + "it needs one --family");
    if (request_.by_group) throw InputError(reason + "no --by-group");
  }
};

}  // namespace

std::unique_ptr<Command> count_command(CLI::App& program) {
  return std::make_unique<CountCommand>(program);
}

}  // namespace slattice::app
