// slattice verify: the methods against each other.
#include "command.hpp"
#include "options.hpp"
#include "slattice/automorphisms/groups.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/read/stored_figures.hpp"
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
                           "slattice verify --load z27.json"}}),
        source_(parser_, fmt::format("The orders (default: {})", default_orders)),
        question_(parser_, "One family, several with commas, or all (default)") {
    add_choice(parser_, "--groups", groups_, {"auto", "nauty"},
               "By formula (default), or also by nauty on every ring");
    parser_.add_flag("--by-valency")->description("Has no effect: every valency is compared");
  }

 private:
  static constexpr std::string_view default_orders = "1..32,49,64,81,125";

  int run(const Context& context) override {
    const std::optional<io::Dataset> dataset = source_.load_complete();
    const verify::Question question =
        question_.question({all_families.begin(), all_families.end()}, dataset, context.console);
    const automorphisms::Backend backend =
        groups_ == "nauty" ? automorphisms::Backend::nauty : automorphisms::Backend::automatic;
    io::Verdict verdict(context.out, context.format);
    if (dataset) {
      verdict.write_order(verify_dataset(*dataset, question, backend));
      return verdict.close() ? exit_code::done : exit_code::no;
    }
    const std::vector<int> orders =
        io::parse_orders(source_.is_given() ? source_.orders() : default_orders,
                         groups_ == "nauty" ? limits::nauty_rings : limits::rings);
    const sring::Scope scope = question.scope(source_.max_rings());
    sring::check_within_reach(orders, scope);
    const auto compare = [&](std::size_t i) {
      const Watch watch = context.console.watch(fmt::format("n = {}", orders[i]));
      return verify::verify_rings(sring::enumerate(orders[i], scope), question, backend);
    };
    map_in_order(
        orders.size(), compare,
        [&](const verify::OrderReport& report) { verdict.write_order(report); }, 64);
    return verdict.close() ? exit_code::done : exit_code::no;
  }

  /// The count runs on the stored indices, so that a wrong one shows what it does.
  static verify::OrderReport verify_dataset(const io::Dataset& dataset,
                                            const verify::Question& question,
                                            automorphisms::Backend backend) {
    const std::vector<Groups> groups = automorphisms::groups_of(dataset.rings, backend);
    std::vector<std::int64_t> indices = automorphisms::indices_in(groups);
    for (std::size_t i = 0; i < indices.size(); ++i) {
      const std::int64_t stored = dataset.stored[i].index.value_or(0);
      if (stored >= 1 && stored <= dataset.rings.n()) indices[i] = stored;
    }
    verify::OrderReport report = verify::compare_methods(dataset.rings, indices, question);
    const std::vector<std::string> wrong = io::wrong_figures(dataset, groups);
    report.faults.insert(report.faults.begin(), wrong.begin(), wrong.end());
    return report;
  }

  RingSource source_;
  QuestionOptions question_;
  std::string groups_;
};

}  // namespace

std::unique_ptr<Command> verify_command(CLI::App& program) {
  return std::make_unique<VerifyCommand>(program);
}

}  // namespace slattice::app
