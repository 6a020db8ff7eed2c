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
#include "slattice/io/read/source_code.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

class RingParser : Lexer {
 public:
  RingParser(const Pieces& pieces, const SourceCode& code, RingFile& file)
      : Lexer(&pieces), code_(code), file_(file) {}

  void read_statements() {
    while (!rest().empty()) {
      const std::string name = take_name();
      if (!name.empty() && name != "return" && next() != '(') take_assignment(name);
      if (next() == '(' && !name.empty() && name != "return") {
        read_call(name, 1);
      } else if (name == "n" && starts_number()) {
        const std::int64_t n = take_integer();
        limits::rings.check(n);
        file_.n = static_cast<int>(n);
      } else if (name == "group" && next() == 'r') {
        read_call(take_name(), 1);
      } else if (name == "named_rings") {  // our own output has the same rings by number too
        while (next() != ';') skip_token("';'");
      } else if (name == "fusions" && next() == 'r') {
        file_.version = dataset_version;
        skip_record();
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

  /// A name, if one starts here.
  std::string take_name() { return is_digit(next()) ? "" : take_identifier(); }

  void take_assignment(const std::string& name) {
    if (take('[')) {  // as in schemes[3] :=
      take_integer();
      expect(']');
    }
    take(':');
    if (!take('=')) {
      throw InputError(
          fmt::format("expected a list of rings in JSON, GAP or Magma form at {}", quote(name)));
    }
  }

  /// AssociationScheme(matrix), or a record with a field such as RelationMatrix. The name is taken.
  int read_call(const std::string& name, int depth) {
    if (!take('(')) throw InputError("expected a whole number or a list at " + quote(name));
    int height = name == "rec" ? 0 : read_list(depth + 1);
    bool is_fusion = false;
    while (!take(')')) {
      const std::string field = simple_name(take_name());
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
        row.push_back(
            static_cast<int>(std::clamp<std::int64_t>(take_integer(), -1, largest_group)));
      take(',');
    }
    expect(']');
  }

  /// Up to the comma or the bracket that ends it.
  void skip_value() {
    for (int open = 0; open > 0 || (next() != ',' && next() != ')');)
      open += depth_change(skip_token("')'"));
  }

  /// Magma may name the universe of a set first: {Integers() | 1, 2}.
  void skip_universe() {
    if (!is_letter(next())) return;
    const std::size_t bar = rest().find_first_of("|[]{}");
    if (bar == std::string_view::npos || rest()[bar] != '|') return;
    while (!take('|')) skip_token("'|'");
  }

  /// The figures in our own GAP output are computed again, not read.
  void skip_record() {
    if (take_name() != "rec" || !take('(')) fail("a record");
    for (skip_value(); take(',');) skip_value();
    expect(')');
  }

  bool starts_number() { return is_digit(next()) || next() == '-' || next() == '"'; }

  /// Numbers, where "a .. c", GAP's "a, b .. c" and Magma's "a .. c by s" are ranges.
  void read_set() {
    std::optional<std::int64_t> previous;
    for (bool is_first = true; starts_number(); is_first = false) {
      const std::int64_t number = take_integer();
      if (take('.')) {
        if (!take('.')) fail("a whole number");
        std::int64_t last = take_integer();
        std::int64_t step = previous ? number - *previous : 1;
        if (next() == 'b' && take_name() == "by") {
          step = take_integer();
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
    const std::int64_t line = code_.line();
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
    if (is_letter(next())) return read_call(take_name(), depth);
    const std::int64_t line = code_.line();
    const char closing = take_opening();
    if (closing == '\0') fail("a list in [ ] or { }");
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
      if (rest().empty()) fail(fmt::format("'{}'", closing));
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

  const SourceCode& code_;
  RingFile& file_;
  ListedRing ring_;
};

}  // namespace

void read_bracketed_rings(TextInput& input, RingFile& file) {
  SourceCode code(input);
  const Lexer::Pieces pieces = [&] { return code.next_piece(); };
  on_line_of(code, [&] { RingParser(pieces, code, file).read_statements(); });
}

}  // namespace slattice::io
