// The options that say how circulants are read.
#pragma once

#include <CLI/CLI.hpp>
#include <optional>
#include <string>

#include "slattice/io/read/circulant_file.hpp"

namespace slattice::app {

class CirculantOptions {
 public:
  /// `order` is the option --n, if the command has it already.
  explicit CirculantOptions(CLI::App& parser, CLI::Option* order = nullptr);

  [[nodiscard]] ReadOptions options() const;

  /// Reads an argument; "-" stands for the next circulant of standard input.
  LabelledCirculant read(const std::string& argument);

  /// The circulants of a file, which must hold exactly this many.
  [[nodiscard]] std::vector<LabelledCirculant> read_file(const std::string& path,
                                                         std::size_t count) const;

 private:
  [[nodiscard]] io::ReadRules rules() const;

  /// Remarks on the graph's doubt, if it has one. `place` says where the graph stood.
  [[nodiscard]] LabelledCirculant accept(const GivenGraph& graph, std::string_view place) const;

  const CLI::App& parser_;
  std::string order_, from_;
  int jump_ = 0;
  ReadOptions options_;
  CLI::Option* n_;
  std::optional<io::CirculantFile> standard_input_;
};

}  // namespace slattice::app
