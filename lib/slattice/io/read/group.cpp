#include "slattice/io/read/group.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "slattice/io/read/cursor.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

using FactorKind = NamedFactor::Kind;

/// It stops growing past every limit.
int take_whole_number(Cursor& cursor) {
  int value = 0;
  for (const char digit : cursor.take_digits())
    value = std::min(value * 10 + (digit - '0'), 100'000'000);
  return value;
}

int take_index(Cursor& cursor) {
  cursor.take('_');
  const bool is_braced = cursor.take('{');
  const bool is_called = !is_braced && cursor.take('(');
  const int value = take_whole_number(cursor);
  if (is_braced || is_called) cursor.expect(is_braced ? '}' : ')');
  return value;
}

std::vector<NamedFactor> take_product(Cursor& cursor, std::string& name, int depth);

std::vector<NamedFactor> take_factor(Cursor& cursor, std::string& name, int depth) {
  struct Spelling {
    std::string_view word, shown;
    FactorKind kind;
  };
  static constexpr std::array<Spelling, 8> spellings{{{"z", "Z", FactorKind::cyclic},
                                                      {"c", "C", FactorKind::cyclic},
                                                      {"d", "D", FactorKind::dihedral},
                                                      {"qd", "QD", FactorKind::semidihedral},
                                                      {"sd", "QD", FactorKind::semidihedral},
                                                      {"q", "Q", FactorKind::quaternion},
                                                      {"s", "S", FactorKind::symmetric},
                                                      {"a", "A", FactorKind::alternating}}};
  if (depth < 8 && cursor.take('(')) {
    name += '(';
    std::vector<NamedFactor> factors = take_product(cursor, name, depth + 1);
    cursor.expect(')');
    name += ')';
    return factors;
  }
  if (cursor.take_word("v4")) {
    name += "V4";
    return {{FactorKind::cyclic, 2}, {FactorKind::cyclic, 2}};
  }
  if (cursor.take_word("sl(2,")) {
    const int field = take_whole_number(cursor);
    cursor.expect(')');
    name += fmt::format("SL(2,{})", field);
    return {{FactorKind::special_linear, field}};
  }
  for (const Spelling& spelling : spellings) {
    Cursor ahead = cursor;
    if (!ahead.take_word(spelling.word) || is_letter(ahead.next())) continue;
    const int parameter = take_index(ahead);
    cursor = ahead;
    name += fmt::format("{}{}", spelling.shown, parameter);
    return {{spelling.kind, parameter}};
  }
  cursor.fail("a group such as Z4xZ4, C2^4, D8, Q16, S4, A4, (1,2,3),(1,2) or SmallGroup(16,3)");
}

std::vector<NamedFactor> take_product(Cursor& cursor, std::string& name, int depth) {
  constexpr std::size_t most_factors = 64;
  std::vector<NamedFactor> factors;
  do {
    if (!factors.empty()) name += 'x';
    const std::vector<NamedFactor> factor = take_factor(cursor, name, depth);
    const int exponent = cursor.take('^') ? take_index(cursor) : 1;
    if (exponent < 1) throw InputError("a power of a group needs an exponent from 1 up");
    if (exponent > 1) name += fmt::format("^{}", exponent);
    for (int i = 0; i < exponent; ++i) {
      factors.insert(factors.end(), factor.begin(), factor.end());
      if (factors.size() > most_factors)
        throw LimitError(fmt::format("the group is past the limit of order {}", largest_group));
    }
  } while (cursor.take_word("x") || cursor.take('*') || cursor.take_word("\\times"));
  return factors;
}

std::vector<std::vector<int>> take_permutation(Cursor& cursor) {
  std::vector<std::vector<int>> cycles;
  std::set<int> moved;
  if (cursor.next() != '(') cursor.fail("a permutation in cycles");
  while (cursor.take('(')) {
    std::vector<int>& cycle = cycles.emplace_back();
    while (!cursor.take(')')) {
      cycle.push_back(take_whole_number(cursor));
      if (cycle.back() > 1'000'000) throw LimitError("a point is past the limit of 1000000");
      if (!moved.insert(cycle.back()).second) {
        throw InputError(
            fmt::format("the point {} stands twice in one permutation; commas part the generators",
                        cycle.back()));
      }
      cursor.take(',');
    }
    if (cycle.size() == 1 && cycle[0] > 11)
      throw InputError(
          fmt::format("({}) moves no point; part the points of a cycle with commas", cycle[0]));
  }
  return cycles;
}

std::vector<std::vector<std::vector<int>>> take_generators(Cursor& cursor) {
  const bool is_called = cursor.take_word("group") && cursor.take('(');
  const bool is_listed = cursor.take('[');
  std::vector<std::vector<std::vector<int>>> generators;
  do {
    generators.push_back(take_permutation(cursor));
  } while (cursor.take(','));
  if (is_listed) cursor.expect(']');
  if (is_called) cursor.expect(')');
  return generators;
}

}  // namespace

GivenGroup parse_group(std::string_view text) {
  const std::string plain = without_markup(plain_text(text));
  Cursor cursor(plain);
  GivenGroup given;
  const std::size_t first = plain.find_first_not_of("([ ");
  if (cursor.take_word("smallgroup")) {
    cursor.expect('(');
    const int order = take_whole_number(cursor);
    cursor.expect(',');
    const int number = take_whole_number(cursor);
    cursor.expect(')');
    if (number < 1) throw InputError("the groups of an order are numbered from 1");
    if (cursor.rest().empty()) return small_groups({order}, number).front().front();
  } else if (plain.starts_with("Group") ||
             (first > 0 && first != std::string::npos && !is_letter(plain[first]))) {
    given.permutations = take_generators(cursor);
  } else {
    given.factors = take_product(cursor, given.name, 0);
  }
  if (!cursor.rest().empty()) cursor.fail("the end of the group");
  return given;
}

}  // namespace slattice::io
