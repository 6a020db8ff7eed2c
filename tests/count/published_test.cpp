// Every method against the values in data/reference.
#include <map>

#include "slattice/base/limits.hpp"
#include "slattice/base/values/counts.hpp"
#include "slattice/count/exhaustive/exhaustive.hpp"
#include "slattice/engine/counts.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

Count count_by(Method method, int n, const Selection& selection, bool by_valency = false) {
  const Question question{{selection.family}, selection.connected, selection.up_to, by_valency};
  return engine::count(engine::source_of(n), question, {method}).front();
}

TEST(Published, EveryCountOfCirculants) {
  const std::map<int, std::string> corrected{{8, "9"}, {12, "70"}, {15, "290"}};
  std::map<std::tuple<Row, bool, Method>, Count> known;  // the rows of one order share a count
  for (const Row& row : reference("published-counts.tsv")) {
    const int n = std::stoi(row[2]);
    const Selection selection{
        family_named(row[0]), row[1] == "connected",
        row[1] == "multipliers" ? Equivalence::multipliers : Equivalence::isomorphism};
    const bool is_doubted = row[1] == "doubted";
    const bool by_valency = row[3] != "-";
    std::vector<Method> methods{Method::multiplier, Method::structural};
    if (exhaustive::candidate_count(exhaustive::atoms_of_cyclic(n), selection.family) <=
        depth(1 << 12, 1 << 24))
      methods.push_back(Method::exhaustive);
    for (const Method method : methods) {
      const auto [entry, is_new] =
          known.try_emplace({{row[0], row[1], row[2]}, by_valency, method});
      if (is_new) entry->second = count_by(method, n, selection, by_valency);
      const Count& count = entry->second;
      EXPECT_EQ(by_valency ? count.by_valency[std::stoi(row[3])] : count.total,
                Integer(is_doubted ? corrected.at(n) : row[4]))
          << row[5] << " at " << n << " by " << method_name(method);
    }
  }
}

TEST(Published, TheTotalsOfTheThesis) {
  for (const Method method : {Method::multiplier, Method::structural}) {
    EXPECT_EQ(count_by(method, 125, {Family::graphs}).total, Integer("92233720411499283"));
    EXPECT_EQ(count_by(method, 125, {Family::digraphs}).total,
              Integer("212676479325586539710725989876778596"));
  }
}

TEST(Unpublished, TheCountsOfASeparatePrototype) {
  for (const Row& row : reference("unpublished-counts.tsv")) {
    const int n = std::stoi(row[1]);
    EXPECT_EQ(count_by(Method::multiplier, n, {family_named(row[0])}).total, Integer(row[2]))
        << row[0] << n;
    if ((n == 360 || n == 1024) && depth(0, 1) == 0) continue;
    EXPECT_EQ(count_by(Method::structural, n, {family_named(row[0])}).total, Integer(row[2]))
        << row[0] << n;
  }
}

}  // namespace
}  // namespace slattice::test
