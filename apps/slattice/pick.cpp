// slattice pick: the lines of a file that hold a circulant, unchanged.
#include "circulant_options.hpp"
#include "filter.hpp"
#include "options.hpp"
#include "slattice/engine/circulants.hpp"
#include "slattice/io/write/circulants.hpp"

namespace slattice::app {
namespace {

class PickCommand : public Command {
 public:
  explicit PickCommand(CLI::App& program)
      : Command(program, {"pick",
                          "Copy the lines of a file that hold a circulant, under their header",
                          {Format::text},
                          {"slattice pick --unique table.csv -o classes.csv",
                           "nauty-geng 8 | slattice pick"},
                          true}),
        circulants_(parser_) {
    parser_.add_option("INPUT", path_, "A list, a table or graphs (default: stdin)")
        ->type_name("FILE");
    add_where(parser_, where_);
    parser_.add_flag("--unique", unique_, "Only the first of each isomorphism class");
  }

 private:
  int run(const Context& context) override {
    const auto step = [&](const io::Record& record, Filtered& result) {
      const std::optional<Circulant> circulant = engine::find_circulant(record.graph);
      result.is_left_out = !circulant;
      if (!circulant) return;
      if (!engine::satisfies(*circulant, where_)) return;
      if (unique_)
        result.key = io::circulant_text({circulant->n, engine::canonical_set(*circulant)});
      result.text.append(record.text).append(record.text.ends_with('\n') ? "" : "\n");
    };
    const Tally tally = run_filter(context, path_, circulants_.options(), {step, unique_, true});
    if (tally.left_out > 0) {
      context.console.remark(
          fmt::format("left out {} {} not circulant", tally.left_out,
                      tally.left_out == 1 ? "graph that is" : "graphs that are"));
    }
    keep_old_file_ = tally.bad > 0;
    return keep_old_file_ ? exit_code::bad_input : exit_code::done;
  }

  CirculantOptions circulants_;
  std::string path_ = "-";
  bool unique_ = false;
  Where where_;
};

}  // namespace

std::unique_ptr<Command> pick_command(CLI::App& program) {
  return std::make_unique<PickCommand>(program);
}

}  // namespace slattice::app
