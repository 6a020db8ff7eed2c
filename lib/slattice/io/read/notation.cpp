#include "slattice/io/read/notation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/base/errors.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/io/read/cursor.hpp"
#include "slattice/io/read/graph6.hpp"
#include "slattice/values/circulant.hpp"

namespace slattice::io {
namespace {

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
  if (!is_digit(cursor.next()) && cursor.rest().size() > 1 && is_space(cursor.rest()[1])) {
    cursor.fail("a number, with its sign attached,");  // 1 - 3 may be meant as a range
  }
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

/// Whether the text has something like C16(1 or {1 in it.
bool has_bracketed_number(std::string_view text) {
  for (std::size_t i = 0; (i = text.find_first_of("({[", i)) != std::string_view::npos; ++i) {
    const bool is_aside = text[i] == '(' && (i == 0 || is_space(text[i - 1]));
    const std::size_t next = text.find_first_not_of(" -", i + 1);
    if (!is_aside && next != std::string_view::npos && is_digit(text[next])) return true;
  }
  return false;
}

/// Whether a word of the text starts a named circulant.
bool holds_named(std::string_view text) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    Cursor cursor(text.substr(i));
    const bool starts_word = is_letter(text[i]) && (i == 0 || !is_letter(text[i - 1]));
    if (starts_word && take_head(cursor) && has_bracketed_number(text.substr(i, 40))) return true;
  }
  return false;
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
    const std::string_view columns = cursor.rest().substr(0, cursor.rest().find('#'));
    const bool closes_early = columns.find(')') < columns.find('(');
    if (!in_table || !is_parted || closes_early) cursor.fail("the end");
    if (holds_named(columns)) cursor.fail("one circulant a line, and no second");
  }
  normalise(circulant, !head.directed);
}

/// The list of a row without its quotes: the first cell if that holds a list, and else all cells.
std::string unquoted_list(std::string_view line, bool in_table) {
  std::string list;
  for (bool is_quoted = false; !line.empty(); is_quoted = !is_quoted) {
    const std::string_view part = line.substr(0, line.find('"'));
    line.remove_prefix(std::min(line.size(), part.size() + 1));
    if (is_quoted && trimmed(part).find_first_of(",; ") != std::string_view::npos) {
      if (trimmed(list).empty() && (in_table || line.empty())) return std::string(trimmed(part));
      throw InputError("a list in quotes must be the first column");
    }
    list.append(part).append(" ");
  }
  return std::string(trimmed(list));
}

void read_bare(std::string_view line, const BareSets& bare, bool in_table, Circulant& circulant) {
  if (!bare.n) throw InputError("a bare list of elements needs --n for its order");
  circulant.n = *bare.n;
  std::string unquoted;
  if (line.find('"') != std::string_view::npos) {
    unquoted = unquoted_list(line, in_table);
    line = unquoted;
  }
  const std::string_view list =
      line.substr(0, line.substr(0, line.find('#')).find_last_not_of(",; ") + 1);
  if (list.find(',') != std::string_view::npos && list.find(';') != std::string_view::npos) {
    throw InputError(
        "the list has both ',' and ';'; if it is a column of a table, put it in quotes");
  }
  Cursor cursor(line);
  take_elements(cursor, circulant);
  while (cursor.take(',') || cursor.take(';')) {
  }
  if (!cursor.rest().empty() && cursor.next() != '#') cursor.fail("a whole number");
  normalise(circulant, bare.undirected);
}

/// Whether a line that no notation reads is mostly numbers, and so broken data and not a title.
bool is_mostly_numbers(std::string_view line) {
  int balance = 0;
  const bool has_space = line.find(' ') != std::string_view::npos;
  while (!line.empty()) {
    const std::string_view field = line.substr(0, line.find_first_of(" \t,;\""));
    if (!field.empty()) balance += std::ranges::all_of(field, is_digit) ? 1 : -1;
    line.remove_prefix(std::min(line.size(), field.size() + 1));
  }
  return balance > 0 || (balance == 0 && !has_space);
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
  line = line.substr(0, line.find('#'));
  const bool is_quoted_list = line.size() > 1 && line[0] == '"' && is_digit(line[1]);
  if (is_quoted_list) line = line.substr(0, line.find('"', 1));
  const bool is_plain =
      line.find_first_not_of("0123456789 \t,;.+-\"{}[]()") == std::string_view::npos;
  if (is_plain && (line.size() <= 2 || std::ranges::any_of(line, is_digit))) return Notation::bare;
  return has_bracketed_number(line) || is_mostly_numbers(line) ? Notation::unknown
                                                               : Notation::words;
}

void read_circulant(std::string_view line, const BareSets& bare, bool in_table,
                    GivenGraph& result) {
  result.circulant.connection_set.clear();
  result.matrix.reset();
  Cursor cursor(line);
  if (const std::optional<Head> head = take_head(cursor)) {
    return read_named(cursor, *head, in_table, result.circulant);
  }
  const Notation notation = notation_of(line);
  if (notation == Notation::graph6) return read_graph6(without_graph6_header(line), result);
  if (notation == Notation::bare) return read_bare(line, bare, in_table, result.circulant);
  if (holds_named(line))
    throw InputError(quote(line) + ": a circulant must stand first on its line");
  throw InputError(fmt::format(
      "{} is not a circulant{}; write C16(1,2,7), Cay(8,{{1,2,5}}), 1,2,5 or graph6", quote(line),
      line.find('\x7F') == std::string_view::npos ? "" : " (? marks what is not ASCII)"));
}

}  // namespace slattice::io
