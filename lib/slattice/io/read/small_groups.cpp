// The tables of GAP's SmallGroups library. Nothing but checked integers goes into GAP's input.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

#include "slattice/base/errors.hpp"
#include "slattice/io/helper_program.hpp"
#include "slattice/io/read/group.hpp"

namespace slattice::io {
namespace {

std::string gap_program(const std::vector<int>& orders, int number) {
  return fmt::format(R"(SetPrintFormattingStatus("*stdout*", false);;
if LoadPackage("smallgrp", false) = fail then Print("missing\n"); QuitGap(0); fi;
for n in [{0}] do
  numbers := [1 .. NrSmallGroups(n)];
  if {1} > 0 then numbers := Intersection(numbers, [{1}]); fi;
  Print("order ", n, " ", NrSmallGroups(n), " ", Length(numbers), "\n");
  for k in numbers do
    elements := AsSSortedList(SmallGroup(n, k));
    Print(k, " ", Filtered(StructureDescription(SmallGroup(n, k)), c -> c <> ' '), "\n");
    for x in elements do
      if IsOne(x) then Print("1"); else Print(Filtered(String(x), c -> c <> ' ')); fi;
      for y in elements do Print(" ", PositionSorted(elements, x * y) - 1); od;
      Print("\n");
    od;
  od;
od;
QUIT;
)",
                     fmt::join(orders, ","), number);
}

GivenGroup take_group(std::istream& words, int n) {
  GivenGroup group;
  int number = 0;
  words >> number >> group.structure;
  group.name = fmt::format("SmallGroup({},{})", n, number);
  group.elements.resize(n);
  group.table.assign(n, std::vector<int>(n));
  for (int x = 0; x < n; ++x) {
    words >> group.elements[x];
    for (int& entry : group.table[x]) words >> entry;
  }
  return group;
}

}  // namespace

std::vector<std::vector<GivenGroup>> small_groups(const std::vector<int>& orders, int number) {
  const std::string remedy =
      "install the packages gap-core and gap-smallgrp, or give the group by its name, permutations "
      "or table";
  for (const int n : orders) {
    if (n < 1) throw InputError("an order is at least 1");
    if (n > largest_group)
      throw LimitError(fmt::format("the order {} is past the limit of order {} for any group", n,
                                   largest_group));
  }
  std::istringstream words(run_helper({"gap", "-q", "-b", "-r", "-A", "--quitonbreak"},
                                      gap_program(orders, number),
                                      "GAP, which has the library of small groups", remedy));
  std::vector<std::vector<GivenGroup>> result;
  for (const int n : orders) {
    std::string word;
    while (words >> word && word != "order") {
    }
    int order = 0;
    int all = 0;
    int listed = 0;
    words >> order >> all >> listed;
    if (words && listed == 0)
      throw InputError(fmt::format("the groups of order {} are numbered 1 to {}", n, all));
    std::vector<GivenGroup>& groups = result.emplace_back();
    while (words && std::ssize(groups) < listed) groups.push_back(take_group(words, n));
    if (!words || order != n) throw SystemError("GAP gave no groups; " + remedy);
  }
  return result;
}

}  // namespace slattice::io
