#include "slattice/structural/shares.hpp"

#include <fmt/format.h>

#include "slattice/base/errors.hpp"
#include "slattice/structural/recursion.hpp"

namespace slattice::structural {
namespace {

/// h_i at one value of t, given f_i there.
template <class Unions>
std::vector<Integer> generating_sets(const RingCatalogue& rings,
                                     const lattice::Inclusion& inclusion, const Unions& unions) {
  const auto terms_of = [&](std::size_t i, const auto& subtract) -> Integer {
    lattice::RingSet below = inclusion.strictly_below(i);
    if (below.empty()) return unions(i);
    // The h of one cover and of its subrings add up to its f, which spares most of the additions.
    const std::size_t cover = lattice::last_ring(below);
    inclusion.remove_subrings(below, i, cover);
    lattice::for_each_bit(below, [&](std::size_t j) { subtract(j, 1); });
    return unions(i) - unions(cover);
  };
  return subtract_subrings(
      rings.size(), [&](std::size_t i) { return rings.rank(i); }, terms_of);
}

std::string sets_of_ring(std::size_t ring) {
  return fmt::format("the number of connection sets that generate ring {}", ring + 1);
}

}  // namespace

std::vector<Integer> shares(const RingCatalogue& rings, const lattice::Inclusion& inclusion,
                            const std::vector<std::int64_t>& indices, Family family) {
  return shares(rings, inclusion, indices,
                [&](std::size_t i) { return rings.unions(i, family).total(); });
}

std::vector<Integer> shares(const RingCatalogue& rings, const lattice::Inclusion& inclusion,
                            const std::vector<std::int64_t>& indices,
                            const std::function<Integer(std::size_t)>& sets_of) {
  std::vector<Integer> result = generating_sets(rings, inclusion, sets_of);
  for (std::size_t i = 0; i < result.size(); ++i) {
    divide_exactly(result[i], indices[i], sets_of_ring(i));
  }
  return result;
}

FamilyShares family_shares(const std::shared_ptr<const RingCatalogue>& rings,
                           const lattice::Inclusion& inclusion,
                           const std::vector<std::int64_t>& indices, Family family,
                           bool with_polynomials) {
  FamilyShares result{family, shares(*rings, inclusion, indices, family), 0, {}, {}};
  result.total = coefficient_sum(result.shares);
  if (!with_polynomials) return result;

  // No coefficient reaches 2^n, so t can be a power of 2 that keeps the coefficients apart.
  const int n = rings->n();
  const auto at_large_t = [&](std::size_t i) {
    return pack(rings->unions(i, family).expand(n), limbs_for_bits(n));
  };
  const auto packed =
      std::make_shared<const std::vector<Integer>>(generating_sets(*rings, inclusion, at_large_t));
  const auto share_of = [n, packed, indices](std::size_t ring) {
    Polynomial share = unpack((*packed)[ring], limbs_for_bits(n), n);
    divide_exactly(share, indices[ring], sets_of_ring(ring));
    return share;
  };
  for (std::size_t i = 0; i < rings->size(); ++i) add_multiple(result.by_valency, share_of(i), 1);
  result.polynomials = [n, rings, family, share_of](std::size_t ring) {
    Polynomial unions = rings->unions(ring, family).expand(n);
    unions.resize(n);
    return RingPolynomials{std::move(unions), share_of(ring)};
  };
  return result;
}

void check_polynomials_fit(const RingCatalogue& rings, std::size_t families) {
  constexpr std::size_t most_bytes = std::size_t{4} << 30U;
  const std::size_t n = rings.n();
  if (families * rings.size() * n * limbs_for_bits(n) * sizeof(mp_limb_t) <= most_bytes) return;
  throw PastLimit(Limit::polynomials,
                  fmt::format("the polynomials of {} rings of order {} are past the limit of 4 GiB",
                              rings.size(), n));
}

}  // namespace slattice::structural
