// slattice canon: a canonical form for each line.
#include "advice.hpp"
#include "canon_filter.hpp"
#include "command.hpp"
#include "options.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/io/write/circulants.hpp"

namespace slattice::app {
namespace {

class CanonCommand : public Command {
 public:
  explicit CanonCommand(CLI::App& program)
      : Command(program, {"canon",
                          "A canonical form for each circulant of a file, one a line",
                          {Format::text, Format::graph6, Format::digraph6, Format::gap},
                          {"echo 'C16(2,3,5)' | slattice canon",
                           "slattice canon --unique found.g6 -o classes.txt"}}),
        circulants_(parser_) {
    parser_.add_option("INPUT", path_, "The circulants, one a line (default: stdin)")
        ->type_name("FILE");
    parser_.add_flag("--unique", unique_, "Each isomorphism class once");
  }

 private:
  int run(const Context& context) override {
    const std::string name = io::source_name(path_);
    const CanonOptions options{circulants_.bare_sets(), context.format, unique_};
    CanonOutputs outputs;
    outputs.write = [&](std::string_view lines, std::int64_t lines_read) {
      context.out.write(lines);
      context.out.flush();
      report_progress("lines", lines_read, 0);
    };
    outputs.refuse = [&](std::int64_t line, const std::exception_ptr& cause) {
      keep_old_file_ = true;
      try {
        std::rethrow_exception(cause);
      } catch (const Error& error) {
        context.console.error(fmt::format("{}: line {}: {}", name, line, with_advice(error)));
      }
    };
    outputs.skip_header = [&](std::int64_t first, std::int64_t last) {
      context.console.remark(
          first == last ? fmt::format("{}: skipped line {} as a header", name, first)
                        : fmt::format("{}: skipped lines {} to {} as a header", name, first, last));
    };
    io::TextInput input(io::file_source(path_));
    context.out.write(io::circulants_head(context.format));
    with_context(name, [&] { filter_canonical(input, options, outputs); });
    context.out.write(io::circulants_tail(context.format));
    return keep_old_file_ ? exit_code::bad_input : exit_code::done;
  }

  CirculantOptions circulants_;
  std::string path_ = "-";
  bool unique_ = false;
};

}  // namespace

std::unique_ptr<Command> canon_command(CLI::App& program) {
  return std::make_unique<CanonCommand>(program);
}

}  // namespace slattice::app
