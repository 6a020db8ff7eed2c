#include "slattice/io/read/source_code.hpp"

#include "slattice/base/errors.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {

// GAP wraps long lines with a backslash, even within a number.
int SourceCode::next_character() {
  int c = input_.sbumpc();
  for (; c == '\\' && (input_.sgetc() == '\n' || input_.peek(2) == "\r\n"); c = input_.sbumpc())
    skip_past("\n");
  return c;
}

std::string SourceCode::skip_past(std::string_view end) {
  std::string passed;
  while (input_.sgetc() != EOF && !passed.ends_with(end))
    passed += static_cast<char>(input_.sbumpc());
  return passed;
}

// Markdown's backticks may make a fence, or stand around a ring.
bool SourceCode::starts_comment(int c) {
  if (c != '#' && c != '`') return c == '/' && input_.sgetc() == '/';
  std::string_view ahead = input_.peek(80);
  return c == '#' ? is_comment('#' + std::string(ahead)) : !may_hold_ring(take_line(ahead));
}

void SourceCode::copy_string() {
  for (int c = 0; c != '"' && (c = next_character()) != EOF;) {
    piece_ += static_cast<char>(c);
    if (c == '\\' && input_.sgetc() != EOF) piece_ += static_cast<char>(input_.sbumpc());
  }
}

std::string_view SourceCode::next_piece() {
  constexpr std::size_t long_piece = std::size_t{1} << 16U;
  piece_.clear();
  for (int c = 0; (c = next_character()) != EOF;) {
    if (starts_comment(c)) {
      skip_past("\n");
      c = '\n';
    } else if (c == '/' && input_.sgetc() == '*') {
      if (const std::string comment = skip_past("*/");
          !comment.ends_with("*/") && may_hold_ring(comment))
        throw InputError("a comment starts with /* and is not closed");
      c = ' ';
    } else if (c == '`') {
      c = ' ';
    }
    if (piece_.empty() && is_space(c)) continue;
    if (piece_.empty()) line_ = input_.line();
    if (c == '\n') break;
    piece_ += static_cast<char>(c);
    if (c == '"') copy_string();
    if (c == ',' && piece_.size() > long_piece) break;
  }
  return piece_;
}

std::string code_of(ByteSource source) {
  TextInput input(std::move(source), Decoder::Mode::verbatim);
  SourceCode code(input);
  std::string text;
  for (std::int64_t line = 1; true; line = code.line()) {
    const std::string_view piece = code.next_piece();
    if (piece.empty()) return text;
    text.append(code.line() - line, '\n').append(piece);
  }
}

}  // namespace slattice::io
