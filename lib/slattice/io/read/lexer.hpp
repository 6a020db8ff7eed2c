// The lexer of every notation: names of groups, circulants, permutations and lists of rings. It
// moves through plain text token by token, and skips the spaces after each.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <string_view>
#include <utility>

#include "slattice/base/errors.hpp"
#include "slattice/io/read/brackets.hpp"
#include "slattice/io/read/decoder.hpp"
#include "slattice/io/read/numeral.hpp"

namespace slattice::io {

class Lexer {
 public:
  /// Gives the next piece of a long text, which starts with a token, and nothing at its end.
  using Pieces = std::function<std::string_view()>;

  /// For one line. A copy looks ahead.
  explicit Lexer(std::string_view line) : rest_(line) {}

  /// For a file. What a function returns lasts until the next token is taken.
  explicit Lexer(const Pieces* pieces) : pieces_(pieces), rest_((*pieces)()) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] char next() const { return rest_.empty() ? '\0' : rest_.front(); }

  bool take(char c) {
    if (next() != c) return false;
    advance(1);
    return true;
  }

  /// In either case; `word` is in lower case.
  bool take_word(std::string_view word) {
    const auto same = [](char a, char b) { return a == b || a - 'A' + 'a' == b; };
    if (!std::ranges::equal(rest_.substr(0, word.size()), word, same)) return false;
    advance(word.size());
    return true;
  }

  /// Letters, digits and underscores; it may be empty.
  std::string take_identifier() {
    std::size_t count = 0;
    while (count < rest_.size() &&
           (is_letter(rest_[count]) || is_digit(rest_[count]) || rest_[count] == '_'))
      ++count;
    std::string word(rest_.substr(0, count));
    advance(count);
    return word;
  }

  /// Takes any opening bracket, and returns its partner; or else '\0'.
  char take_opening() {
    const char closing = closing_of(next());
    if (closing != '\0') advance(1);
    return closing;
  }

  void expect(char c) {
    if (!take(c)) fail(fmt::format("'{}'", c));
  }

  /// Those that come next, which are not taken.
  [[nodiscard]] std::string_view leading_digits() const {
    return {rest_.begin(), std::ranges::find_if_not(rest_, is_digit)};
  }

  std::string_view take_digits() {
    const std::string_view digits = leading_digits();
    const std::size_t count = digits.size();
    if (count == 0) fail("a number");
    if (count < rest_.size() && (rest_[count] == '-' || rest_[count] == '+')) fail("one number");
    advance(count);
    return digits;
  }

  /// Its size is cut to a hundred million, which is past every limit.
  int take_number() { return static_cast<int>(value_up_to(100'000'000, take_digits())); }

  /// A whole number as programs write one: 13, -13, 13.0, 1.3e+01 or "13". Its size is cut to
  /// twelve digits.
  std::int64_t take_integer() {
    constexpr std::int64_t most = 999'999'999'999;
    const bool is_quoted = take('"');
    const std::int64_t sign = take('-') ? -1 : 1;
    if (!is_digit(next())) fail("a number");
    std::string_view written = leading_digits();
    std::int64_t value = value_up_to(most, written);
    if (const char after = written.size() < rest_.size() ? rest_[written.size()] : '\0';
        after == '.' || after == 'e' || after == 'E') {
      written = rest_.substr(0, rest_.find_first_not_of("0123456789.eE+"));
      written = written.substr(0, written.find(".."));  // a range follows
      const std::string digits = as_whole_number(replaced(in_lower_case(written), "e0", "e+0"));
      if (!is_numeral(digits)) fail("a whole number");
      value = value_up_to(most, digits);
    }
    advance(written.size());
    if (is_quoted && !take('"')) fail("a whole number in quotes");
    return sign * value;
  }

  /// Takes one character, or a whole string in double quotes, and returns the first character.
  char skip_token(std::string_view expected) {
    const char c = next();
    if (rest_.empty()) fail(expected);
    advance(c == '"' ? std::min(end_of_string(rest_, 0) + 1, rest_.size()) : 1);
    return c;
  }

  /// The commonest run of all: takes numbers of up to six digits while a comma follows them.
  template <class Visit>
  void take_numbers_with_commas(const Visit& visit) {
    std::size_t used = 0;
    int value = 0;
    for (std::size_t i = 0; i < rest_.size(); ++i) {
      if (is_digit(rest_[i]) && i < used + 6) {
        value = value * 10 + (rest_[i] - '0');
      } else if (rest_[i] == ',' && i > used) {
        visit(std::exchange(value, 0));
        used = i + 1;
      } else {
        break;
      }
    }
    advance(used);
  }

  [[noreturn]] void fail(std::string_view expected) const {
    if (pieces_ != nullptr && rest_.empty())
      throw InputError(fmt::format("the file is cut short: expected {}", expected));
    throw InputError(fmt::format("expected {} {}", expected,
                                 rest_.empty() ? "before the end" : "at " + quote(rest_)));
  }

 private:
  void advance(std::size_t count) {
    rest_.remove_prefix(count);
    while (is_space(next())) rest_.remove_prefix(1);
    if (rest_.empty() && pieces_ != nullptr) rest_ = (*pieces_)();
  }

  const Pieces* pieces_ = nullptr;
  std::string_view rest_;
};

}  // namespace slattice::io
