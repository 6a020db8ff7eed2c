#include "slattice/exhaustive/exhaustive.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <numeric>
#include <unordered_map>

#include "slattice/arith/divisors.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/exhaustive/judge.hpp"
#include "slattice/nauty/nauty.hpp"

namespace slattice::exhaustive {
namespace {

/// Bit x says that x is in the set. Within the limit, a family that has candidates has n < 64.
using Mask = std::uint64_t;

/// An adjacency matrix, row after row.
using Form = std::vector<bool>;

Mask bit(int x) {
  return Mask{1} << x;
}

/// The ways in which a member of the family can meet {x, -x}.
std::vector<Mask> pair_options(int n, Family family, int x) {
  const Mask one = bit(x);
  const Mask other = bit(n - x);
  std::vector<Mask> options;
  if (family != Family::tournaments) options.push_back(0);
  if (!is_undirected(family) && one != other) options.insert(options.end(), {one, other});
  if (!is_antisymmetric(family)) options.push_back(one | other);
  return options;
}

class Lister {
 public:
  Lister(int n, const Selection& selection) : n_(n), selection_(selection), units_(units(n)) {
    for (int x = 1; 2 * x <= n; ++x) options_.push_back(pair_options(n, selection.family, x));
  }

  /// The sets to compare, by valency: one of each orbit of the units.
  std::vector<std::vector<Mask>> list() {
    by_valency_.assign(n_, {});
    extend(0, 0);
    return std::move(by_valency_);
  }

  /// Two sets are equivalent exactly when their forms are equal.
  [[nodiscard]] Form form_of(Mask set) const {
    Form form;
    if (selection_.up_to == Equivalence::multipliers) {
      Mask least = set;
      for (const int unit : units_) least = std::min(least, times(set, unit));
      for (int x = 0; x < n_; ++x) form.push_back((least & bit(x)) != 0);
      return form;
    }
    nauty::ColouredGraph graph =
        nauty::encode_circulant({n_, elements(set)}, is_undirected(selection_.family));
    graph.fix(0);
    const nauty::Permutation order = nauty::canonical_order(graph);
    form.resize(static_cast<std::size_t>(n_) * n_);
    for (int i = 0; i < n_; ++i) {
      for (int j = 0; j < n_; ++j) {
        const int difference = order[j] - order[i];
        form[i * n_ + j] = (set & bit(difference < 0 ? difference + n_ : difference)) != 0;
      }
    }
    return form;
  }

  [[nodiscard]] Mask complement(Mask set) const { return (bit(n_) - 2) ^ set; }

  static std::vector<int> elements(Mask set) {
    std::vector<int> result;
    for (; set != 0; set &= set - 1) result.push_back(std::countr_zero(set));
    return result;
  }

 private:
  [[nodiscard]] Mask times(Mask set, int unit) const {
    Mask image = 0;
    for (; set != 0; set &= set - 1) image |= bit(std::countr_zero(set) * unit % n_);
    return image;
  }

  [[nodiscard]] bool is_connected(Mask set) const {
    int divisor = n_;
    for (const int x : elements(set)) divisor = std::gcd(divisor, x);
    return divisor == 1;
  }

  void extend(std::size_t pair, Mask set) {
    checkpoint();
    const int valency = std::popcount(set);
    if (is_self_complementary(selection_.family)) {
      const int undecided = n_ - 1 - 2 * static_cast<int>(pair);
      if (2 * valency > n_ - 1 || 2 * (valency + undecided) < n_ - 1) return;
    }
    if (pair < options_.size()) {
      for (const Mask option : options_[pair]) extend(pair + 1, set | option);
    } else if (std::ranges::none_of(units_, [&](int unit) { return times(set, unit) < set; }) &&
               (!selection_.connected || is_connected(set))) {
      by_valency_[valency].push_back(set);
    }
  }

  int n_;
  Selection selection_;
  std::vector<int> units_;
  std::vector<std::vector<Mask>> options_;
  std::vector<std::vector<Mask>> by_valency_;
};

/// The sets are one of each orbit of the units, so a set is CI when no other has its form.
std::vector<bool> satisfying(int n, Family family, const std::vector<Mask>& sets,
                             const Where& where) {
  const Lister lister(n, {family});
  std::vector<Form> forms(sets.size());
  std::vector<PropertySet> properties(sets.size());
  for_each_index(sets.size(), [&](std::size_t i) {
    forms[i] = lister.form_of(sets[i]);
    properties[i] = judge({n, Lister::elements(sets[i])});
  });
  std::unordered_map<Form, int> orbits;
  for (const Form& form : forms) ++orbits[form];
  std::vector<bool> result;
  for (std::size_t i = 0; i < sets.size(); ++i) {
    properties[i].set(Property::ci, orbits[forms[i]] == 1);
    result.push_back(properties[i].satisfies(where));
  }
  return result;
}

}  // namespace

Integer candidate_count(int n, Family family) {
  const int pairs = (n - 1) / 2;
  if (has_fixed_valency(family) && n % 2 == 0) return 0;
  switch (family) {
    case Family::digraphs: return power(2, n - 1);
    case Family::graphs: return power(2, n / 2);
    case Family::oriented: return power(3, pairs);
    case Family::tournaments: return power(2, pairs);
    case Family::self_complementary_digraphs: return binomial(n - 1, pairs);
    case Family::self_complementary_graphs: return pairs % 2 == 0 ? binomial(pairs, pairs / 2) : 0;
  }
  throw InputError("unknown family");
}

void check_exhaustive_limit(int n, Family family) {
  limits::totals.check(n);
  if (candidate_count(n, family) > limits::exhaustive_candidates) {
    throw PastLimit(
        Limit::candidate_sets,
        fmt::format("{} of order {} are past the exhaustive method's limit of 2^24 candidate sets",
                    name_of(family), n));
  }
}

Polynomial count_exhaustively(int n, const Selection& selection, const Where& where) {
  check_exhaustive_limit(n, selection.family);
  Polynomial result(n);
  if (candidate_count(n, selection.family) == 0) return result;
  Lister lister(n, selection);
  const std::vector<std::vector<Mask>> by_valency = lister.list();
  for (int valency = 0; valency < n; ++valency) {
    const std::vector<Mask>& sets = by_valency[valency];
    std::vector<Form> forms(sets.size());
    const auto find_form = [&](std::size_t i) {
      forms[i] = lister.form_of(sets[i]);
      if (is_self_complementary(selection.family) &&
          forms[i] != lister.form_of(lister.complement(sets[i]))) {
        forms[i] = Form();
      }
    };
    for_each_index(sets.size(), find_form, fmt::format("valency {}", valency));
    std::unordered_map<Form, std::size_t> first_of_class;
    for (std::size_t i = 0; i < sets.size(); ++i) {
      if (!forms[i].empty()) first_of_class.try_emplace(std::move(forms[i]), i);
    }
    std::vector<bool> is_kept(sets.size(), true);
    if (!where.is_empty()) is_kept = satisfying(n, selection.family, sets, where);
    result[valency] = std::ranges::count_if(
        first_of_class, [&](const auto& entry) { return is_kept[entry.second]; });
  }
  return result;
}

}  // namespace slattice::exhaustive
