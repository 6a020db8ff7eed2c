// slattice inspect: all about one circulant.
#include "command.hpp"
#include "options.hpp"
#include "slattice/io/write/inspection.hpp"

namespace slattice::app {
namespace {

class InspectCommand : public Command {
 public:
  explicit InspectCommand(CLI::App& program)
      : Command(program,
                {"inspect",
                 "One circulant's canonical form, key, S-ring and automorphism group order",
                 {Format::text, Format::json},
                 {"slattice inspect 'C16(1,2,7)'", "slattice inspect --n 8 1,2,5 --json"}}),
        circulants_(parser_) {
    parser_.add_option("CIRCULANT", words_, "In any notation; - reads a line of stdin")
        ->type_name("")
        ->required();
  }

 private:
  int run(const Context& context) override {
    // A bare list such as 1 2 5 may come as several arguments.
    const circulant::LabelledCirculant input = circulants_.read(CLI::detail::join(words_, " "));
    io::write_inspection(context.out, context.format, circulant::inspect(input.circulant),
                         input.vertices);
    return exit_code::done;
  }

  CirculantOptions circulants_;
  std::vector<std::string> words_;
};

}  // namespace

std::unique_ptr<Command> inspect_command(CLI::App& program) {
  return std::make_unique<InspectCommand>(program);
}

}  // namespace slattice::app
