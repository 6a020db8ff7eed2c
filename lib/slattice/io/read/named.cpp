#include "slattice/io/read/named.hpp"

#include <fmt/format.h>

#include <array>
#include <climits>
#include <optional>

#include "slattice/base/limits.hpp"
#include "slattice/base/values/circulant.hpp"
#include "slattice/io/read/bare.hpp"

namespace slattice::io {
namespace {

struct Name {
  std::string_view word;
  bool directed;
};

/// A name stands before those that it starts with.
constexpr std::array<Name, 14> names{{{"cayleygraph", true},
                                      {"cayley", true},
                                      {"cay", true},
                                      {"circulantdigraph", true},
                                      {"circulant_digraph", true},
                                      {"digraphs.circulant", true},
                                      {"circulantgraph", false},
                                      {"circulant_graph", false},
                                      {"circulant", false},
                                      {"circ", false},
                                      {"ci", false},
                                      {"cg", false},
                                      {"c", false},
                                      {"g", false}}};

/// What stands before the order.
struct Head {
  char quote = '\0';
  bool directed = false;
  bool needs_semicolon = false;  // G(13,5) is the name of too many other things
  char closing = '\0';           // set if the order stands inside the brackets
  bool braced = false;           // the order, as in LaTeX
};

bool take_comma_before_set(Lexer& lexer) {
  Lexer ahead = lexer;
  if (!(ahead.take(',') || ahead.take(';')) || (ahead.next() != '{' && ahead.next() != '['))
    return false;
  lexer = ahead;
  return true;
}

void skip_assignment(Lexer& lexer) {
  Lexer ahead = lexer;
  ahead.take_identifier();
  ahead.take(':');
  if (ahead.take('=') && is_letter(lexer.next())) lexer = ahead;
}

std::optional<Head> take_name(Lexer& lexer) {
  Head head;
  for (const Name& name : names) {
    if (!lexer.take_word(name.word)) continue;
    head.directed = name.directed;
    head.needs_semicolon = name.word == "g";
    return head;
  }
  return std::nullopt;
}

std::optional<Head> take_head(Lexer& lexer) {
  if (const std::string_view text = lexer.rest();
      text.size() > 1 && text[0] == 'C' && is_digit(text[1])) {
    lexer.take('C');  // the commonest by far
    return Head();
  }
  const char quote = lexer.next() == '"' || lexer.next() == '\'' ? lexer.next() : '\0';
  if (quote != '\0') lexer.take(quote);
  skip_assignment(lexer);
  for (const std::string_view module : {"graphs.", "nx.", "networkx."}) lexer.take_word(module);
  std::optional<Head> head = take_name(lexer);
  if (!head) return std::nullopt;
  head->quote = quote;
  if (lexer.next() != '{') head->closing = lexer.take_opening();
  if (head->closing != '\0' && lexer.take_word("z")) lexer.take('/');
  lexer.take('_');
  head->braced = lexer.take('{');
  const bool is_inside = head->closing != '\0';
  const bool has_order = is_digit(lexer.next()) || (lexer.next() == '-' && is_inside);
  return has_order && (is_inside || !(head->directed || head->needs_semicolon)) ? head
                                                                                : std::nullopt;
}

void take_element(Lexer& lexer, bool both_signs, Circulant& circulant) {
  if (!is_digit(lexer.next()) && lexer.rest().size() > 1 && is_space(lexer.rest()[1])) {
    lexer.fail("a number, with its sign attached,");  // 1 - 3 may be meant as a range
  }
  const bool plus = lexer.take('+');
  const bool minus = lexer.take('-');
  int value = 0;
  for (const char digit : lexer.take_digits()) {
    value = value * 10 + (digit - '0');
    if (value >= circulant.n) value %= circulant.n;
  }
  if (minus || both_signs) circulant.connection_set.push_back(-value);
  if (plus || !minus || both_signs) circulant.connection_set.push_back(value);
}

}  // namespace

int take_order(Lexer& lexer) {
  if (lexer.take('-')) throw InputError("the order must be at least 1");
  const std::string_view digits = lexer.take_digits();
  const auto n = static_cast<int>(value_up_to(INT_MAX, digits));
  if (n > limits::connection_sets.largest) limits::connection_sets.refuse(digits.substr(0, 40));
  limits::connection_sets.check(n);
  return n;
}

void take_set(Lexer& lexer, Circulant& circulant) {
  Lexer ahead = lexer;
  const bool both_signs = ahead.take('+') && ahead.take('-') && !is_digit(ahead.next());
  if (both_signs) lexer = ahead;
  const char closing = lexer.take_opening();
  if (!both_signs)
    lexer.take_numbers_with_commas(
        [&](int x) { circulant.connection_set.push_back(x < circulant.n ? x : x % circulant.n); });
  while (true) {
    const char c = lexer.next();
    if (is_digit(c) || c == '-' || c == '+') {
      take_element(lexer, both_signs, circulant);
    } else if (!lexer.take(',') && !lexer.take(';')) {
      break;
    }
  }
  if (closing != '\0') lexer.expect(closing);
}

bool starts_named(std::string_view text) {
  Lexer lexer(text);
  const std::optional<Head> head = take_head(lexer);
  if (!head) return false;
  while (is_digit(lexer.next())) lexer.take(lexer.next());
  if (head->braced) lexer.take('}');
  return head->closing != '\0' || lexer.take_opening() != '\0';
}

void finish_set(Circulant& circulant, bool symmetric, const ReadOptions& options) {
  if (options.with_jump) {
    if (*options.with_jump % circulant.n == 0)
      throw InputError(
          fmt::format("--with-jump {} is a loop at the order {}", *options.with_jump, circulant.n));
    circulant.connection_set.push_back(*options.with_jump);
  }
  normalise(circulant, symmetric);
}

void check_no_jump_is_added(const ReadOptions& options) {
  if (!options.with_jump) return;
  throw Ambiguous(
      "--with-jump adds to a list of jumps, but this is a graph, whose jumps depend on its "
      "labelling");
}

bool take_named(Lexer& lexer, const ReadOptions& options, Circulant& circulant,
                BasicSets& colours) {
  Lexer ahead = lexer;
  const std::optional<Head> head = take_head(ahead);
  if (!head) return false;
  lexer = ahead;
  circulant.n = take_order(lexer);
  if (head->braced) lexer.expect('}');
  char closing = head->closing;
  if (closing == '\0') {
    closing = lexer.take_opening();
    if (closing == '\0') lexer.fail("'('");
  } else if (head->needs_semicolon) {
    lexer.expect(';');
  } else {
    lexer.take('Z');
    if (!lexer.take(';') && !lexer.take(',') && !lexer.take(':'))
      lexer.fail("';' or ',' and the connection set");
  }
  const bool is_symmetric = !head->directed && !options.directed;
  const bool is_bracketed = lexer.next() == '{' || lexer.next() == '[';
  take_set(lexer, circulant);
  finish_set(circulant, is_symmetric, options);
  while (is_bracketed && take_comma_before_set(lexer)) {
    if (options.with_jump) throw InputError("--with-jump adds to one set, but this is a colouring");
    if (colours.empty()) colours.push_back(circulant.connection_set);
    Circulant next{circulant.n, {}};
    take_set(lexer, next);
    normalise(next, is_symmetric);
    colours.push_back(std::move(next.connection_set));
  }
  lexer.expect(closing);
  if (head->quote != '\0') lexer.expect(head->quote);

  return true;
}

}  // namespace slattice::io
