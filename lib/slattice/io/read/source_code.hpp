// GAP or Magma source, in pieces for the lexer: without its comments, and with wrapped lines
// joined.
#pragma once

#include "slattice/io/read/lexer.hpp"
#include "slattice/io/read/text_input.hpp"

namespace slattice::io {

class SourceCode {
 public:
  explicit SourceCode(TextInput& input) : input_(input) {}

  /// The rest of a line; of a very long one, a part that ends with a comma. Empty at the end.
  std::string_view next_piece();

  /// Where that piece starts.
  [[nodiscard]] std::int64_t line() const { return line_; }

 private:
  int next_character();
  /// Returns what it has passed.
  std::string skip_past(std::string_view end);
  /// Whether what starts with this character, which is taken, is a comment to the end of its line.
  bool starts_comment(int c);
  void copy_string();

  TextInput& input_;
  std::string piece_;
  std::int64_t line_ = 1;
};

/// All the pieces in UTF-8, each on the line that it had.
std::string code_of(ByteSource source);

}  // namespace slattice::io
