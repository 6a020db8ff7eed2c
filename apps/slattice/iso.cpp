// slattice iso: whether two circulants are isomorphic.
#include "circulant_options.hpp"
#include "command.hpp"
#include "slattice/engine/circulants.hpp"
#include "slattice/io/write/inspection.hpp"

namespace slattice::app {
namespace {

class IsoCommand : public Command {
 public:
  explicit IsoCommand(CLI::App& program)
      : Command(program,
                {"iso",
                 "Decide whether two circulants are isomorphic, and give the vertex map",
                 {Format::text, Format::json},
                 {"slattice iso 'Cay(8,{1,2,5})' 'Cay(8,{1,5,6})'", "slattice iso --n 9 1,3 1,6"}}),
        circulants_(parser_) {
    parser_.add_option("A", first_, "A circulant in any notation; - reads a line of stdin")
        ->type_name("")
        ->required();
    parser_.add_option("B", second_, "Another")->type_name("")->required();
  }

 private:
  int run(const Context& context) override {
    const LabelledCirculant a = circulants_.read(first_);
    const LabelledCirculant b = circulants_.read(second_);
    const Comparison comparison = engine::compare(a, b);
    io::write_comparison(context.out, context.format, comparison);
    return comparison.isomorphic ? exit_code::done : exit_code::no;
  }

  CirculantOptions circulants_;
  std::string first_, second_;
};

}  // namespace

std::unique_ptr<Command> iso_command(CLI::App& program) {
  return std::make_unique<IsoCommand>(program);
}

}  // namespace slattice::app
