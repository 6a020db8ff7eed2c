// slattice inspect: all about one circulant.
#include "circulant_options.hpp"
#include "command.hpp"
#include "slattice/engine/circulants.hpp"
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
    parser_.add_option("CIRCULANT", first_word_, "In any notation; - reads a line of stdin")
        ->type_name("")
        ->required();
    // Apart from the first, as CLI11 would take the brackets off a line of graph6 such as [...].
    parser_.add_option("ELEMENTS", other_words_, "The rest of a bare list such as 1 2 5")
        ->type_name("");
  }

 private:
  int run(const Context& context) override {
    std::string line = first_word_;
    for (const std::string& word : other_words_) line += ' ' + word;
    const LabelledCirculant input = circulants_.read(line);
    io::write_inspection(context.out, context.format, engine::inspect(input.circulant),
                         input.vertices);
    return exit_code::done;
  }

  CirculantOptions circulants_;
  std::string first_word_;
  std::vector<std::string> other_words_;
};

}  // namespace

std::unique_ptr<Command> inspect_command(CLI::App& program) {
  return std::make_unique<InspectCommand>(program);
}

}  // namespace slattice::app
