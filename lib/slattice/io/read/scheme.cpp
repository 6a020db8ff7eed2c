#include "slattice/io/read/scheme.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "slattice/base/values/group_bounds.hpp"
#include "slattice/io/gap.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/io/read/lexer.hpp"
#include "slattice/io/read/scheme_forms.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

/// Each generator is written as its cycles, and each cycle as its length and its points.
constexpr std::string_view generator_writer = R"(write_generators := function(G, n)
  local g, cycle, x;
  Print(Length(GeneratorsOfGroup(G)) + 1, " 1 1 ", n);
  for g in GeneratorsOfGroup(G) do
    Print(" ", Length(Cycles(g, [1 .. n])));
    for cycle in Cycles(g, [1 .. n]) do
      Print(" ", Length(cycle));
      for x in cycle do Print(" ", x); od;
    od;
  od;
  Print("\n");
end;;
)";

std::vector<Cycles> take_generators_from_gap(std::istream& words) {
  std::vector<Cycles> generators(take_answer<std::size_t>(words));
  for (Cycles& cycles : generators) {
    cycles.resize(take_answer<std::size_t>(words));
    for (std::vector<int>& cycle : cycles) {
      cycle.resize(take_answer<std::size_t>(words));
      for (int& point : cycle) point = take_answer<int>(words);
    }
  }
  return generators;
}

/// A line without its comment. It goes on while a bracket is open, or after a comma.
std::optional<Lines> next_statement(TextInput& input) {
  std::optional<Lines> statement;
  int open = 0;
  while (const std::optional<Lines> line = input.read_lines(1)) {
    const std::string_view text =
        trimmed(std::string_view(line->text).substr(0, line->text.find('#')));
    if (!statement && is_blank(text)) continue;
    if (!statement) statement = Lines{line->first, ""};
    statement->text.append(text).append("\n");
    for (const char c : text) open += depth_change_with_angles(c);
    if (open <= 0 && !text.ends_with(',')) break;
  }
  return statement;
}

}  // namespace

std::optional<GivenScheme> classical_scheme(std::string_view text) {
  const std::string plain = plain_text(text);
  refuse_intersection_array(plain);
  Lexer lexer(trimmed(plain));
  const char letter = lexer.take_word("johnson") || lexer.take_word("j")   ? 'J'
                      : lexer.take_word("hamming") || lexer.take_word("h") ? 'H'
                                                                           : '\0';
  if (letter == '\0' || !plain.ends_with(')') || !lexer.take('(')) return std::nullopt;
  const int first = lexer.take_number();
  lexer.expect(',');
  const int second = lexer.take_number();
  lexer.expect(')');
  if (!lexer.rest().empty()) lexer.fail("the end of the scheme's name");
  return GivenScheme{.name = fmt::format("{}({},{})", letter, first, second),
                     .classical = {letter, first, second}};
}

GivenScheme parse_orbitals(std::string_view text) {
  const GivenGroup group = read_group_text(text);
  if (!group.permutations.empty())
    return {.name = "orbitals(G)", .permutations = group.permutations, .doubt = group.doubt};
  const std::string refusal =
      "this names a group but no action of it on points; give permutations, or a permutation group "
      "such as PSL(3,4)";
  if (!group.structure.empty() || group.name.starts_with("SmallGroup") ||
      std::ranges::count(group.factors, NamedFactor::Kind::semidirect, &NamedFactor::kind) > 0)
    throw InputError(refusal);
  const std::string too_large =
      fmt::format("the group is past the limit of {} points", limits::points.largest);
  if (bounds_of_product(group.factors).points > limits::points.largest) throw LimitError(too_large);
  std::istringstream words = run_gap(fmt::format(R"({0}G := {1};;
if not IsPermGroup(G) then refuse("{2}"); fi;
if LargestMovedPoint(G) > {3} then too_large("{4}"); fi;
write_generators(G, Maximum(1, LargestMovedPoint(G)));)",
                                                 generator_writer, gap_expression(group), refusal,
                                                 limits::points.largest, too_large));
  return {.name = "orbitals(" + group.name + ')',
          .permutations = take_generators_from_gap(words),
          .doubt = group.doubt};
}

bool starts_with_group_line(TextInput& input) {
  std::string_view text = input.peek(4096);
  std::string_view line;
  while (!text.empty() && is_blank(line)) line = trimmed(take_line(text));
  Lexer lexer(without_assignment(line));
  const std::string name = lexer.take_identifier();
  if (name == "rec" || name.ends_with("Scheme") || name.ends_with("Configuration")) return false;
  if (name == "sub" || name.ends_with("Group")) return lexer.take('(') || lexer.take('<');
  if (!name.empty()) return is_letter(name[0]) && lexer.take('(') && is_digit(lexer.next());
  if (line.find(":=") != std::string_view::npos) return false;
  lexer.take('<');
  return lexer.take('(') && (is_digit(lexer.next()) || lexer.next() == ')');
}

bool lists_groups(std::string_view bytes) try {
  TextInput input(memory_source(bytes));
  bool has_group = false;
  while (const std::optional<Lines> statement = next_statement(input)) {
    if (std::ranges::none_of(statement->text, is_letter)) return false;
    std::ignore = read_group_text(statement->text);
    has_group = true;
  }
  return has_group;
} catch (const InputError&) {
  return false;
}

std::vector<GivenScheme> read_group_lines(TextInput& input) {
  std::vector<GivenScheme> schemes;
  while (const std::optional<Lines> statement = next_statement(input)) {
    on_line(statement->first, [&] {
      const std::string_view text = without_assignment(statement->text);
      const std::optional<GivenScheme> classical = classical_scheme(text);
      GivenScheme& scheme = schemes.emplace_back(classical ? *classical : parse_orbitals(text));
      if (scheme.name == "orbitals(G)")
        scheme.name = fmt::format("orbitals(line{})", statement->first);
    });
  }
  return schemes;
}

std::vector<std::vector<GivenScheme>> minimal_transitive_groups(const std::vector<int>& degrees) {
  for (const int n : degrees) limits::vertex_transitive.check(n);
  std::istringstream words = run_gap(fmt::format(R"({0}degrees := [{1}];;
for n in degrees do
  if n > 1 and not TransitiveGroupsAvailable(n) then
    too_large(Concatenation("GAP's library lacks the transitive groups of degree ", String(n)));
  fi;
od;
for n in degrees do
  if n = 1 then Print("1 1 "); write_generators(Group(()), 1); continue; fi;
  numbers := MinimalTransitiveIndices(n);
  Print(Length(numbers), " ");
  for k in numbers do Print(k, " "); write_generators(TransitiveGroup(n, k), n); od;
od;)",
                                                 generator_writer, fmt::join(degrees, ",")));
  std::vector<std::vector<GivenScheme>> all;
  for (const int n : degrees) {
    for (GivenScheme& group : all.emplace_back(take_answer<std::size_t>(words))) {
      group.name = fmt::format("TransitiveGroup({},{})", n, take_answer<int>(words));
      group.permutations = take_generators_from_gap(words);
    }
  }
  return all;
}

}  // namespace slattice::io
