// A circulant has one canonical form, however it is written and labelled.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "slattice/slattice.hpp"
#include "support/circulants.hpp"

namespace slattice::test {
namespace {

struct Written {
  std::string text;
  ReadOptions options;
};

std::vector<Written> as_sets(const Circulant& given) {
  const int n = given.n;
  const std::vector<int>& set = given.connection_set;
  std::vector<int> row(n);
  for (const int x : set) row[x] = 1;
  return {{format_circulant(given), {}},
          {fmt::format("C({};{})", n, fmt::join(set, ";")), {.directed = true}},
          {fmt::format(R"($\mathrm{{Cay}}(\mathbb{{Z}}_{{{}}},\{{{}\}})$)", n, fmt::join(set, ",")),
           {}},
          {fmt::format("{}", fmt::join(set, " ")), {.n = n}},
          {fmt::format("{}", fmt::join(row, "")), {.n = n}},
          {fmt::format("{}", fmt::join(row, ", ")), {.from = InputForm::row}},
          {fmt::format("{}", fmt::join(row.begin() + 1, row.end(), "")),
           {.n = n, .from = InputForm::row}},
          {fmt::format("id,graph,note\n7,{},\"a, b\"\n", format_circulant(given)), {}},
          {fmt::format("order\tjumps\tmean\n{}\t{}\t1.5\n", n, fmt::join(set, ",")), {}},
          {fmt::format("jumps,n\n\"[{}]\",{}\n", fmt::join(set, ", "), n), {}}};
}

std::vector<Written> as_graphs(const Circulant& given, Random& random) {
  const int n = given.n;
  const std::vector<char> member = members(given);
  std::vector<int> element = range(0, n - 1);
  random.shuffle(element);
  std::string spaced;
  std::string packed;
  std::string nested;
  std::string edges;
  std::string dimacs =
      fmt::format("c relabelled\np edge {} {}\n", n, n * given.connection_set.size());
  for (int v = 0; v < n; ++v) {
    std::vector<int> row;
    for (int w = 0; w < n; ++w) {
      row.push_back(member[(element[w] - element[v] + n) % n]);
      if (row.back() == 0) continue;
      edges += fmt::format("v{},v{}\n", v, w);
      dimacs += fmt::format("{} {} {}\n", is_symmetric(n, given.connection_set) ? 'e' : 'a', v + 1,
                            w + 1);
    }
    spaced += fmt::format("{}\n", fmt::join(row, " "));
    packed += fmt::format("{}\r\n", fmt::join(row, ""));
    nested += fmt::format("{}{{{}}}", v > 0 ? "," : "", fmt::join(row, ","));
  }
  return {{spaced, {}},
          {packed, {.n = n}},
          {'{' + nested + '}', {}},
          {dimacs, {}},
          {edges, {.from = InputForm::edges}},
          {"from,to\n" + edges, {.from = InputForm::edges}}};
}

TEST(Forms, AllGiveOneCanonicalForm) {
  Random random(34);
  for (int trial = 0; trial < depth(200, 10'000); ++trial) {
    const Circulant given = random_circulant(random.between(2, 40), random);
    if (given.connection_set.empty()) continue;
    for (const std::vector<Written>& forms : {as_sets(given), as_graphs(given, random)}) {
      for (const Written& form : forms) {
        SCOPED_TRACE(form.text);
        const std::vector<Circulant> read = read_circulants(form.text, form.options);
        ASSERT_EQ(read.size(), 1);
        ASSERT_TRUE(canonical_form(read[0]) == canonical_form(given));
      }
    }
  }
}

}  // namespace
}  // namespace slattice::test
