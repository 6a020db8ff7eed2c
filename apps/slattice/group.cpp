// slattice group: which group a name or a table is, before a long run over it.
#include "slattice/io/read/group.hpp"
#include "command.hpp"
#include "slattice/engine/groups.hpp"
#include "slattice/io/write/group_summary.hpp"
#include "source_options.hpp"

namespace slattice::app {
namespace {

class GroupCommand : public Command {
 public:
  explicit GroupCommand(CLI::App& program)
      : Command(program, {"group",
                          "A group's order, automorphisms and elements, and its number in GAP",
                          {Format::text, Format::json},
                          {"slattice group D8", "slattice group '(1,2,3),(1,2)' --json"}}),
        group_(parser_) {
    parser_.add_option("GROUP", text_, "The same as --over")
        ->type_name("")
        ->excludes("--over", "--table");
  }

 private:
  int run(const Context& context) override {
    if (!given("GROUP") && !group_.is_given())
      throw InputError("give a group, or its table with --table");
    const engine::Source source =
        engine::source_of(given("GROUP") ? io::parse_group(text_) : group_.read());
    remark_on_group(context.console, source);
    io::write_group_summary(
        context.out, context.format, engine::summary_of(source, io::small_group_numbers),
        context.format == Format::json ? source.group->table.rows() : BasicSets());
    return exit_code::done;
  }

  GroupOptions group_;
  std::string text_;
};

}  // namespace

std::unique_ptr<Command> group_command(CLI::App& program) {
  return std::make_unique<GroupCommand>(program);
}

}  // namespace slattice::app
