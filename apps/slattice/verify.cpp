// slattice verify: the methods against each other.
#include "command.hpp"

#include <fmt/format.h>

#include "options.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/engine/counts.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/write/verdict.hpp"
#include "source_options.hpp"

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
    if (source_.write_shard(context)) return exit_code::done;
    const GroupMethod backend = group_method(groups_);
    const std::vector<engine::Source> sources = chosen_sources(context.console, backend);
    const Question question = question_.question({all_families.begin(), all_families.end()},
                                                 sources.front().file.get(), context.console);
    engine::check_within_reach(sources, {question.scope(0).symmetric_only, source_.max_rings()});
    io::Verdict verdict(context.out, context.format);
    const auto compare = [&](std::size_t i) {
      std::vector<Verification> reports;
      for_each_part(context.console, {sources[i]}, [&](const engine::Source& part) {
        reports.push_back(
            engine::verify(part, question, backend, source_.max_rings(), [&](std::size_t rings) {
              remark_on_nauty(context.console, backend, rings, part.setting.n);
            }));
      });
      return reports;
    };
    const auto write = [&](const std::vector<Verification>& reports) {
      for (const Verification& report : reports) verdict.write_order(report);
    };
    map_in_order(sources.size(), compare, write, 64);
    return verdict.close() ? exit_code::done : exit_code::no;
  }

  [[nodiscard]] std::vector<engine::Source> chosen_sources(Console& console,
                                                           GroupMethod backend) const {
    const OrderLimit& limit = backend == GroupMethod::nauty ? nauty_option_limit : limits::rings;
    std::vector<engine::Source> sources;
    if (source_.is_given()) {
      sources = source_.sources(console, limit);
    } else {
      for (const int n : io::parse_orders(default_orders, limit))
        sources.push_back(engine::source_of(n));
    }
    if (backend == GroupMethod::nauty) limit.check(sources.front().setting.n);
    return sources;
  }

  SourceOptions source_;
  QuestionOptions question_;
  std::string groups_;
};

}  // namespace

std::unique_ptr<Command> verify_command(CLI::App& program) {
  return std::make_unique<VerifyCommand>(program);
}

}  // namespace slattice::app
