#include "slattice/io/read/decoder.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <bit>
#include <utility>

#include "slattice/base/errors.hpp"

namespace slattice::io {
namespace {

using namespace std::string_view_literals;

/// No branch in the loop, so that it is vectorised.
bool needs_no_change(std::string_view bytes) {
  unsigned char unusual = 0;
  for (const char c : bytes) {
    unusual |=
        static_cast<unsigned char>(static_cast<int>(static_cast<signed char>(c) < ' ') &
                                   static_cast<int>(c != '\n') & static_cast<int>(c != '\t'));
  }
  return unusual == 0;
}

/// Whether more bytes may yet make one character of these.
bool is_part_of_character(std::string_view bytes) {
  return std::ssize(bytes) < std::countl_one(static_cast<unsigned char>(bytes[0])) &&
         std::ranges::all_of(bytes.substr(1), [](unsigned char c) { return c >> 6U == 2; });
}

/// Spaces, dashes, quotes and full-width forms, which an editor may put in place of JSON's own.
bool is_typography(char32_t c) {
  return c == U'\u00A0' || (c >= U'\u2000' && c <= U'\u203F') || c == U'\u3000' || c >> 12U == 0xF;
}

/// As in a string of JSON, and with a DEL behind it.
void append_escape(char32_t character, std::string& text) {
  const unsigned high = character - 0x10000;
  text += character < 0x10000
              ? fmt::format("\\u{:04X}\x7F", static_cast<unsigned>(character))
              : fmt::format("\\u{:04X}\\u{:04X}\x7F", 0xD800 + (high >> 10U & 0x3FFU),
                            0xDC00 + (high & 0x3FFU));
}

}  // namespace

void Decoder::decode(std::string_view bytes, bool is_last, std::string& text) {
  if (!knows_encoding_) {
    undecoded_ += bytes;
    const bool is_short_line =
        undecoded_.size() > 1 && undecoded_.back() == '\n' && undecoded_[0] != 0;
    if (undecoded_.size() < 4 && !is_last && !is_short_line) return;
    const std::string start = std::exchange(undecoded_, {});
    detect_encoding(start);
    return decode(start, is_last, text);
  }
  std::string narrow;
  if (converter_) bytes = narrow = narrowed(bytes);
  if (pending_.empty() && !after_return_ && !after_subscript_ && !after_superscript_ &&
      needs_no_change(bytes)) {
    text += bytes;
  } else {
    pending_ += bytes;
    pending_.erase(0, decode_narrow(is_last, text));
  }
  if (is_last && mode_ == Mode::verbatim && std::exchange(after_return_, false)) text += '\n';
  if (is_last && !undecoded_.empty())
    throw InputError("the text ends in the middle of a character: it is cut short, or binary");
}

void Decoder::detect_encoding(std::string_view start) {
  knows_encoding_ = true;
  if (start.starts_with("\x1F\x8B"))
    throw InputError("the data is compressed; pipe it through zcat");
  const auto is_zero = [&](std::size_t i) { return i < start.size() && start[i] == 0; };
  const bool is_big_endian = start.starts_with("\xFE\xFF") || is_zero(0);
  const bool has_four_bytes = (is_zero(2) && is_zero(3)) || start.starts_with("\0\0"sv);
  if (!has_four_bytes && !is_big_endian && !start.starts_with("\xFF\xFE") && !is_zero(1)) return;
  unit_ = has_four_bytes ? 4 : 2;
  const std::string encoding = fmt::format("UTF-{}{}", 8 * unit_, is_big_endian ? "BE" : "LE");
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw SystemError("this system's iconv cannot read " + encoding);
  converter_.reset(converter, iconv_close);
}

std::string Decoder::narrowed(std::string_view bytes) {
  undecoded_ += bytes;
  std::string narrow(2 * undecoded_.size(), '\0');
  char* from = undecoded_.data();
  char* to = narrow.data();
  std::size_t left = undecoded_.size();
  std::size_t room = narrow.size();
  // What is no character, such as half a surrogate pair, becomes U+FFFD.
  while (iconv(converter_.get(), &from, &left, &to, &room) == static_cast<std::size_t>(-1) &&
         errno == EILSEQ) {
    to = std::ranges::copy("\uFFFD"sv, to).out;
    room -= "\uFFFD"sv.size();
    from += unit_;
    left -= unit_;
  }
  undecoded_.erase(0, undecoded_.size() - left);
  narrow.resize(narrow.size() - room);
  return narrow;
}

std::size_t Decoder::decode_narrow(bool is_last, std::string& text) {
  if (mode_ == Mode::verbatim) {
    for (const char c : pending_) append_byte(c, text);
    return pending_.size();
  }
  std::string_view rest = pending_;
  while (!rest.empty() && (is_last || !is_part_of_character(rest)))
    append(take_character(rest), text);
  return pending_.size() - rest.size();
}

void Decoder::append_byte(char byte, std::string& text) {
  if (byte == 0) throw InputError("the data is binary, not text");
  if (after_return_) text += byte == '\n' ? '\r' : '\n';
  after_return_ = byte == '\r';
  if (!after_return_) text += byte;
}

void Decoder::append(char32_t character, std::string& text) {
  const bool ends_pair = after_return_ && character == '\n';
  after_return_ = character == '\r';
  if (mode_ == Mode::escaped && character >= 0x80 && !is_typography(character))
    return append_escape(character, text);
  const bool is_subscript = character >= U'\u2080' && character <= U'\u2089';
  if (is_subscript && !after_subscript_) text += '_';
  after_subscript_ = is_subscript;
  if (is_subscript) character -= U'\u2080' - '0';
  const std::size_t raised = std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻").find(character);
  if (raised != std::u32string_view::npos && !after_superscript_) text += '^';
  after_superscript_ = raised != std::u32string_view::npos;
  if (after_superscript_) character = U"0123456789-"[raised];
  if (character >= U'\uFF01' && character <= U'\uFF5E') character -= U'\uFF01' - '!';  // full width
  switch (character) {
    case 0: throw InputError("the data is binary, not text");
    case '\r':
    case '\n': text += ends_pair ? "" : "\n"; break;
    case U'\uFEFF':  // a byte-order mark
    case U'\u200B':
    case '\x1A': break;  // the end-of-file mark of DOS
    case '\f':
    case U'\u00A0':
    case U'\u2009':
    case U'\u3000':
    case U'\u202F': text += ' '; break;
    case U'\u2212':
    case U'\u2013': text += '-'; break;
    case U'\u00B1': text += "+-"; break;
    case U'\u2018':
    case U'\u2019': text += '\''; break;
    case U'\u201C':
    case U'\u201D': text += '"'; break;
    case U'\u2329':
    case U'\u3008':
    case U'\u27E8': text += '<'; break;
    case U'\u232A':
    case U'\u3009':
    case U'\u27E9': text += '>'; break;
    case U'\u00D7': text += 'x'; break;
    case U'\u2124': text += 'Z'; break;
    default:
      if (character >= 0x80 && mode_ == Mode::spelled) {
        text += fmt::format("U+{:04X}", static_cast<unsigned>(character));
      } else {
        text += character < 0x80 ? static_cast<char>(character) : '\x7F';
      }
  }
}

std::string_view plain_view(std::string_view narrow_text, std::string& storage) {
  if (needs_no_change(narrow_text)) return narrow_text;
  storage.clear();
  Decoder::of_narrow_text().decode(narrow_text, true, storage);
  return storage;
}

std::string plain_text(std::string_view bytes) {
  std::string text;
  Decoder().decode(bytes, true, text);
  return text;
}

}  // namespace slattice::io
