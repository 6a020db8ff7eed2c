#include "slattice/io/read/permutations.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

namespace slattice::io {
namespace {

/// The first point, if the list holds each of 0..n-1 or each of 1..n once.
std::optional<int> first_point_of_images(std::vector<int> images) {
  std::ranges::sort(images);
  for (int i = 0; i < std::ssize(images); ++i) {
    if (images[i] != images[0] + i) return std::nullopt;
  }
  return images.empty() || images[0] > 1 ? std::nullopt : std::optional(images[0]);
}

/// Sage has lists of cycles too: [(2,6),(3,5)].
bool starts_images(Lexer lexer) {
  return lexer.take('[') && lexer.next() != '(';
}

Cycles take_permutation(Lexer& lexer) {
  if (starts_images(lexer)) {
    lexer.take('[');
    const std::vector<int> images = take_points(lexer, ']');
    if (const std::optional<Cycles> cycles = cycles_of_images(images)) return *cycles;
    constexpr std::size_t most_invariants = 12;
    const bool may_be_invariants =
        !images.empty() && images.size() <= most_invariants && std::ranges::min(images) > 1;
    throw InputError("a list of images must hold each of 0..n-1, or each of 1..n, once" +
                     (may_be_invariants
                          ? fmt::format("; the group with these invariants is AbelianGroup([{}])",
                                        fmt::join(images, ","))
                          : ""));
  }
  Cycles cycles;
  std::set<int> moved;
  const bool is_listed = lexer.take('[');
  if (lexer.next() != '(') lexer.fail("a permutation in cycles");
  while (lexer.take('(')) {
    const std::vector<int>& cycle = cycles.emplace_back(take_points(lexer, ')'));
    for (const int point : cycle) {
      if (!moved.insert(point).second)
        throw InputError(fmt::format(
            "the point {} stands twice in one permutation; commas part the generators", point));
    }
    if (cycle.size() == 1 && cycle[0] > 11)
      throw InputError(
          fmt::format("({}) moves no point; part the points of a cycle with commas", cycle[0]));
    if (is_listed) lexer.take(',');
  }
  if (is_listed) lexer.expect(']');
  return cycles;
}

/// What else generators that are each one cycle may have been meant as.
std::string doubt_about(const std::vector<Cycles>& generators) {
  if (!std::ranges::all_of(generators, [](const Cycles& each) { return each.size() == 1; }))
    return "";
  const std::vector<int>& first = generators[0][0];
  if (generators.size() == 1 && first.size() == 2 && first[0] > first[1] && first[1] > 0)
    return fmt::format(
        "({0},{1}) was read as a transposition; the group with that number in GAP is "
        "SmallGroup({0},{1})",
        first[0], first[1]);
  std::vector<std::string> lists;
  for (const Cycles& each : generators) {
    if (!first_point_of_images(each[0]) || !std::ranges::is_permutation(each[0], first) ||
        first.size() > 100)
      return "";
    lists.push_back(fmt::format("[{}]", fmt::join(each[0], ",")));
  }
  if (generators.size() == 1 && std::ranges::is_sorted(first)) return "";
  return fmt::format("the generators were read as cycles; lists of images are written [{}]",
                     fmt::join(lists, ","));
}

/// Takes Magma's "PermutationGroup<6 |" or "sub<Sym(6) |", and gives that degree.
std::optional<int> take_magma_opening(Lexer& lexer) {
  Lexer ahead = lexer;
  const bool is_subgroup = ahead.take_word("sub");
  if (!(is_subgroup || ahead.take_word("permutationgroup")) || !ahead.take('<'))
    return std::nullopt;
  if (is_subgroup &&
      !((ahead.take_word("symmetricgroup") || ahead.take_word("sym")) && ahead.take('(')))
    ahead.fail("Sym(n), as a group that has a name in Magma alone is not known here,");
  const int degree = ahead.take_number();
  if (is_subgroup) ahead.expect(')');
  ahead.expect('|');
  lexer = ahead;
  return degree;
}

/// A last generator, which moves nothing, keeps the points that all the others fix.
void give_degree(GivenGroup& group, int degree) {
  for (const Cycles& cycles : group.permutations) {
    for (const std::vector<int>& cycle : cycles) {
      if (std::ranges::any_of(cycle, [&](int point) { return point < 1 || point > degree; }))
        throw InputError(fmt::format("a generator has a point outside 1..{}", degree));
    }
  }
  group.permutations.push_back({{degree}});
}

}  // namespace

std::vector<int> take_points(Lexer& lexer, char closing) {
  std::vector<int> points;
  while (!lexer.take(closing)) {
    points.push_back(lexer.take_number());
    if (points.back() > 1'000'000) throw LimitError("a point is past the limit of 1000000");
    lexer.take(',');
  }
  return points;
}

std::optional<Cycles> cycles_of_images(const std::vector<int>& images) {
  const std::optional<int> first = first_point_of_images(images);
  if (!first) return std::nullopt;
  Cycles cycles;
  std::vector<bool> is_seen(images.size());
  for (int start = 0; start < std::ssize(images); ++start) {
    if (!is_seen[start]) cycles.emplace_back();
    for (int x = start; !is_seen[x]; x = images[x] - *first) {
      is_seen[x] = true;
      cycles.back().push_back(x + *first);
    }
  }
  return cycles;
}

bool starts_generators(std::string_view text) {
  const std::size_t first = text.find_first_not_of("([< ");
  return text.starts_with("Group") || text.starts_with("PermutationGroup") ||
         text.starts_with("sub") ||
         (first > 0 && first != std::string::npos && !is_letter(text[first]));
}

GivenGroup take_generators(Lexer& lexer) {
  const std::optional<int> degree = take_magma_opening(lexer);
  const bool is_called = !degree &&
                         (lexer.take_word("group") || lexer.take_word("permutationgroup")) &&
                         lexer.take('(');
  const bool is_spanned = degree || lexer.take('<');
  // One list of images needs no second bracket.
  Lexer ahead = lexer;
  const bool is_listed = ahead.take('[') && !is_digit(ahead.next()) && lexer.take('[');
  const bool has_images = starts_images(lexer);
  GivenGroup group;
  while (group.permutations.empty() || lexer.take(',')) {
    if (is_listed && lexer.next() == ']') break;
    group.permutations.push_back(take_permutation(lexer));
  }
  if (is_listed) lexer.expect(']');
  if (is_listed && is_called && lexer.take(','))
    group.permutations.push_back(take_permutation(lexer));
  if (is_spanned) lexer.expect('>');
  if (is_called) lexer.expect(')');
  if (group.permutations.empty()) group.permutations.emplace_back();
  // The point 0 beside a last point would mean that the lists count in different ways.
  std::set<int> first_points;
  for (const Cycles& each : group.permutations) {
    if (has_images && !each.empty() && !each[0].empty()) first_points.insert(each[0][0]);
  }
  if (first_points.size() > 1)
    throw InputError("some lists of images count from 0, and others from 1");
  if (!has_images && !degree) group.doubt = doubt_about(group.permutations);
  if (degree) give_degree(group, *degree);
  return group;
}

}  // namespace slattice::io
