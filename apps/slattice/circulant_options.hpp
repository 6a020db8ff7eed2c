// The options that say how circulants and Cayley graphs are read.
#pragma once

#include <CLI/CLI.hpp>
#include <optional>
#include <string>

#include "options.hpp"
#include "slattice/io/read/circulant_file.hpp"

namespace slattice::app {

class CirculantOptions {
 public:
  /// `order` is the option --n, if the command has it already.
  explicit CirculantOptions(CLI::App& parser, CLI::Option* order = nullptr);

  /// From now on Cayley graphs are read too, with the request's group for a bare set. With
  /// `needs_braces`, any other text is a graph.
  void take_groups(const engine::Request& request, bool needs_braces = false);

  /// The same, for a command that has no --over, --table and --first-element yet.
  void add_groups(engine::Request& request, bool needs_braces = false);

  /// From now on colourings are read too.
  void take_colourings() { takes_colourings_ = true; }

  /// The first call reads the group.
  [[nodiscard]] const io::ReadRules& options();

  /// Reads an argument; "-" stands for the next graph of standard input.
  GivenGraph read_graph(const std::string& argument);
  /// The same, if it is a circulant or is given as a Cayley graph.
  LabelledCirculant read(const std::string& argument);

  /// The graphs of a file, which must hold exactly this many.
  [[nodiscard]] std::vector<GivenGraph> read_file(const std::string& path, std::size_t count);

 private:
  /// Remarks on the graph's doubt, if it has one. `place` says where the graph stood.
  [[nodiscard]] GivenGraph accept(GivenGraph graph, std::string_view place) const;
  void remark(std::string_view message) const;

  const engine::Request* request_ = nullptr;
  bool needs_braces_ = false;
  bool takes_colourings_ = false;
  std::optional<io::ReadRules> rules_;
  CLI::App& parser_;
  std::string order_, from_;
  int jump_ = 0;
  ReadOptions options_;
  CLI::Option* n_;
  std::optional<io::CirculantFile> standard_input_;
};

/// How messages name an argument.
std::string place_of(const std::string& argument);

}  // namespace slattice::app
