// Turns bytes into plain text: ASCII, with line feeds. Every reader sees only that.
//
// UTF-16 and UTF-32 are recognised by a byte-order mark or by their zero bytes; anything else is
// UTF-8 or a legacy code page. No format that we read gives meaning to other characters, so the
// code page does not matter: typographic spaces, minus signs and angle brackets become their ASCII
// forms, and the rest becomes DEL, which is at home only in strings, comments and header lines.
#pragma once

#include <string>
#include <string_view>

namespace slattice::io {

class Decoder {
 public:
  /// Appends the text of the next bytes. Throws an InputError if they are no text.
  void decode(std::string_view bytes, bool is_last, std::string& text);

 private:
  void detect_encoding();
  std::size_t decode_narrow(bool is_last, std::string& text);
  std::size_t decode_wide(std::string& text);
  void append(char32_t character, std::string& text);

  std::string pending_;
  std::size_t unit_ = 0;  // bytes in a code unit, once known
  bool big_endian_ = false;
  bool after_return_ = false;
};

/// For a command-line argument.
std::string plain_text(std::string_view bytes);

constexpr bool is_digit(int c) {
  return c >= '0' && c <= '9';
}

constexpr bool is_letter(int c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

constexpr bool is_space(int c) {
  return c == ' ' || c == '\t' || c == '\n';
}

std::string_view trimmed(std::string_view text);

}  // namespace slattice::io
