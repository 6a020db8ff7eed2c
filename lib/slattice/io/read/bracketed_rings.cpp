// Reads S-rings from nested lists, as JSON, GAP, Magma and our own text output write them.
//
//   file       = { [ name ":=" | "return" ] value [ ";" | "," ] }
//   value      = number | list | "<" numbers { ";" numbers } ">" | name "(" value ")"
//              | "rec(" fields ")"
//   list       = "[" values "]" | "{" values "}" | "(" values ")", where numbers may end in a range
//
// A list of numbers is a basic set, and a list of those is a ring, however deep it stands. The rows
// of a relation matrix come the same way, and the engine tells the two apart.
#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <utility>

#include "slattice/base/errors.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/io/read/ring_file.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

class BracketReader {
 public:
  BracketReader(TextInput& input, RingFile& file) : input_(input), file_(file) {}

  void read_statements() {
    while (next() != EOF) {
      const std::string name = take_word();
      if (!name.empty() && name != "return" && next() != '(') take_assignment(name);
      if (next() == '(' && !name.empty() && name != "return") {
        read_call(name, 1);
      } else if (name == "n" && starts_number()) {
        const std::int64_t n = take_number();
        limits::rings.check(n);
        file_.n = static_cast<int>(n);
      } else if (name == "group" && next() == 'r') {
        read_call(take_word(), 1);
      } else if (name == "named_rings") {  // our own output has the same rings by number too
        while (next() != ';') skip_token("';'");
      } else if (name == "fusions" && next() == 'r') {
        file_.version = dataset_version;
        take_word();
        if (!take('(')) fail("a record");
        for (skip_value(); take(',');) skip_value();
        take(')');
      } else if (name == "lattice" && next() == 'r') {
        skip_record();
      } else if (read_list(1) == set_height) {
        throw InputError("this is one list of numbers, but a ring is a list of such basic sets");
      }
      while (take(';') || take(',')) {
      }
    }
  }

 private:
  // A number has height 0, and a list one more than its items.
  static constexpr int set_height = 1;
  static constexpr int ring_height = 2;

  /// The next character. GAP wraps long lines with a backslash, even within a number.
  int next_raw() {
    while (input_.sgetc() == '\\' && input_.peek(2) == "\\\n") skip(2);
    return input_.sgetc();
  }

  void skip(int count) {
    for (; count > 0; --count) input_.sbumpc();
  }

  void skip_until(std::string_view end) {
    while (input_.sgetc() != EOF && input_.peek(end.size()) != end) skip(1);
    skip(static_cast<int>(end.size()));
  }

  /// The next character that is no space or comment.
  int next() {
    while (true) {
      const int c = next_raw();
      if (c == '#' || c == '`' || (c == '/' && input_.peek(2) == "//")) {
        skip_until("\n");
      } else if (c == '/' && input_.peek(2) == "/*") {
        skip_until("*/");
      } else if (is_space(c)) {
        skip(1);
      } else {
        return c;
      }
    }
  }

  bool take(int c) {
    if (next() != c) return false;
    skip(1);
    return true;
  }

  [[noreturn]] void fail(std::string_view expected) {
    if (next() == EOF) {
      throw InputError(fmt::format("the file is cut short: expected {}", expected));
    }
    const std::string_view rest = input_.peek(20);
    throw InputError(
        fmt::format("expected {} at {}", expected, quote(rest.substr(0, rest.find('\n')))));
  }

  std::string take_word() {
    std::string word;
    for (int c = next(); is_letter(c) || c == '_' || (is_digit(c) && !word.empty());
         c = next_raw()) {
      if (word.size() > 1000) fail("a shorter name");
      word += static_cast<char>(input_.sbumpc());
    }
    return word;
  }

  void take_assignment(const std::string& name) {
    if (take('[')) {  // as in schemes[3] :=
      take_number();
      if (!take(']')) fail("']'");
    }
    take(':');
    if (!take('=')) {
      throw InputError(
          fmt::format("expected a list of rings in JSON, GAP or Magma form at {}", quote(name)));
    }
  }

  /// AssociationScheme(matrix), or a record with a field such as RelationMatrix. The name is taken.
  int read_call(const std::string& name, int depth) {
    if (!take('(')) {
      throw InputError(
          fmt::format("expected a list of rings in JSON, GAP or Magma form at {}", quote(name)));
    }
    int height = name == "rec" ? 0 : read_list(depth + 1);
    bool is_fusion = false;
    while (!take(')')) {
      const std::string field = simple_name(take_word());
      if (!take(':') || !take('=')) fail("')', or a field of a record");
      // Our own output of one fusion has the matrix of the whole scheme before its own.
      is_fusion = is_fusion || field == "fusions";
      if (field.ends_with("matrix") && height == 0 && !field.starts_with("eigen") &&
          !(is_fusion && field == "matrix")) {
        height = read_list(depth + 1);
      } else if (field == "table") {
        read_table();
      } else {
        skip_value();
      }
      take(',');
    }
    if (height == 0 && file_.group.table.empty())
      throw InputError("the record has no RelationMatrix");
    return height;
  }

  /// The group of our own output, from 0.
  void read_table() {
    if (!take('[')) fail("a table");
    while (take('[')) {
      if (std::ssize(file_.group.table) == largest_group) refuse_group_order();
      std::vector<int>& row = file_.group.table.emplace_back();
      for (; !take(']'); take(','))
        row.push_back(static_cast<int>(std::clamp<std::int64_t>(take_number(), -1, largest_group)));
      take(',');
    }
    if (!take(']')) fail("']'");
  }

  /// Takes one character, or a whole string if that starts one, and returns the character.
  int skip_token(std::string_view expected) {
    const int c = next();
    if (c == EOF) fail(expected);
    skip(1);
    for (int inner = 0; c == '"' && inner != '"' && inner != EOF;) {
      inner = input_.sbumpc();
      if (inner == '\\') skip(1);
    }
    return c;
  }

  /// Up to the comma or the bracket that ends it.
  void skip_value() {
    for (int open = 0; open > 0 || (next() != ',' && next() != ')');) {
      const int c = skip_token("')'");
      if (c == '(' || c == '[' || c == '{') ++open;
      if (c == ')' || c == ']' || c == '}') --open;
    }
  }

  /// Magma may name the universe of a set first: {Integers() | 1, 2}.
  void skip_universe() {
    if (!is_letter(next())) return;
    const std::string_view ahead = input_.peek(200);
    const std::size_t bar = ahead.find_first_of("|[]{}");
    if (bar != std::string_view::npos && ahead[bar] == '|') skip(static_cast<int>(bar) + 1);
  }

  /// The figures in our own GAP output are computed again, not read.
  void skip_record() {
    if (take_word() != "rec" || !take('(')) fail("a record");
    for (; !take(')'); skip(1)) {
      if (next() == EOF) fail("')'");
    }
  }

  bool starts_number() { return is_digit(next()) || next() == '-' || next() == '"'; }

  std::int64_t take_number() {
    const bool is_quoted = take('"');
    const std::int64_t sign = take('-') ? -1 : 1;
    if (!is_digit(next())) fail("a number");
    std::int64_t value = 0;
    while (is_digit(next_raw())) {
      value = std::min<std::int64_t>(value * 10 + (input_.sbumpc() - '0'), 999'999'999'999);
    }
    if (next_raw() == '.' && input_.peek(2) == ".0") {
      for (skip(1); next_raw() == '0';) skip(1);
      if (is_digit(next_raw())) fail("a whole number");
    }
    if (is_quoted && !take('"')) fail("a whole number in quotes");
    return sign * value;
  }

  /// Numbers, where "a .. c", GAP's "a, b .. c" and Magma's "a .. c by s" are ranges.
  void read_set() {
    std::optional<std::int64_t> previous;
    for (bool is_first = true; starts_number(); is_first = false) {
      const std::int64_t number = take_number();
      if (take('.')) {
        if (!take('.')) fail("a whole number");
        std::int64_t last = take_number();
        std::int64_t step = previous ? number - *previous : 1;
        if (next() == 'b' && take_word() == "by") {
          step = take_number();
          if (step != 0) last -= (last - number) % step;  // Magma's last element is a bound
        }
        if (!is_first && !previous) fail("a range to stand alone in its brackets");
        ring_.sets.add_range(number, last, step);
        break;
      }
      ring_.sets.add_element(number);
      previous = is_first ? std::optional(number) : std::nullopt;
      take(',');
    }
    ring_.sets.end_set();
  }

  void finish_ring(std::int64_t line) {
    ring_.line = line;
    file_.add(std::exchange(ring_, {}));
  }

  int read_angle_brackets() {
    const std::int64_t line = input_.line();
    do {
      read_set();
    } while (take(';'));
    if (!take('>')) fail("';' or '>'");
    finish_ring(line);
    return ring_height;
  }

  /// Returns the height of the list.
  int read_list(int depth) {
    if (depth > deepest_nesting) refuse_nesting();
    if (take('<')) return read_angle_brackets();
    if (is_letter(next())) return read_call(take_word(), depth);
    const std::size_t kind = std::string_view("[{(").find(static_cast<char>(next()));
    if (kind == std::string_view::npos) fail("a list in [ ] or { }");
    const char closing = "]})"[kind];
    const std::int64_t line = input_.line();
    skip(1);
    const bool is_decorated = take('@') || take('*');
    skip_universe();
    int height = 0;
    if (starts_number()) {
      read_set();
      height = set_height;
    } else {
      height = read_inner_lists(depth, closing);
    }
    if (is_decorated && !take('@')) take('*');
    if (!take(closing)) fail(fmt::format("',' or '{}'", closing));
    if (height == ring_height) finish_ring(line);
    return height;
  }

  int read_inner_lists(int depth, char closing) {
    int inner = 0;
    while (next() != closing && next() != '@' && next() != '*') {
      if (next() == EOF) fail(fmt::format("'{}'", closing));
      const int height = read_list(depth + 1);
      if (inner != 0 && height != inner) {
        throw InputError("a list mixes basic sets, rings or lists of rings");
      }
      inner = height;
      take(',');
    }
    if (inner == 0 && depth > 1) throw InputError("a basic set or a ring is empty");
    return inner == 0 ? ring_height + 1 : inner + 1;
  }

  TextInput& input_;
  RingFile& file_;
  ListedRing ring_;
};

}  // namespace

void read_bracketed_rings(TextInput& input, RingFile& file) {
  BracketReader(input, file).read_statements();
}

}  // namespace slattice::io
