#include "slattice/io/read/notation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/io/read/bare.hpp"
#include "slattice/io/read/cayley.hpp"
#include "slattice/io/read/colours.hpp"
#include "slattice/io/read/graph6.hpp"
#include "slattice/io/read/named.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// A line or a cell in the two stages of its normalisation. Ordinary text is never copied.
class Spelled {
 public:
  explicit Spelled(std::string_view text) : plain(text), bare(text) {
    unsigned char unusual = 0;
    for (const char c : text) {
      unusual |= static_cast<unsigned char>(
          static_cast<int>(static_cast<signed char>(c) < ' ') | static_cast<int>(c == '\\') |
          static_cast<int>(c == '$') | static_cast<int>(c == '`') | static_cast<int>(c == '*'));
    }
    if (unusual == 0) return;
    plain = trimmed(plain_view(text, plain_storage_));
    bare = bare_storage_ = without_markup(plain);
  }
  Spelled(const Spelled&) = delete;
  Spelled& operator=(const Spelled&) = delete;

  std::string_view plain;  ///< in ASCII; graph6 is read from this, as it uses \ and `
  std::string_view bare;   ///< without markup too

 private:
  std::string plain_storage_, bare_storage_;
};

/// Whether the text is all graph6 characters, and no empty set.
bool is_bare_graph6(std::string_view text) {
  return looks_like_graph6(without_graph6_header(text)) && text != "{}" && text != "[]";
}

struct LeadingGraph6 {
  std::string_view graph;
  std::string_view rest;
};

/// graph6 at the start of the text: in quotes as Python prints it, or whole and followed by more.
std::optional<LeadingGraph6> leading_graph6(std::string_view text) {
  if (text.starts_with("b'")) text.remove_prefix(1);
  const bool is_quoted = text.starts_with('\'') || text.starts_with('"');
  const std::size_t end = is_quoted ? text.find(text.front(), 1) : text.find_first_of(" \t,;#", 1);
  if (end == nowhere) return std::nullopt;
  const std::string_view graph =
      without_graph6_header(is_quoted ? text.substr(1, end - 1) : text.substr(0, end));
  if (!is_whole_graph6(graph)) return std::nullopt;
  return LeadingGraph6{graph, text.substr(end + (is_quoted ? 1 : 0))};
}

/// Whether the text has something like C16(1 or {1 in it.
bool has_bracketed_number(std::string_view text) {
  for (std::size_t i = 0; (i = text.find_first_of("({[<", i)) != nowhere; ++i) {
    const bool is_aside = text[i] == '(' && (i == 0 || is_space(text[i - 1]));
    const std::size_t next = text.find_first_not_of(" -+", i + 1);
    if (!is_aside && next != nowhere && is_digit(text[next])) return true;
  }
  return false;
}

std::vector<std::string_view> words_and_numbers(std::string_view line) {
  return fields_of(line, " \t,;\"'");
}

/// Whether a line that no notation reads is mostly numbers, and so broken data and not a title.
bool is_mostly_numbers(std::string_view line) {
  int balance = 0;
  for (const std::string_view field : words_and_numbers(line))
    balance += std::ranges::all_of(field, is_digit) ? 1 : -1;
  return balance > 0 || (balance == 0 && line.find(' ') == nowhere);
}

bool is_bare(std::string_view text) {
  static constexpr std::string_view marks = " \t,;.+-\"'{}[]()<>";
  const auto is_part = [](char c) { return is_digit(c) || c == ',' || marks.find(c) != nowhere; };
  return !text.empty() && ((std::ranges::all_of(text, is_part) &&
                            (text.size() <= 2 || std::ranges::any_of(text, is_digit))) ||
                           row_of_bits(text));
}

/// What follows a circulant on its line. `is_parted` says whether a space came before it.
void check_rest(std::string_view rest, bool is_parted, bool columns_may_follow, bool after_graph6) {
  Lexer lexer(rest);
  if (rest.empty() || rest == ";" || rest == "." || rest == ";;") return;
  is_parted =
      is_parted || lexer.take(',') || lexer.take(';') || lexer.take('|') || lexer.next() == '#';
  const std::string_view columns = without_comment(lexer.rest());
  if (!columns_may_follow || !is_parted || columns.find(')') < columns.find('('))
    lexer.fail("the end");
  if (holds_named(columns) ||
      (after_graph6 && std::ranges::any_of(words_and_numbers(columns), is_whole_graph6)))
    lexer.fail("one circulant a line, and no second");
}

/// Numbers that are parted in two ways, as in "1 5,2", may be a list and other columns.
bool has_mixed_separators(std::string_view text) {
  char first = '\0';
  char gap = '\0';
  bool after_number = false;
  for (const char c : text) {
    if (c == ',' || c == ';' || (c == '\t' && gap != ',' && gap != ';') ||
        (c == ' ' && gap == '\0'))
      gap = c;
    if (!is_digit(c)) continue;
    if (after_number && gap != '\0' && first == '\0') first = gap;
    if (after_number && gap != '\0' && gap != first) return true;
    gap = '\0';
    after_number = true;
  }
  return false;
}

/// Digits and one kind of separator, as in most lists: such a line needs no normalising.
bool is_simple_list(std::string_view text) {
  const std::size_t first_gap = text.find_first_not_of("0123456789");
  if (first_gap == 0 || first_gap == nowhere || (text[first_gap] != ',' && text[first_gap] != ' '))
    return false;
  unsigned char other = 0;
  for (const char c : text)
    other |= static_cast<unsigned char>(static_cast<int>(!is_digit(c)) &
                                        static_cast<int>(c != text[first_gap]));
  return other == 0;
}

void read_bare_text(std::string_view text, const ReadRules& options, GivenGraph& result) {
  std::string unquoted;
  if (text.find('"') != nowhere || text.find('\'') != nowhere) {
    unquoted = text;
    std::ranges::replace_if(
        unquoted, [](char c) { return c == '"' || c == '\''; }, ' ');
    text = trimmed(unquoted);
  }
  const bool is_bracketed = text.find_first_of("{[(<") == 0;
  const bool is_mixed =
      options.from == InputForm::automatic && !is_bracketed && has_mixed_separators(text);
  const std::string_view list = text.substr(0, text.find_last_not_of(",; ") + 1);
  if (is_mixed && (!options.sets_first || !options.n ||
                   (list.find(',') != nowhere && list.find(';') != nowhere))) {
    throw Ambiguous(
        fmt::format("{} parts its numbers in two ways, so some may be other columns; choose one "
                    "with --column, or "
                    "read them all as elements with --from set",
                    quote(text)));
  }
  read_bare(text, options.n, options, result);
  if (is_mixed)
    result.doubt = "read as one set, though its separators differ; --column picks one column";
}

}  // namespace

bool holds_named(std::string_view text) {
  if (std::ranges::none_of(text, is_letter)) return false;
  const Spelled spelled(text);
  text = spelled.bare;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool starts_word = is_letter(text[i]) && (i == 0 || !is_letter(text[i - 1]));
    if (starts_word && starts_named(text.substr(i))) return true;
  }
  return false;
}

bool is_graph6_cell(std::string_view text) {
  const Spelled spelled(text);
  const std::optional<LeadingGraph6> leading = leading_graph6(spelled.plain);
  return leading ? leading->rest.empty() : is_whole_graph6(without_graph6_header(spelled.plain));
}

bool is_graph_line(std::string_view line) {
  if (line.empty() || is_digit(line.front())) return false;
  const bool goes_on = line.find(')') == nowhere && has_bracketed_number(line);
  const bool is_named = notation_of(line) == Notation::named &&
                        (goes_on || line.find_last_of(")]}>") + 1 == line.size());
  return is_named || is_graph6_cell(line);
}

Notation notation_of(std::string_view text) {
  const Spelled spelled(text);
  if (is_bare_graph6(spelled.plain)) return Notation::graph6;
  if (starts_named(spelled.bare)) return Notation::named;
  if (leading_graph6(spelled.plain)) return Notation::graph6;
  const std::string_view data = without_comment(spelled.bare);
  if (is_bare(data)) return Notation::bare;
  const bool is_data = has_bracketed_number(data) || is_mostly_numbers(data) || holds_named(data);
  return is_data ? Notation::unknown : Notation::words;
}

void read_circulant(std::string_view text, const ReadRules& options, bool columns_may_follow,
                    GivenGraph& result) {
  result.clear();
  if (starts_cayley(text, options)) return read_cayley(text, options, columns_may_follow, result);
  const auto read_graph = [&](std::string_view graph) {
    check_no_jump_is_added(options);
    read_graph6(graph, options.takes_colourings, result);
  };
  if (is_bare_graph6(text)) return read_graph(without_graph6_header(text));
  if (is_simple_list(text)) return read_bare(text, options.n, options, result);
  const Spelled spelled(text);
  BasicSets colours;
  if (Lexer lexer(spelled.bare); take_named(lexer, options, result.circulant, colours)) {
    if (!colours.empty())
      keep_colouring(colouring_of_sets(result.circulant.n, nullptr, colours), options, result);
    const std::string_view rest = lexer.rest();
    if (!rest.empty()) check_rest(rest, is_space(*(rest.data() - 1)), columns_may_follow, false);
    return;
  }
  if (is_bare_graph6(spelled.plain)) return read_graph(without_graph6_header(spelled.plain));
  if (const std::optional<LeadingGraph6> leading = leading_graph6(spelled.plain)) {
    check_rest(trimmed(leading->rest), !leading->rest.empty() && is_space(leading->rest.front()),
               columns_may_follow, true);
    return read_graph(leading->graph);
  }
  if (const std::string_view data = without_comment(spelled.bare); is_bare(data)) {
    return read_bare_text(data, options, result);
  }
  if (holds_named(text)) {
    throw InputError(quote(spelled.plain) +
                     ": a circulant must stand first on its line, or in a column of a table");
  }
  throw InputError(
      fmt::format("{} is not a circulant{}; write C16(1,2,7), Cay(8,{{1,2,5}}), 1,2,5 or graph6",
                  quote(spelled.plain),
                  spelled.plain.find('\x7F') == nowhere ? "" : " (? marks what is not ASCII)"));
}

}  // namespace slattice::io
