// slattice count: the number of circulants, by any of the three methods.
#include "bfile.hpp"
#include "command.hpp"
#include "options.hpp"
#include "slattice/arith/divisors.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/engine/counts.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/write/count_table.hpp"
#include "slattice/io/write/group_figures.hpp"

namespace slattice::app {
namespace {

// The multiplier method makes thousands of passes at such an order, each with K big coefficients.
void remark_on_valency(Console& console, const std::vector<int>& orders, int valency) {
  const auto slow = std::ranges::find_if(orders, [&](int n) {
    return n > limits::by_valency.largest && std::min(valency, n - 1 - valency) > 100 &&
           divisors(n).size() >= 40;
  });
  if (slow == orders.end()) return;
  console.remark(fmt::format(
      "valency {} may need minutes or hours at n = {}, which has many divisors", valency, *slow));
}

class CountCommand : public Command {
 public:
  explicit CountCommand(CLI::App& program)
      : Command(program, {"count",
                          "The number of circulants up to isomorphism",
                          {Format::text, Format::json, Format::csv, Format::bfile, Format::latex},
                          {"slattice count --n 27 --family graphs",
                           "slattice count --n 1..100 --family all -o counts.csv",
                           "slattice count --over Z4xZ4 --by-group",
                           "slattice count --n 16 --by-valency --method structural"}}),
        source_(parser_, "The orders, such as 27, 3^3, 1..100 or 8,27,125"),
        question_(parser_, "One family, several with commas, or all (default: digraphs,graphs)") {
    parser_.add_flag("--by-valency", by_valency_, "A count for each valency");
    parser_
        .add_flag("--by-aut-order", by_aut_order_,
                  "A count for each order of the automorphism group")
        ->excludes("--by-valency");
    add_number(parser_, "--valency", valency_, 0, "Only this valency")
        ->type_name("K")
        ->excludes("--by-valency", "--by-aut-order");
    add_choice(parser_, "--method", method_, {"multiplier", "structural", "exhaustive"},
               "Default: multiplier, or structural with --load, --where or --by-aut-order");
    parser_
        .add_flag("--by-group", by_group_,
                  "With a group: its rings, digraphs and graphs, and whether it is CI and DCI")
        ->excludes("--by-valency", "--by-aut-order", "--connected", "--where", "--up-to",
                   "--method", "--valency");
  }

 private:
  int run(const Context& context) override {
    if (source_.group().write_shard(context)) return exit_code::done;
    check_load_method();
    const std::optional<engine::Rings> dataset = source_.load_complete(context.console);
    Question question =
        question_.question({Family::digraphs, Family::graphs}, dataset, context.console);
    question.by_valency = by_valency_;
    question.by_aut_order = by_aut_order_;
    if (given("--valency")) question.valency = valency_;
    if (context.format == Format::bfile && by_aut_order_)
      throw InputError("the format bfile has one value for each order, so no --by-aut-order");
    if (context.format == Format::bfile && (by_valency_ || question.families.size() > 1)) {
      throw InputError(
          by_valency_ ? "the format bfile has one value for each order, so no --by-valency"
                      : "the format bfile has one value for each order, so it needs one --family");
    }
    const std::optional<engine::Cayley> loaded_group =
        dataset ? engine::group_of(*dataset) : std::nullopt;
    if ((loaded_group || source_.group().is_given()) && question_.asks_for_all())
      std::erase_if(question.families, is_self_complementary);
    if (source_.group().is_given() && !dataset) return count_over_groups(context, question);
    if (by_group_) throw InputError("--by-group needs --over or --table, and no --load");
    const Method method = chosen_method();
    const OrderLimit& limit = method == Method::structural ? limits::rings
                              : by_valency_                ? limits::by_valency
                                                           : limits::totals;
    const std::vector<int> orders =
        dataset ? std::vector{dataset->n} : io::parse_orders(source_.orders(), limit);
    if (!dataset) engine::check_limits(orders, question, method, source_.max_rings());
    if (question.valency) remark_on_valency(context.console, orders, valency_);

    remark_on_gaps(context, orders);
    bool has_long_term = false;
    io::CountTable table(context.out, context.format, fragment(), orders, question,
                         loaded_group ? loaded_group->group->name : "");
    const auto count = [&](std::size_t i) {
      const Watch watch = context.console.watch(fmt::format("n = {}", orders[i]));
      return std::pair(orders[i], io::to_text(dataset ? engine::count(*dataset, question)
                                                      : engine::count(orders[i], question, method,
                                                                      source_.max_rings())));
    };
    map_in_order(orders.size(), count, [&](const auto& row) {
      has_long_term =
          has_long_term || remark_on_length(context, row.first, row.second.front().total.size());
      table.write_order(row.first, row.second);
    });
    table.close();
    return exit_code::done;
  }

  [[nodiscard]] int count_over_groups(const Context& context, const Question& question) const {
    const GroupOptions& options = source_.group();
    if (given("--max-rings"))
      throw InputError("a count over a group lists no rings, so it needs no --max-rings");
    if (by_group_) return count_by_group(context, question);
    if (!options.is_all()) {
      const engine::Cayley group = options.single(context.console);
      const std::vector<Count> counts = engine::count(
          group, question,
          given("--method") ? method_named(method_) : engine::quickest_method(question));
      io::CountTable table(context.out, context.format, fragment(), {group.group->table.order()},
                           question, group.group->name);
      table.write_order(group.group->table.order(), io::to_text(counts));
      table.close();
      return exit_code::done;
    }
    if (given("--method") && method_ != "structural")
      throw InputError("only the structural method counts --over all");
    const std::vector<std::vector<GivenGroup>> all = options.groups();
    std::vector<int> orders(all.size());
    std::ranges::transform(all, orders.begin(), [](const auto& groups) {
      return static_cast<int>(groups.front().table.size());
    });
    remark_on_gaps(context, orders);
    const engine::SearchOptions search = options.search_options(context.console);
    io::CountTable table(context.out, context.format, fragment(), orders, question, "all");
    for (std::size_t i = 0; i < all.size(); ++i) {
      const Watch watch = context.console.watch(fmt::format("n = {}", orders[i]));
      table.write_order(
          orders[i], io::to_text(engine::count_together(all[i], question, false, search).counts));
    }
    table.close();
    return exit_code::done;
  }

  [[nodiscard]] int count_by_group(const Context& context, const Question& question) const {
    if (context.format == Format::bfile)
      throw InputError("the format bfile has one value for each order, so no --by-group");
    const GroupOptions& options = source_.group();
    for (const Family family : question.families) {
      if (family != Family::digraphs && family != Family::graphs)
        throw InputError("--by-group has the digraphs and the graphs, and no other --family");
    }
    std::vector<io::OrderFigures> orders;
    if (options.is_all()) {
      const engine::SearchOptions search = options.search_options(context.console);
      for (const std::vector<GivenGroup>& groups : options.groups()) {
        const engine::OrderCounts counts =
            engine::count_together(groups, {{Family::digraphs, Family::graphs}}, true, search);
        orders.push_back({counts.groups.front().order, counts.groups, counts.isomorphism_classes,
                          counts.counts[0].total, counts.counts[1].total, question.families});
      }
    } else {
      const GroupFigures one = engine::figures_of(options.single(context.console));
      orders.push_back({one.order,
                        {one},
                        static_cast<std::size_t>(one.isomorphism_classes),
                        one.digraphs,
                        one.graphs,
                        question.families});
    }
    io::write_group_figures(context.out, context.format, fragment(), orders, options.is_all());
    return exit_code::done;
  }

  void check_load_method() const {
    if (source_.loads() && given("--method") && method_ != "structural") {
      throw InputError("--load gives rings to the structural method, so it excludes --method " +
                       method_);
    }
  }

  [[nodiscard]] Method chosen_method() const {
    const bool needs_rings = by_aut_order_ || !question_.where().is_empty();
    if (needs_rings && given("--method") && method_ != "structural") {
      throw InputError(
          "only the structural method counts with --where or --by-aut-order, so they exclude "
          "--method " +
          method_);
    }
    if (needs_rings || source_.loads() || method_ == "structural") return Method::structural;
    if (given("--max-rings")) throw InputError("--max-rings is for --method structural");
    return given("--method") ? method_named(method_) : Method::multiplier;
  }

  RingSourceOptions source_;
  QuestionOptions question_;
  bool by_valency_ = false;
  bool by_aut_order_ = false;
  bool by_group_ = false;
  int valency_ = 0;
  std::string method_;
};

}  // namespace

std::unique_ptr<Command> count_command(CLI::App& program) {
  return std::make_unique<CountCommand>(program);
}

}  // namespace slattice::app
