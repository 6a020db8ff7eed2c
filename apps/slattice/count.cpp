// slattice count: the number of circulants, by any of the three methods.
#include "bfile.hpp"
#include "command.hpp"
#include "options.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/engine/counts.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/write/count_table.hpp"

namespace slattice::app {
namespace {

class CountCommand : public Command {
 public:
  explicit CountCommand(CLI::App& program)
      : Command(program, {"count",
                          "The number of circulants up to isomorphism",
                          {Format::text, Format::json, Format::csv, Format::bfile, Format::latex},
                          {"slattice count --n 27 --family graphs",
                           "slattice count --n 1..100 --family all -o counts.csv",
                           "slattice count --n 16 --by-valency --method structural"}}),
        source_(parser_, "The orders, such as 27, 3^3, 1..100 or 8,27,125"),
        question_(parser_, "One family, several with commas, or all (default: digraphs,graphs)") {
    parser_.add_flag("--by-valency", by_valency_, "A count for each valency");
    parser_
        .add_flag("--by-aut-order", by_aut_order_,
                  "A count for each order of the automorphism group")
        ->excludes("--by-valency");
    add_choice(parser_, "--method", method_, {"multiplier", "structural", "exhaustive"},
               "Default: multiplier, or structural with --load, --where or --by-aut-order");
  }

 private:
  int run(const Context& context) override {
    const Method method = chosen_method();
    const std::optional<engine::Rings> dataset = source_.load_complete(context.console);
    Question question =
        question_.question({Family::digraphs, Family::graphs}, dataset, context.console);
    question.by_valency = by_valency_;
    question.by_aut_order = by_aut_order_;
    if (context.format == Format::bfile && by_aut_order_)
      throw InputError("the format bfile has one value for each order, so no --by-aut-order");
    if (context.format == Format::bfile && (by_valency_ || question.families.size() > 1)) {
      throw InputError(
          by_valency_ ? "the format bfile has one value for each order, so no --by-valency"
                      : "the format bfile has one value for each order, so it needs one --family");
    }
    const OrderLimit& limit = method == Method::structural ? limits::rings
                              : by_valency_                ? limits::by_valency
                                                           : limits::totals;
    const std::vector<int> orders =
        dataset ? std::vector{dataset->n} : io::parse_orders(source_.orders(), limit);
    if (!dataset) engine::check_limits(orders, question, method, source_.max_rings());

    remark_on_gaps(context, orders);
    bool has_long_term = false;
    io::CountTable table(context.out, context.format, fragment(), orders, question);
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

  [[nodiscard]] Method chosen_method() const {
    if (source_.loads() && given("--method") && method_ != "structural") {
      throw InputError("--load gives rings to the structural method, so it excludes --method " +
                       method_);
    }
    const bool needs_rings = by_aut_order_ || !question_.where().is_empty();
    if (needs_rings && given("--method") && method_ != "structural") {
      throw InputError(
          "only the structural method counts with --where or --by-aut-order, so they exclude "
          "--method " +
          method_);
    }
    if (needs_rings || source_.loads() || method_ == "structural") return Method::structural;
    if (given("--max-rings")) throw InputError("--max-rings is for --method structural");
    return method_ == "exhaustive" ? Method::exhaustive : Method::multiplier;
  }

  RingSourceOptions source_;
  QuestionOptions question_;
  bool by_valency_ = false;
  bool by_aut_order_ = false;
  std::string method_;
};

}  // namespace

std::unique_ptr<Command> count_command(CLI::App& program) {
  return std::make_unique<CountCommand>(program);
}

}  // namespace slattice::app
