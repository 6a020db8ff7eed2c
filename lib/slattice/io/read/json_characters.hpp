// The characters of a JSON text as an iterator for its parser, with long bare numbers put in
// quotes. The parser would round them, and refuse them from 309 digits on.
#pragma once

#include <algorithm>
#include <cstdio>
#include <iterator>
#include <utility>

#include "slattice/io/read/text_input.hpp"

namespace slattice::io {

class JsonCharacters {
 public:
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  /// Without an input it is the end.
  explicit JsonCharacters(TextInput* input = nullptr) : input_(input) {}

  bool operator==(const JsonCharacters& other) const { return is_at_end() == other.is_at_end(); }
  char operator*() const { return adds_quote_ ? '"' : static_cast<char>(input_->sgetc()); }

  JsonCharacters& operator++() {
    if (std::exchange(adds_quote_, false)) return *this;
    const int c = input_->sbumpc();
    if (place_ == Place::between && (is_digit(c) || c == ',')) return *this;  // within basic sets
    move_past(c);
    return *this;
  }

 private:
  enum class Place {
    between,
    string,
    escape,
    long_number,
    line_comment,
    comment_start,
    block_comment
  };

  [[nodiscard]] bool is_at_end() const {
    return input_ == nullptr ||
           (!adds_quote_ &&
            (input_->sgetc() == EOF ||
             (place_ == Place::between && input_->sgetc() == '`')));  // a closing fence
  }

  void move_past(int c) {
    switch (place_) {
      case Place::between: return move_between(c);
      case Place::escape: place_ = Place::string; return;
      case Place::comment_start: place_ = Place::block_comment; return;
      case Place::string:
        // In Shift-JIS and its kin, the second byte of a character can be that of a backslash.
        if (c == '\x7F' && input_->sgetc() == '\\' &&
            input_->peek(2).find_first_of("\"\\/bfnrtu", 1) == std::string_view::npos)
          input_->sbumpc();
        if (c == '\\') place_ = Place::escape;
        if (c == '"') place_ = Place::between;
        return;
      case Place::long_number:
        adds_quote_ =
            std::string_view("0123456789.eE+-").find(static_cast<char>(input_->sgetc())) ==
            std::string_view::npos;
        if (adds_quote_) place_ = Place::between;
        return;
      case Place::line_comment:
        if (c == '\n') place_ = Place::between;
        return;
      case Place::block_comment:
        if (c == '*' && input_->sgetc() == '/') place_ = Place::between;
        return;
    }
  }

  /// A long number is the value of a field, so it follows a colon and perhaps spaces.
  void move_between(int c) {
    constexpr std::size_t long_number = 20;
    if (c == '"') place_ = Place::string;
    if (c == '/' && input_->sgetc() == '/') place_ = Place::line_comment;
    if (c == '/' && input_->sgetc() == '*') place_ = Place::comment_start;
    if ((c != ':' && !is_space(c)) || !is_digit(input_->sgetc())) return;
    const std::string_view ahead = input_->peek(long_number);
    adds_quote_ = ahead.size() == long_number && std::ranges::all_of(ahead, is_digit);
    if (adds_quote_) place_ = Place::long_number;
  }

  TextInput* input_;
  Place place_ = Place::between;
  bool adds_quote_ = false;
};

}  // namespace slattice::io
