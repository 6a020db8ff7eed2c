#include "slattice/sources/scheme/class_algebra.hpp"

#include <fmt/format.h>

#include <numeric>

#include "slattice/base/hash.hpp"
#include "slattice/base/limits.hpp"

namespace slattice::scheme {
namespace {

using Element = std::vector<Integer>;
using ClassConstants = std::vector<GivenScheme::ClassConstant>;

void require_of_classes(bool holds, std::string_view what) {
  if (!holds)
    throw InputError(fmt::format("the constants are those of no class algebra: {}", what));
}

Element product_of(const ClassConstants& constants, const Element& a, const Element& b) {
  Element product(a.size());
  for (const auto& [i, j, k, value] : constants) product[k] += a[i] * b[j] * value;
  return product;
}

void check_products(const ClassConstants& constants, const Element& sizes) {
  std::array<Element, 3> random;
  for (std::size_t i = 0; i < 3 * sizes.size(); ++i) random[i % 3].emplace_back(mix(i + 1));
  const auto& [a, b, c] = random;
  Element one(sizes.size());
  one[0] = 1;
  const auto count = [&](const Element& element) {
    return std::inner_product(element.begin(), element.end(), sizes.begin(), Integer());
  };
  const Element ab = product_of(constants, a, b);
  require_of_classes(product_of(constants, one, a) == a, "class 0 is not the identity");
  require_of_classes(product_of(constants, b, a) == ab, "they are not commutative");
  require_of_classes(
      product_of(constants, ab, c) == product_of(constants, a, product_of(constants, b, c)),
      "they are not associative");
  require_of_classes(count(ab) == count(a) * count(b), "they do not fit the sizes of the classes");
}

}  // namespace

BasedAlgebra checked_class_algebra(const ClassConstants& constants) {
  int rank = 0;
  for (const GivenScheme::ClassConstant& c : constants)
    rank = std::max({rank, c.i + 1, c.j + 1, c.k + 1});
  check_rank(rank);
  std::vector<int> stars(rank, -1);
  Element sizes(rank);
  std::vector<Constant> weights(rank);
  std::vector<std::vector<BasedAlgebra::Term>> terms(rank);
  for (const auto& [i, j, k, value] : constants) {
    require_of_classes(value > 0, "a constant is not positive");
    // The sum of all constants of one class must fit too.
    if (value >= Integer(1) << 112U)
      throw LimitError("a structure constant is past the limit of 2^112");
    const Constant times = Constant{Integer(value >> 64U).convert_to<std::uint64_t>()} << 64U |
                           Integer(value & UINT64_MAX).convert_to<std::uint64_t>();
    terms[k].push_back({i, j, times});
    if (k != 0) continue;
    require_of_classes(std::exchange(stars[i], j) < 0, "a class has two inverses");
    sizes[i] = value;
    weights[i] = times;
  }
  require_of_classes(std::ranges::count(stars, -1) == 0, "a class has no inverse");
  check_products(constants, sizes);
  for (std::vector<BasedAlgebra::Term>& own : terms) merge_terms(own);
  return {1, std::move(stars), std::move(weights), std::move(terms)};
}

}  // namespace slattice::scheme
