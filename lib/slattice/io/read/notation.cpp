#include "slattice/io/read/notation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "slattice/arith/limits.hpp"
#include "slattice/circulant/circulant.hpp"
#include "slattice/io/errors.hpp"
#include "slattice/io/read/decoder.hpp"
#include "slattice/io/read/graph6.hpp"

namespace slattice::io {
namespace {

/// Moves through one line. Spaces are skipped after each token.
class Cursor {
 public:
  explicit Cursor(std::string_view line) : rest_(line) {}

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

  void expect(char c) {
    if (!take(c)) fail(fmt::format("'{}'", c));
  }

  std::string_view take_digits() {
    std::size_t count = 0;
    while (count < rest_.size() && is_digit(rest_[count])) ++count;
    if (count == 0) fail("a number");
    const std::string_view digits = rest_.substr(0, count);
    if (count < rest_.size() && (rest_[count] == '-' || rest_[count] == '+')) fail("one number");
    advance(count);
    return digits;
  }

  [[noreturn]] void fail(std::string_view expected) const {
    throw InputError(fmt::format("expected {} {}", expected,
                                 rest_.empty() ? "before the end" : "at " + quote(rest_)));
  }

 private:
  void advance(std::size_t count) {
    rest_.remove_prefix(count);
    while (is_space(next())) rest_.remove_prefix(1);
  }

  std::string_view rest_;
};

/// What stands before the order.
struct Head {
  bool quoted = false;
  bool directed = false;
  bool order_inside = false;  // of the parentheses
  bool braced = false;        // the order, as in LaTeX
};

std::optional<Head> take_head(Cursor& cursor) {
  Head head;
  head.quoted = cursor.take('"') || cursor.take('\'');
  cursor.take_word("graphs.");  // as in Sage
  head.directed = cursor.take_word("cay");
  if (!head.directed && !cursor.take_word("circulantgraph") && !cursor.take_word("circulant") &&
      !cursor.take_word("ci") && !cursor.take_word("c")) {
    return std::nullopt;
  }
  head.order_inside = cursor.take('(');
  if (head.order_inside) cursor.take_word("z");
  cursor.take('_');
  head.braced = cursor.take('{');
  const bool has_order = is_digit(cursor.next()) || (cursor.next() == '-' && head.order_inside);
  if (!has_order || (head.directed && !head.order_inside)) return std::nullopt;
  return head;
}

int take_order(Cursor& cursor) {
  if (cursor.take('-')) throw InputError("the order must be at least 1");
  const std::string_view digits = cursor.take_digits();
  int n = 0;
  for (const char digit : digits) {
    n = n * 10 + (digit - '0');
    if (n > limits::connection_sets.largest) limits::connection_sets.refuse(digits.substr(0, 40));
  }
  limits::connection_sets.check(n);
  return n;
}

void take_element(Cursor& cursor, Circulant& circulant) {
  const bool plus = cursor.take('+');
  const bool minus = cursor.take('-');
  int value = 0;
  for (const char digit : cursor.take_digits()) {
    value = value * 10 + (digit - '0');
    if (value >= circulant.n) value %= circulant.n;
  }
  if (minus) circulant.connection_set.push_back(-value);
  if (plus || !minus) circulant.connection_set.push_back(value);
}

/// Elements between commas, semicolons or spaces, in brackets or not.
void take_elements(Cursor& cursor, Circulant& circulant) {
  char closing = '\0';
  if (cursor.take('{')) {
    closing = '}';
  } else if (cursor.take('[')) {
    closing = ']';
  } else if (cursor.take('(')) {
    closing = ')';
  }
  while (true) {
    const char c = cursor.next();
    if (is_digit(c) || c == '-' || c == '+') {
      take_element(cursor, circulant);
    } else if (!cursor.take(',') && !cursor.take(';')) {
      break;
    }
  }
  if (closing != '\0') cursor.expect(closing);
}

void read_named(Cursor cursor, const Head& head, bool in_table, Circulant& circulant) {
  circulant.n = take_order(cursor);
  if (head.braced) cursor.expect('}');
  if (!head.order_inside) {
    cursor.expect('(');
  } else if (!cursor.take(';') && !cursor.take(',')) {
    cursor.fail("';' or ',' and the connection set");
  }
  take_elements(cursor, circulant);
  cursor.expect(')');
  if (head.quoted && !cursor.take('\'')) cursor.expect('"');
  if (!cursor.rest().empty()) {
    const bool is_parted = is_space(*(cursor.rest().data() - 1)) || cursor.take(',') ||
                           cursor.take(';') || cursor.take('|') || cursor.next() == '#';
    if (!in_table || !is_parted) cursor.fail("the end");
    if (notation_of(cursor.rest()) == Notation::named)
      cursor.fail("one circulant a line, and no second");
  }
  circulant::normalise(circulant, !head.directed);
}

void read_bare(std::string_view line, const BareSets& bare, Circulant& circulant) {
  if (!bare.n) throw InputError("a bare list of elements needs --n for its order");
  circulant.n = *bare.n;
  std::string unquoted;
  if (line.find('"') != std::string_view::npos) {
    unquoted = line;
    std::ranges::replace(unquoted, '"', ' ');
    line = trimmed(unquoted);
  }
  Cursor cursor(line);
  take_elements(cursor, circulant);
  while (cursor.take(',') || cursor.take(';')) {
  }
  if (!cursor.rest().empty() && cursor.next() != '#') cursor.fail("a whole number");
  circulant::normalise(circulant, bare.undirected);
}

}  // namespace

bool holds_no_circulant(std::string_view line) {
  return line.starts_with('#') || without_graph6_header(line).empty() ||
         line.find_first_not_of(",;\" \t") == std::string_view::npos;
}

Notation notation_of(std::string_view line) {
  if (Cursor cursor(line); take_head(cursor)) return Notation::named;
  if (line != "{}" && line != "[]" && looks_like_graph6(without_graph6_header(line))) {
    return Notation::graph6;
  }
  // A list of numbers with a slip or two in it is still one, so that it is refused and not skipped.
  line = line.substr(0, line.find('#'));
  const auto strange = std::ranges::count_if(line, [](char c) {
    return !is_digit(c) && std::string_view(" \t,;.+-\"{}[]()").find(c) == std::string_view::npos;
  });
  if (strange > (!line.empty() && is_digit(line.front()) ? 2 : 0)) return Notation::none;
  return line.size() <= 2 || std::ranges::any_of(line, is_digit) ? Notation::bare : Notation::none;
}

void read_circulant(std::string_view line, const BareSets& bare, bool in_table,
                    circulant::LabelledCirculant& result) {
  result.circulant.connection_set.clear();
  result.vertices.clear();
  Cursor cursor(line);
  if (const std::optional<Head> head = take_head(cursor)) {
    return read_named(cursor, *head, in_table, result.circulant);
  }
  const Notation notation = notation_of(line);
  if (notation == Notation::graph6) return read_graph6(without_graph6_header(line), result);
  if (notation == Notation::bare) return read_bare(line, bare, result.circulant);
  throw InputError(fmt::format(
      "{} is not a circulant; write C16(1,2,7), Cay(8,{{1,2,5}}) or graph6", quote(line)));
}

}  // namespace slattice::io
