#include "slattice/count/multiplier/cases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "slattice/base/limits.hpp"
#include "slattice/count/multiplier/layer_pass.hpp"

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

/// A case without its counts, and the sum that gives each of its terms.
struct PlannedCase {
  Case shown;
  std::vector<Term> sums;
};

PlannedCase plan_case(int n, const Key& key, std::size_t number) {
  const std::vector<PrimePower> parts = factorise(n);
  Case shown;
  std::vector<Term> sums{{key, key}};
  shown.terms.push_back({{}, 1, {}});
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const PrimePower& part = parts[i];
    const auto multiplier = [&](int depth) {
      return 1 + multiply_mod(int_power(part.prime, depth), idempotent(part.value, n), n);
    };
    for (int layer = part.exponent; layer > 1; --layer) {
      const int depth = layer - key[i][layer - 1];
      if (depth < layer) shown.conditions.push_back({part, layer, multiplier(depth), true});
      if (depth > 1) shown.congruences.push_back({part, layer, int_power(part.prime, depth - 1)});
      if (!can_raise(key[i], layer)) continue;
      shown.conditions.push_back({part, layer, multiplier(depth - 1), false});
      for (std::size_t t = 0, known = sums.size(); t < known; ++t) {
        ++sums.emplace_back(sums[t]).raised[i][layer - 1];
        shown.terms.push_back({{}, -shown.terms[t].sign, {}});
      }
    }
  }
  const std::vector<std::string>* names = thesis_names(key);
  shown.key = key_name(n, key);
  shown.value.name = names != nullptr ? names->front() : fmt::format("K{}", number);
  for (std::size_t t = 0; t < sums.size(); ++t) {
    shown.terms[t].classes = key_name(n, sums[t].raised);
    shown.terms[t].value.name =
        names != nullptr ? (*names)[t + 1] : fmt::format("K{}.{}", number, t + 1);
  }
  return {shown, sums};
}

void add_count(NamedCount& sum, const NamedCount& term, int sign) {
  add_multiple(sum.count, term.count, sign);
  add_multiple(sum.by_valency, term.by_valency, sign);
}

void count_case(PlannedCase& plan, int n, Family family, bool by_valency) {
  Case& each = plan.shown;
  for (std::size_t t = 0; t < plan.sums.size(); ++t) {
    SignedTerm& term = each.terms[t];
    const Term& only = plan.sums[t];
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

void check_terms_fit(std::size_t n, const std::vector<PlannedCase>& plans) {
  constexpr std::size_t most_bytes = std::size_t{256} << 20U;
  std::size_t terms = 0;
  for (const PlannedCase& plan : plans) terms += plan.sums.size();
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
  Explanation result{n, family, {"Total", 0, {}}, {}, {}};
  std::vector<PlannedCase> plans;
  for (const Key& key : all_keys(n)) plans.push_back(plan_case(n, key, plans.size() + 1));
  if (by_valency) check_terms_fit(n, plans);
  for_each_index(
      plans.size(), [&](std::size_t i) { count_case(plans[i], n, family, by_valency); }, "cases");
  for (PlannedCase& plan : plans) result.cases.push_back(std::move(plan.shown));
  if (thesis_names(zero_key(n)) != nullptr) {
    std::ranges::sort(result.cases, {}, [](const Case& each) { return each.value.name; });
  }
  for (const Case& each : result.cases) add_count(result.total, each.value, 1);
  if (is_prime(n)) result.cycle_index = cycle_index_of(n, family);
  return result;
}

}  // namespace slattice::multiplier
