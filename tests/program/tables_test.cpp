// Multiplication tables in the layouts that people and programs write.
#include <fmt/format.h>

#include <numeric>
#include <set>

#include "slattice/group/build.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/slattice.hpp"
#include "support/shell.hpp"

namespace slattice::test {
namespace {

using Labels = std::vector<std::string>;
using Products = std::vector<std::vector<int>>;

GivenGroup table_from(const std::string& text) {
  return io::read_group_table(io::memory_source(text));
}

void expect_table(const std::string& text, const Labels& elements, const Products& products) {
  SCOPED_TRACE(text);
  GivenGroup given;
  EXPECT_NO_THROW(given = table_from(text));
  EXPECT_EQ(given.elements, elements);
  EXPECT_EQ(given.table, products);
}

TEST(Tables, EntriesThatMayBePositionsAreReadAsSuchWithARemark) {
  EXPECT_THAT(table_from(R"({"elements":[1,0],"table":[[1,0],[0,1]]})").doubt,
              HasSubstr("read as positions"));
  EXPECT_THAT(table_from(R"({"elements":["a","b","c"],"table":[[0,1],[1,0]]})").doubt,
              HasSubstr("was not used"));
}

TEST(Tables, WithoutLabels) {
  const Products z3{{0, 1, 2}, {1, 2, 0}, {2, 0, 1}};
  expect_table("1 3 5 7\n3 1 7 5\n5 7 1 3\n7 5 3 1", {"1", "3", "5", "7"},
               {{0, 1, 2, 3}, {1, 0, 3, 2}, {2, 3, 0, 1}, {3, 2, 1, 0}});
  expect_table("1 2 4 3\n2 4 3 1\n4 3 1 2\n3 1 2 4", {"1", "2", "4", "3"},
               {{0, 1, 2, 3}, {1, 2, 3, 0}, {2, 3, 0, 1}, {3, 0, 1, 2}});
  expect_table("e a b\na b e\nb e a", {"e", "a", "b"}, z3);
  expect_table("[['e','a','b'],['a','b','e'],['b','e','a']]", {"e", "a", "b"}, z3);
  for (const char* text :
       {"3\n0 1 2\n1 2 0\n2 0 1", "Table 1\n0, 1, 2;\n1, 2, 0; # a remark\n2, 0, 1;",
        "0.0e+00 1.0e+00 2.0e+00\n1.0 2.0 0.0\n2E+00 0 1", "x,y,z\n0,1,2\n1,2,0\n2,0,1",
        "{{0,1,2},{1,2,0},{2,0,1}}", "[[0 1 2]\n [1 2 0]\n [2 0 1]]",
        R"({"name": "Z_3", "multtable": [[0,1,2],[1,2,0],[2,0,1]]})"})
    expect_table(text, {"0", "1", "2"}, z3);
}

TEST(Tables, WithLabels) {
  const std::vector<std::pair<std::string, Labels>> cases{
      {"*,\"(0,0)\",\"(0,1)\"\n\"(0,0)\",\"(0,0)\",\"(0,1)\"\n\"(0,1)\",\"(0,1)\",\"(0,0)\"",
       {"(0,0)", "(0,1)"}},
      {"* | () (1,2)\n---+---\n() | () (1,2)\n(1,2) | (1,2) ()", {"()", "(1,2)"}},
      {"* | <identity> of ... f1\n---+---\n<identity> of ... | <identity> of ... f1\n"
       "f1 | f1 <identity> of ...",
       {"<identity> of ...", "f1"}},
      {"| | **e** | **a** |\n|---|---|---|\n| **e** | e | a |\n| **a** | a | e |", {"e", "a"}},
      {"\\begin{array}{c|cc}\n\\cdot & e & a \\\\ \\hline\ne & e & a \\\\\na & a & e\n\\end{array}",
       {"e", "a"}},
      {R"(\begin{tabular}{c|cc} & $1$ & $\mathbf{a^{2}}$ \\ \hline $1$ & $1$ & $a^2$ \\
          $a^2$ & $a^2$ & $1$ \\ \end{tabular})",
       {"1", "a^2"}},
      {R"(\begin{array}{ccc} & 1 & \rho \\ 1 & 1 & \rho \\ \rho & \rho & 1 \end{array})",
       {"1", "ρ"}},
      {R"({"elements":["e","a"],"table":[["e","a"],["a","e"]]})", {"e", "a"}},
      {R"({"table":[[0,1],[1,0]],"elements":["[\"]","\u03c1"]})", {"[\"]", "ρ"}},
      {R"({"elements":["1","0"],"table":[[0,1],[1,0]]})", {"1", "0"}},
      {"g := rec(elements := [\"()\", \"(1,2)\"],\n table := [[0,1],[1,0]]);;", {"()", "(1,2)"}},
      {"* a e\ne a e\na e a", {"e", "a"}},
      {"* E A\ne e a\na a e", {"e", "a"}},
      {"a,e,*\na,e,e\ne,a,a", {"e", "a"}},
      {"The group Z2,,,\n*,e,a,order\ne,e,a,1\na,a,e,2", {"e", "a"}},
      {"x e x\ne e x\nx x e", {"e", "x"}},
      {"+ [0] [1]\n[0] [0] [1]\n[1] [1] [0]", {"[0]", "[1]"}},
      {"· 1 ρ²\n1 1 ρ²\nρ² ρ² 1", {"1", "ρ²"}}};
  for (const auto& [text, elements] : cases) expect_table(text, elements, {{0, 1}, {1, 0}});
}

std::string table_refusal(const std::string& text) {
  return refusal<InputError>([&] { build_group(table_from(text)); });
}

TEST(Tables, NoGroupComesWithAWitnessInTheLabels) {
  EXPECT_THAT(table_refusal("* e a\ne e a\na a a"), HasSubstr("no group: a*e and a*a are both a"));
  EXPECT_THAT(table_refusal("* e a\ne e a\na a b"), HasSubstr("no group: a*a is 'b'"));
  // This loop has order 5 and an element of order 2, so it is no group by Lagrange's theorem.
  EXPECT_THAT(table_refusal("e a b c d\na e c d b\nb d e a c\nc b d e a\nd c a b e"),
              HasSubstr("no group: it is not associative, as (a*a)*b is b but a*(a*b) is d"));
}

TEST(Tables, ALayoutThatIsNotUnderstoodIsNamed) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"<?xml version=\"1.0\"?>\n<group><multtable><row>0</row></multtable></group>",
       "Group Explorer"},
      {"0 1 2\n1 2 0\n2 0", "must be square"},
      {"4\n0 1 2\n1 2 0\n2 0 1", "the size 4"},
      {"* e a b\ne e a b\na a b e", "no row for 'b'"},
      {"* e a b\ne e a b\na a b\nb b e a", "the row of 'a' has 2 entries"},
      {"e a b\nb e a\na b e", "cannot tell which element"},
      {"4 8 2 6\n8 6 4 2\n2 4 6 8\n6 2 8 4", "could be in increasing order"},
      {"* e a b\ne e a b\nx a b e\nb b e a", "no column has 'x'"},
      {"[[0,1],[1,0]", "cut short"},
      {std::string(2000, 'a'), "limit of 1000 bytes"}};
  for (const auto& [text, cause] : cases) {
    EXPECT_THAT(table_refusal(text), HasSubstr(cause)) << text;
    EXPECT_THAT(table_refusal(text), Not(HasSubstr("no group"))) << text;
  }
  EXPECT_THROW(table_from(std::string(100, '[')), LimitError);
  EXPECT_THROW(table_from("[[1..5000]]"), LimitError);
}

/// Light's test is compared with the definition on Latin squares that are isotopic to Z2 x Z2.
TEST(Tables, AssociativityAgreesWithTheDefinition) {
  Random random(7);
  for (int round = 0; round < 500; ++round) {
    std::vector<int> left{0, 1, 2, 3};
    std::vector<int> right = left;
    random.shuffle(left);
    random.shuffle(right);
    const auto times = [&](int a, int b) { return left[a] ^ right[b]; };
    GivenGroup given{.table = Products(4)};
    for (int i = 0; i < 16; ++i) given.table[i / 4].push_back(times(i / 4, i % 4));
    bool is_associative = true;
    for (int i = 0; i < 64; ++i) {
      if (times(times(i / 16, i / 4 % 4), i % 4) != times(i / 16, times(i / 4 % 4, i % 4)))
        is_associative = false;
    }
    if (is_associative) {
      EXPECT_NO_THROW(build_group(given));
    } else {
      EXPECT_THROW(build_group(given), InputError);
    }
  }
}

/// The text around a table, around each row and around each cell, and between cells and rows.
struct TableStyle {
  const char* table;
  const char* row;
  const char* cell;
  const char* between_cells;
  const char* between_rows;
};

std::string written_table(const std::vector<Labels>& rows, const TableStyle& style) {
  Labels lines;
  for (Labels row : rows) {
    for (std::string& cell : row) cell = fmt::format(fmt::runtime(style.cell), cell);
    lines.push_back(fmt::format(fmt::runtime(style.row), fmt::join(row, style.between_cells)));
  }
  return fmt::format(fmt::runtime(style.table), fmt::join(lines, style.between_rows));
}

std::set<std::set<std::set<std::string>>> rings_in_labels(const Group& group,
                                                          const Labels& labels) {
  std::set<std::set<std::set<std::string>>> rings;
  for (const BasicSets& ring : group.rings()) {
    std::set<std::set<std::string>> sets;
    for (const std::vector<int>& set : ring) {
      std::set<std::string> named;
      for (const int x : set) named.insert(labels[x]);
      sets.insert(named);
    }
    rings.insert(sets);
  }
  return rings;
}

TEST(Tables, RandomLabelsOrdersAndLayoutsGiveTheSameRings) {
  const std::vector<TableStyle> styles{
      {"{}", "{}", "{}", " ", "\n"},
      {"A Cayley table\n\n{}\n", "{}", "\"{}\"", ",", "\r\n"},
      {"{}\n", "{}", "{}", "\t", "\n"},
      {"{}\n", "{};", "{}", ";", "\n"},
      {"{}\n", "| {} |", "**{}**", " | ", "\n"},
      {"\\begin{{tabular}}{{c|c}}{}\\end{{tabular}}", "{}", "${}$", " & ", "\\\\ \\hline\n"},
      {"[{}]", "[{}]", "\"{}\"", ", ", ",\n"}};
  const Labels patterns{"{}", "g{}", "(1,{})", "(a, b{})", "σ{}", "[{}]", "-{}", "r^{}s", "x{}'"};
  const Labels names{"Z2", "Z3", "V4", "Z6", "S3", "D8", "Q8", "Z4xZ2", "A4"};
  Random random(2024);
  for (int round = 0; round < depth(200, 2000); ++round) {
    const Group group(random.pick(names));
    const Products products = group.table();
    std::vector<int> side(products.size());
    std::iota(side.begin(), side.end(), 0);
    std::vector<int> top = side;
    random.shuffle(side);
    const std::string pattern = random.pick(patterns);
    const int step = random.between(1, 3);
    Labels labels;
    for (const int x : side) labels.push_back(fmt::format(fmt::runtime(pattern), step * x));
    random.shuffle(side);
    random.shuffle(top);
    std::vector<Labels> rows{{"o"}};
    for (const int b : top) rows[0].push_back(labels[b]);
    for (const int a : side) {
      Labels& row = rows.emplace_back(1, labels[a]);
      for (const int b : top) row.push_back(labels[products[a][b]]);
    }
    const std::string text = written_table(rows, random.pick(styles));
    SCOPED_TRACE(text);
    GivenGroup given = table_from(text);
    const Labels read = given.elements;
    // The positions stand in for the labels, to follow them through the renumbering.
    given.elements.clear();
    const NamedGroup built = build_group(given);
    Labels renumbered;
    for (const std::string& position : built.elements)
      renumbered.push_back(read[std::stoi(position)]);
    ASSERT_EQ(rings_in_labels(Group(built.table.rows()), renumbered),
              rings_in_labels(group, labels));
  }
}

}  // namespace
}  // namespace slattice::test
