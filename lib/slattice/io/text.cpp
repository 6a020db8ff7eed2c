#include "slattice/io/text.hpp"

#include <algorithm>
#include <bit>

namespace slattice::io {

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return line;
}

std::vector<std::string_view> fields_of(std::string_view text, std::string_view gaps) {
  std::vector<std::string_view> fields;
  while (!text.empty()) {
    const std::string_view field = text.substr(0, text.find_first_of(gaps));
    if (!field.empty()) fields.push_back(field);
    text.remove_prefix(std::min(text.size(), field.size() + 1));
  }
  return fields;
}

std::string replaced(std::string text, std::string_view what, std::string_view with) {
  std::string result;
  std::size_t done = 0;
  for (std::size_t at = 0; (at = text.find(what, done)) != std::string::npos;
       done = at + what.size())
    result.append(text, done, at - done).append(with);
  if (done == 0) return text;
  result.append(text, done);
  return result;
}

std::string in_lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = is_letter(c) ? static_cast<char>(c | 0x20) : c;
  return lower;
}

char32_t take_character(std::string_view& text) {
  const auto first = static_cast<unsigned char>(text[0]);
  const auto length = static_cast<std::size_t>(std::countl_one(first));
  char32_t character = first & (0x7FU >> length);
  bool is_utf8 = length > 1 && length <= std::min<std::size_t>(4, text.size());
  for (std::size_t i = 1; is_utf8 && i < length; ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    is_utf8 = byte >> 6U == 2;
    character = character << 6U | (byte & 0x3FU);
  }
  const bool is_surrogate = character >> 11U == 0x1B;
  is_utf8 = is_utf8 && character >= 0x80 && character <= 0x10FFFF && !is_surrogate;
  text.remove_prefix(is_utf8 ? length : 1);
  return is_utf8 ? character : first;
}

std::string in_utf8(char32_t character) {
  if (character < 0x80) return {static_cast<char>(character)};
  const unsigned length = character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
  std::string bytes(length, '\0');
  for (unsigned i = length - 1; i > 0; --i, character >>= 6U)
    bytes[i] = static_cast<char>(0x80U | (character & 0x3FU));
  bytes[0] = static_cast<char>(0xF00U >> length | character);
  return bytes;
}

}  // namespace slattice::io
