#include "slattice/multiplier/cases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "slattice/base/limits.hpp"
#include "slattice/multiplier/layer_pass.hpp"

namespace slattice::multiplier {
namespace {

/// The name of the case and those of its terms, by key.
const std::vector<std::string>* thesis_names(const Key& key) {
  static const std::map<Key, std::vector<std::string>> names = {
      {{{0, 0}}, {"A1", "A11", "A12"}},
      {{{0, 1}}, {"A2", "A2"}},
      {{{0, 1, 2}}, {"A1", "A1"}},
      {{{0, 0, 0}}, {"A2", "A21", "A22"}},
      {{{0, 1, 1}}, {"A3", "A31", "A32"}},
      {{{0, 0, 2}}, {"A4", "A41", "A42"}},
      {{{0, 0, 1}}, {"A5", "A51", "A521", "A522", "A523"}}};
  const auto found = names.find(key);
  return found == names.end() ? nullptr : &found->second;
}

/// A case with its conditions and terms, but no names or counts yet.
Case case_of(const std::vector<PrimePower>& parts, const Key& key) {
  Case result;
  result.key = key;
  result.terms.push_back({{}, 1, key});
  for (std::size_t i = 0; i < parts.size(); ++i) {
    for (int layer = parts[i].exponent; layer > 1; --layer) {
      const int depth = layer - key[i][layer - 1];
      if (depth < layer) result.conditions.push_back({parts[i], layer, depth, true});
      if (depth > 1) result.congruences.push_back({parts[i], layer, depth - 1});
      if (!can_raise(key[i], layer)) continue;
      result.conditions.push_back({parts[i], layer, depth - 1, false});
      for (SignedTerm term : std::vector(result.terms)) {
        term.sign = -term.sign;
        ++term.classes[i][layer - 1];
        result.terms.push_back(std::move(term));
      }
    }
  }
  return result;
}

void name_case(Case& each, std::size_t number) {
  const std::vector<std::string>* names = thesis_names(each.key);
  each.value.name = names != nullptr ? names->front() : fmt::format("K{}", number);
  for (std::size_t t = 0; t < each.terms.size(); ++t) {
    each.terms[t].value.name =
        names != nullptr ? (*names)[t + 1] : fmt::format("K{}.{}", number, t + 1);
  }
}

void add_count(NamedCount& sum, const NamedCount& term, int sign) {
  add_multiple(sum.count, term.count, sign);
  add_multiple(sum.by_valency, term.by_valency, sign);
}

void count_case(Case& each, int n, Family family, bool by_valency) {
  for (SignedTerm& term : each.terms) {
    const Term only{each.key, term.classes};
    NamedCount signed_value;
    if (by_valency) signed_value.by_valency = sum_terms_by_valency(n, family, only, n - 1);
    signed_value.count =
        by_valency ? coefficient_sum(signed_value.by_valency) : sum_terms(n, family, only);
    add_count(term.value, signed_value, term.sign);
    add_count(each.value, signed_value, 1);
  }
  if (each.value.name == "A5") {
    each.subtracted = each.terms.front().value;
    each.subtracted->name = "A52";
    add_count(*each.subtracted, each.value, -1);
  }
}

void check_terms_fit(const Explanation& explanation) {
  constexpr std::size_t most_bytes = std::size_t{256} << 20U;
  const std::size_t n = explanation.n;
  std::size_t terms = 0;
  for (const Case& each : explanation.cases) terms += each.terms.size();
  if (terms * n * n / 8 <= most_bytes) return;
  throw PastLimit(
      Limit::explained_polynomials,
      fmt::format("the {} polynomials for n = {} are past the limit of 256 MiB for an explanation",
                  terms, n));
}

std::vector<CycleType> cycle_index_of(int prime, Family family) {
  const int points = is_undirected(family) ? prime / 2 : prime - 1;
  std::vector<CycleType> result;
  for (const int d : divisors(points)) result.push_back({totient(d), d, points / d});
  return result;
}

}  // namespace

Explanation explain(int n, Family family, bool by_valency) {
  (by_valency ? limits::by_valency : limits::totals).check(n);
  if (key_count(n) > most_keys_explained) {
    throw PastLimit(Limit::explained_keys,
                    fmt::format("n = {} has {} keys, past the limit of {} for an explanation", n,
                                key_count(n), most_keys_explained));
  }
  const std::vector<PrimePower> parts = factorise(n);
  Explanation result{n, family, {"Total", 0, {}}, {}, {}};
  for (const Key& key : all_keys(n)) {
    result.cases.push_back(case_of(parts, key));
    name_case(result.cases.back(), result.cases.size());
  }
  if (by_valency) check_terms_fit(result);
  if (thesis_names(result.cases.front().key) != nullptr) {
    std::ranges::sort(result.cases, {}, [](const Case& each) { return each.value.name; });
  }
  for_each_index(
      result.cases.size(),
      [&](std::size_t i) { count_case(result.cases[i], n, family, by_valency); }, "cases");
  for (const Case& each : result.cases) add_count(result.total, each.value, 1);
  if (parts.size() == 1 && parts[0].exponent == 1) result.cycle_index = cycle_index_of(n, family);
  return result;
}

}  // namespace slattice::multiplier
