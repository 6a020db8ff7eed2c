// slattice classify: the verdicts on a group, each "no" with its witness.
#include "slattice/engine/requests/classify.hpp"

#include "command.hpp"
#include "options.hpp"
#include "slattice/io/write/classification.hpp"

namespace slattice::app {
namespace {

class ClassifyCommand : public Command {
 public:
  explicit ClassifyCommand(CLI::App& program)
      : Command(program,
                {"classify",
                 "Whether a group is Schur, CI, DCI or separable, and its indices, with witnesses",
                 {Format::text, Format::json, Format::csv, Format::latex, Format::gap},
                 {"slattice classify --over Z4xZ4", "slattice classify --over A4 --format latex",
                  "slattice classify --over all --n 1..16 -o verdicts.csv"}}) {
    add_groups(parser_, request_, "The orders: of Z_n, or with --over all of every group");
    add_search(parser_, request_);
    add_shard(parser_, request_);
    add_names();
  }

 private:
  int run(const Context& context) override {
    if (writes_shard(context, true)) return exit_code::done;
    io::write_classifications(context.out, context.style, engine::classify(request_));
    return exit_code::done;
  }
};

}  // namespace

std::unique_ptr<Command> classify_command(CLI::App& program) {
  return std::make_unique<ClassifyCommand>(program);
}

}  // namespace slattice::app
