// What all commands share: their common options, and what they are given to run with.
#pragma once

#include <CLI/CLI.hpp>
#include <memory>
#include <string>
#include <vector>

#include "console.hpp"
#include "process.hpp"
#include "slattice/engine/requests/request.hpp"
#include "slattice/io/write/format.hpp"
#include "slattice/io/write/output.hpp"

namespace slattice::app {

/// This option must work before the others are parsed, as they may be refused.
inline constexpr std::string_view messages_to_stdout = "--messages-to-stdout";

using io::Format;

struct Context {
  io::Output& out;
  Console& console;
  Format format;
  io::Style style;  ///< with that format
};

struct Description {
  std::string name;
  std::string summary;
  std::vector<Format> formats;
  std::vector<std::string> examples;
  bool copies_input = false;  ///< then the output has the format of the input, whatever its name
};

class Command {
 public:
  Command(CLI::App& program, const Description& description);
  Command(const Command&) = delete;
  Command& operator=(const Command&) = delete;
  virtual ~Command() = default;

  [[nodiscard]] const CLI::App& parser() const { return parser_; }
  [[nodiscard]] const Description& description() const { return description_; }

  /// After parsing: sets up the threads and the output, and runs. Returns the exit code.
  int execute();

 protected:
  [[nodiscard]] bool given(const std::string& option) const { return parser_.count(option) > 0; }

  /// Declares --names.
  void add_names();

  /// With --shard, writes that part of the search in place of the command's answer, and returns
  /// true.
  [[nodiscard]] bool writes_shard(const Context& context, bool is_survey = false) const;

  /// "0 = (0,0), 1 = (0,1), ...", as a remark for output that has no room for it.
  void remark_on_elements(const Setting& setting) const;

  /// Says which properties are left out, and how to get them.
  void remark_on_undecided(const std::vector<Property>& undecided) const;

  engine::Request request_;

  /// Set by a command whose failure must not replace an existing file.
  bool keep_old_file_ = false;

  CLI::App& parser_;

 private:
  virtual int run(const Context& context) = 0;

  [[nodiscard]] bool writes(Format format) const;
  [[nodiscard]] Format chosen_format() const;

  Description description_;
  std::string format_, output_;
  int threads_ = 0;
  bool quiet_ = false;
  io::Style style_;
};

std::vector<int> orders_of(const std::vector<engine::Source>& sources);

/// The program's parser with its commands attached.
struct Program {
  /// Declaring all options takes longer than a small count, so only the commands that
  /// these arguments may mean are attached. Without arguments, all are.
  explicit Program(const std::vector<std::string>& arguments = {});

  CLI::App parser;
  std::vector<std::unique_ptr<Command>> commands;
};

std::unique_ptr<Command> lattice_command(CLI::App& program);
std::unique_ptr<Command> rings_command(CLI::App& program);
std::unique_ptr<Command> scheme_command(CLI::App& program);
std::unique_ptr<Command> group_command(CLI::App& program);
std::unique_ptr<Command> classify_command(CLI::App& program);
std::unique_ptr<Command> closure_command(CLI::App& program);
std::unique_ptr<Command> count_command(CLI::App& program);
std::unique_ptr<Command> explain_command(CLI::App& program);
std::unique_ptr<Command> verify_command(CLI::App& program);
std::unique_ptr<Command> inspect_command(CLI::App& program);
std::unique_ptr<Command> iso_command(CLI::App& program);
std::unique_ptr<Command> recognise_command(CLI::App& program);
std::unique_ptr<Command> canon_command(CLI::App& program);
std::unique_ptr<Command> pick_command(CLI::App& program);
std::unique_ptr<Command> generate_command(CLI::App& program);
std::unique_ptr<Command> optimal_command(CLI::App& program);

}  // namespace slattice::app
