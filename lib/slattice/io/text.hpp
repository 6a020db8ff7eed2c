// Characters, lines and fields: the small operations on text that readers and writers share.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace slattice::io {

constexpr bool is_digit(int c) {
  return c >= '0' && c <= '9';
}
constexpr bool is_letter(int c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr bool is_space(int c) {
  return c == ' ' || c == '\t' || c == '\n' || c == '\r';
}

/// The partner of ( [ { or <, and '\0' for any other character.
constexpr char closing_of(char opening) {
  const std::size_t kind = std::string_view("([{<").find(opening);
  return kind == std::string_view::npos ? '\0' : ")]}>"[kind];
}
/// 1 for ( [ and {, -1 for their partners, and 0 for any other character.
constexpr int depth_change(char c) {
  return (c == '(' || c == '[' || c == '{' ? 1 : 0) - (c == ')' || c == ']' || c == '}' ? 1 : 0);
}
/// The same where < and > are brackets too.
constexpr int depth_change_with_angles(char c) {
  return c == '<' ? 1 : c == '>' ? -1 : depth_change(c);
}

std::string_view trimmed(std::string_view text);

/// Takes the first line off the text, and returns it without its line feed.
std::string_view take_line(std::string_view& text);

/// The pieces between runs of these characters. None is empty.
std::vector<std::string_view> fields_of(std::string_view text, std::string_view gaps);

std::string replaced(std::string text, std::string_view what, std::string_view with);
std::string in_lower_case(std::string_view text);

/// Takes one character of UTF-8 off the front. A byte that starts none is taken as Latin-1.
char32_t take_character(std::string_view& text);
std::string in_utf8(char32_t character);

}  // namespace slattice::io
