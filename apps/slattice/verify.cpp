// slattice verify: the methods against each other.
#include "command.hpp"
#include "options.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/engine/counts.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/write/verdict.hpp"

namespace slattice::app {
namespace {

class VerifyCommand : public Command {
 public:
  explicit VerifyCommand(CLI::App& program)
      : Command(program, {"verify",
                          "Run the methods side by side and compare every coefficient",
                          {Format::text, Format::json},
                          {"slattice verify", "slattice verify --n 36..40 --groups nauty",
                           "slattice verify --over A4", "slattice verify --load z27.json"}}),
        source_(parser_, fmt::format("The orders (default: {})", default_orders)),
        question_(parser_, "One family, several with commas, or all (default)") {
    add_choice(parser_, "--groups", groups_, {"auto", "nauty"},
               "By formula (default), or also by nauty on every ring");
    parser_.add_flag("--by-valency")->description("Has no effect: every valency is compared");
  }

 private:
  static constexpr std::string_view default_orders = "1..32,49,64,81,125";

  int run(const Context& context) override {
    if (source_.group().write_shard(context)) return exit_code::done;
    const std::optional<engine::Rings> dataset = source_.load_complete(context.console);
    Question question =
        question_.question({all_families.begin(), all_families.end()}, dataset, context.console);
    const bool is_over_group =
        source_.group().is_given() || (dataset && engine::group_of(*dataset));
    if (is_over_group && (question_.asks_for_all() || !given("--family")))
      std::erase_if(question.families, is_self_complementary);
    const GroupMethod backend = group_method(groups_);
    io::Verdict verdict(context.out, context.format);
    if (dataset) {
      if (backend == GroupMethod::nauty) nauty_option_limit.check(dataset->n);
      remark_on_nauty(context.console, backend, *dataset);
      verdict.write_order(engine::verify(*dataset, question, backend));
      return verdict.close() ? exit_code::done : exit_code::no;
    }
    if (is_over_group) {
      source_.group().for_each_group(context.console, [&](const engine::Cayley& group) {
        verdict.write_order(engine::verify(group, question));
      });
      return verdict.close() ? exit_code::done : exit_code::no;
    }
    const std::vector<int> orders =
        io::parse_orders(source_.is_given() ? source_.orders() : default_orders,
                         groups_ == "nauty" ? nauty_option_limit : limits::rings);
    const RingOptions scope = question.scope(source_.max_rings());
    engine::check_within_reach(orders, scope);
    const auto compare = [&](std::size_t i) {
      const Watch watch = context.console.watch(fmt::format("n = {}", orders[i]));
      const engine::Rings rings = engine::rings_over(orders[i], scope);
      remark_on_nauty(context.console, backend, rings);
      return engine::verify(rings, question, backend);
    };
    map_in_order(
        orders.size(), compare, [&](const Verification& report) { verdict.write_order(report); },
        64);
    return verdict.close() ? exit_code::done : exit_code::no;
  }

  RingSourceOptions source_;
  QuestionOptions question_;
  std::string groups_;
};

}  // namespace

std::unique_ptr<Command> verify_command(CLI::App& program) {
  return std::make_unique<VerifyCommand>(program);
}

}  // namespace slattice::app
