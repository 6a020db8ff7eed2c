#include "slattice/multiplier/count.hpp"

#include "slattice/base/limits.hpp"
#include "slattice/multiplier/layer_pass.hpp"

namespace slattice::multiplier {
namespace {

/// Applies sum(order, only) to n, or to its divisors for the connected circulants.
template <class Sum>
auto count_with(int n, const Selection& selection, const Sum& sum) {
  const auto of_order = [&](int order) {
    if (selection.up_to == Equivalence::isomorphism) return sum(order, std::nullopt);
    return sum(order, Term{zero_key(order), zero_key(order)});
  };
  auto result = of_order(n);
  if (!selection.connected || has_fixed_valency(selection.family)) return result;
  for (const int d : divisors(n)) {
    if (d < n && moebius(n / d) != 0) add_multiple(result, of_order(d), moebius(n / d));
  }
  return result;
}

Polynomial count_to_valency(int n, const Selection& selection, int valency) {
  limits::by_valency.check(n);
  return count_with(n, selection, [&](int order, const std::optional<Term>& only) {
    return sum_terms_by_valency(order, selection.family, only, valency);
  });
}

}  // namespace

Integer count(int n, const Selection& selection) {
  limits::totals.check(n);
  return count_with(n, selection, [&](int order, const std::optional<Term>& only) {
    return sum_terms(order, selection.family, only);
  });
}

Polynomial count_by_valency(int n, const Selection& selection) {
  return count_to_valency(n, selection, n - 1);
}

Integer count_of_valency(int n, const Selection& selection, int valency) {
  return valency < 0 || valency >= n ? 0 : count_to_valency(n, selection, valency).back();
}

}  // namespace slattice::multiplier
