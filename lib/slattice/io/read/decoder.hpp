// Turns bytes into plain text: ASCII, with line feeds. Every reader sees only that.
//
// UTF-16 and UTF-32 are recognised by a byte-order mark or by their zero bytes, and iconv reads
// them; anything else is UTF-8 or a legacy code page. No format that we read gives meaning to other
// characters, so the code page does not matter: typographic spaces, signs, quotes, brackets and
// digits become their ASCII forms, and the rest becomes DEL, which is at home only in strings,
// comments and header lines.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "slattice/io/text.hpp"

namespace slattice::io {

class Decoder {
 public:
  /// Verbatim text keeps its characters and line ends, for a reader that copies lines. Only UTF-16
  /// and UTF-32 become UTF-8, and a lone CR becomes LF. plain_view() does the rest, piece by piece.
  ///
  /// Spelled text is plain, but has U+03C1 and the like in place of DEL, so that names stay apart.
  /// Escaped text has JSON's escape before each DEL, so that the names in a dataset stay whole.
  enum class Mode { plain, spelled, escaped, verbatim };

  explicit Decoder(Mode mode = Mode::plain) : mode_(mode) {}

  /// For text that has been through a verbatim decoder, or is an argument.
  static Decoder of_narrow_text() {
    Decoder decoder;
    decoder.knows_encoding_ = true;
    return decoder;
  }

  /// Appends the text of the next bytes. Throws an InputError if they are no text.
  void decode(std::string_view bytes, bool is_last, std::string& text);

 private:
  void detect_encoding(std::string_view start);
  std::string narrowed(std::string_view bytes);
  std::size_t decode_narrow(bool is_last, std::string& text);

  void append_byte(char byte, std::string& text);

  void append(char32_t character, std::string& text);

  Mode mode_;
  bool knows_encoding_ = false;
  std::shared_ptr<void> converter_;  // iconv's, for UTF-16 and UTF-32
  std::size_t unit_ = 1;             // bytes in a code unit
  std::string undecoded_;            // what is not yet narrow text
  std::string pending_;              // the start of a character in UTF-8
  bool after_return_ = false;
  bool after_subscript_ = false;
  bool after_superscript_ = false;
};

/// The same text if it is plain already, or else its plain form in `storage`.
std::string_view plain_view(std::string_view narrow_text, std::string& storage);

/// For a short text in any encoding.
std::string plain_text(std::string_view bytes);

}  // namespace slattice::io
