// slattice verify: the methods against each other.
#include "command.hpp"

#include <fmt/format.h>

#include "options.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/engine/requests/counts.hpp"
#include "slattice/io/write/certificate.hpp"
#include "slattice/io/write/names.hpp"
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
                           "slattice verify --over A4 --thorough --certificate a4.g",
                           "slattice verify --load z27.json"}}) {
    add_subject(parser_, request_, fmt::format("The orders (default: {})", default_orders));
    add_shard(parser_, request_);
    add_families(parser_, request_, "One family, several with commas, or all (default)");
    add_graph_choice(parser_, request_);
    add_colours(parser_, request_);
    add_group_method(parser_, request_, {"auto", "nauty"},
                     "By formula (default), or also by nauty on every ring");
    parser_.add_flag("--thorough", request_.thorough,
                     "Also find and count the rings over a group by a plain, separate search");
    parser_.add_option("--certificate", certificate_, "Write evidence for check.g, if all agrees")
        ->type_name("FILE");
    parser_.add_flag("--by-valency")->description("Has no effect: every valency is compared");
  }

 private:
  static constexpr std::string_view default_orders = "1..32,49,64,81,125";
  static constexpr std::string_view thorough_orders = "1..32";

  int run(const Context& context) override {
    request_.certificate = given("--certificate");
    request_.keep_apart({"--shard", request_.shard.has_value()},
                        {{"--certificate", request_.certificate}});
    if (request_.certificate && (certificate_.empty() || certificate_ == "-"))
      request_.refuse("--certificate needs the name of a file");
    if (given("--output") && certificate_ == parser_.get_option("--output")->results().back())
      request_.refuse("--certificate and --output name the same file");
    if (writes_shard(context)) return exit_code::done;
    if (!request_.subject.is_given() && !request_.certificate)
      request_.subject.orders = request_.thorough ? thorough_orders : default_orders;
    const engine::CountPlan plan = engine::plan_verification(request_);
    std::optional<io::Output> certificate;  // opened first, so that a bad name costs no time
    if (request_.certificate) certificate.emplace(certificate_);
    if (!agrees(context, plan)) return exit_code::no;
    if (certificate) {
      io::write_certificate(*certificate, engine::certificate(request_, plan), command_line());
      certificate->commit();
    }
    return exit_code::done;
  }

  [[nodiscard]] std::string command_line() const {
    std::string line = "slattice verify";
    for (const CLI::Option* option : parser_.get_options()) {
      for (const std::string& value : option->results()) {
        line += fmt::format(" {}", option->get_name());
        if (option->get_items_expected_min() > 0) line += fmt::format(" {}", io::shell_word(value));
      }
    }
    return line;
  }

  [[nodiscard]] bool agrees(const Context& context, const engine::CountPlan& plan) const {
    io::Verdict verdict(context.out, context.format);
    const auto compare = [&](std::size_t i) {
      std::vector<Verification> reports;
      const auto verify = [&](const engine::Source& part) {
        const Watch watch = context.console.watch(part.setting.name);
        reports.push_back(engine::verify(request_, plan, part));
      };
      plan.sources[i].is_pooled ? verify(plan.sources[i])
                                : engine::for_each_part(plan.sources[i], verify);
      return reports;
    };
    const auto write = [&](const std::vector<Verification>& reports) {
      for (const Verification& report : reports) verdict.write_order(report);
    };
    map_in_order(plan.sources.size(), compare, write, 64);
    return verdict.close();
  }

  std::string certificate_;
};

}  // namespace

std::unique_ptr<Command> verify_command(CLI::App& program) {
  return std::make_unique<VerifyCommand>(program);
}

}  // namespace slattice::app
