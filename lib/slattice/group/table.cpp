#include "slattice/group/table.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace slattice {
namespace {

/// Returns the identity.
int check_group(const std::vector<std::vector<int>>& table, const std::vector<std::string>& names) {
  const int n = static_cast<int>(table.size());
  const auto refuse = [](const std::string& cause) {
    throw InputError("the table is no group: " + cause);
  };
  for (int a = 0; a < n; ++a) {
    for (int b = 0; b < n; ++b) {
      for (int c = 0; c < b; ++c) {
        if (table[a][b] == table[a][c])
          refuse(fmt::format("{0}*{1} and {0}*{2} are both {3}", names[a], names[c], names[b],
                             names[table[a][b]]));
        if (table[b][a] == table[c][a])
          refuse(fmt::format("{1}*{0} and {2}*{0} are both {3}", names[a], names[c], names[b],
                             names[table[b][a]]));
      }
    }
  }
  for (int a = 0; a < n; ++a) {
    for (int b = 0; b < n; ++b) {
      for (int c = 0; c < n; ++c) {
        if (table[table[a][b]][c] == table[a][table[b][c]]) continue;
        refuse(fmt::format(
            "it is not associative, as ({0}*{1})*{2} is {3} but {0}*({1}*{2}) is {4}", names[a],
            names[b], names[c], names[table[table[a][b]][c]], names[table[a][table[b][c]]]));
      }
    }
  }
  return static_cast<int>(std::ranges::find(table[0], 0) - table[0].begin());
}

}  // namespace

NamedGroup checked_table(const GivenGroup& given) {
  const int n = static_cast<int>(given.table.size());
  if (n > largest_group) refuse_group_order();
  if (n == 0) throw InputError("the table is empty");
  std::vector<std::string> names = given.elements;
  if (std::ssize(names) != n) names.clear();
  for (int x = static_cast<int>(names.size()); x < n; ++x) names.push_back(std::to_string(x));
  for (const std::vector<int>& row : given.table) {
    if (std::ssize(row) != n)
      throw InputError(
          fmt::format("the table has {} rows, but a row of {} entries", n, row.size()));
    const auto stray =
        std::ranges::find_if(row, [&](int entry) { return entry < 0 || entry >= n; });
    if (stray != row.end())
      throw InputError(
          fmt::format("the table is no group: the entry {} is outside 0..{}", *stray, n - 1));
  }
  const int identity = check_group(given.table, names);
  std::swap(names[0], names[identity]);
  const auto swapped = [&](int x) { return x == 0 || x == identity ? identity - x : x; };
  return {
      "",
      GroupTable::of(n, [&](int a, int b) { return swapped(given.table[swapped(a)][swapped(b)]); }),
      names};
}

}  // namespace slattice
