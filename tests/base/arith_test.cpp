#include "slattice/base/arith/divisors.hpp"
#include "slattice/base/bits.hpp"
#include "slattice/base/family/product_sum.hpp"
#include "slattice/base/hash.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/base/values/partition.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

TEST(Divisors, SatisfyTheClassicalIdentities) {
  for (const int n : range(1, 400)) {
    int totients = 0;
    int signs = 0;
    for (const int d : divisors(n)) {
      totients += totient(d);
      signs += moebius(d);
    }
    EXPECT_EQ(totients, n);
    EXPECT_EQ(signs, n == 1 ? 1 : 0);
    EXPECT_EQ(std::ssize(units(n)), totient(n));
    for (const int unit : units(n)) EXPECT_EQ(multiply_mod(unit, inverse_mod(unit, n), n), 1 % n);
  }
}

TEST(Divisors, APrimeHasJustTwo) {
  for (const int n : range(1, 400)) EXPECT_EQ(is_prime(n), divisors(n).size() == 2) << n;
  EXPECT_FALSE(is_prime(0));
}

TEST(Permutation, IsAListThatSortsToTheIdentity) {
  Random random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    std::vector<int> map(random.between(2, 4));
    for (int& image : map) image = random.between(-1, 3);
    std::vector<int> sorted = map;
    std::ranges::sort(sorted);
    ASSERT_EQ(is_permutation_of(3, map), sorted == range(0, 2));
  }
}

TEST(Parallel, JoinsListsInTheOrderOfTheirIndices) {
  const auto three_from = [](std::size_t i) {
    return range(3 * static_cast<int>(i), 3 * static_cast<int>(i) + 2);
  };
  EXPECT_EQ(collect_all(50'000, three_from), range(0, 149'999));
}

TEST(Bits, AreReadFromAnyPosition) {
  const std::array words{mix(1), mix(2), mix(3)};
  const Integer all = (Integer(words[2]) << 128U) + (Integer(words[1]) << 64U) + words[0];
  for (const int at : range(0, 127))
    EXPECT_EQ(word_at(words.data(), at), Integer(all >> at & UINT64_MAX));
}

TEST(Integer, ARemainderIsAFault) {
  Integer value = 12;
  divide_exactly(value, 4, "twelve");
  EXPECT_EQ(value, 3);
  EXPECT_THAT(refusal<CheckError>([&] { divide_exactly(value, 2, "three"); }), HasSubstr("three"));
}

Polynomial random_polynomial(Random& random) {
  Polynomial result(random.between(1, 250));
  const int stride = random.between(1, 3);
  const int bits = random.pick(std::vector{1, 63, 64, 128, 300});
  for (std::size_t i = 0; i < result.size(); i += stride) {
    result[i] = ((Integer(1) << bits) - random.between(0, 2)) * random.between(-1, 1);
  }
  return result;
}

TEST(Polynomial, ProductsEqualTheTextbookOnes) {
  Random random(1);
  for (int trial = 0; trial < depth(60, 2000); ++trial) {
    const Polynomial a = random_polynomial(random);
    const Polynomial b = random_polynomial(random);
    const int degree = random.between(0, 600);
    Polynomial expected = plain_product(a, b);
    Polynomial found = multiply(a, b, degree);
    expected.resize(degree + 1);
    found.resize(degree + 1);
    ASSERT_EQ(found, expected) << trial;
    ASSERT_EQ(unpack(pack(a, 5), 5, a.size()), a) << trial;
  }
}

TEST(Binomials, ShiftedAdditionsGiveTheProduct) {
  Random random(4);
  for (int trial = 0; trial < 500; ++trial) {
    Polynomial expected(random.between(1, 30));
    for (Integer& x : expected) x = Integer(random.between(-9, 9)) << random.between(0, 130);
    const Polynomial given = expected;
    const int weight = random.between(1, 2);
    const std::vector<Binomials> factors{{random.between(1, 3), random.between(0, 70)},
                                         {random.between(1, 40), random.between(0, 3)}};
    const int max_degree = random.between(0, 200);
    expected.resize(max_degree + 1);
    for (const Binomials& factor : factors) {
      for (int i = 0; i < factor.count; ++i) multiply_by_binomial(expected, factor.degree, weight);
    }
    Polynomial product = multiply_by_binomials(given, factors, weight, max_degree);
    product.resize(max_degree + 1);
    ASSERT_EQ(product, expected);
  }
}

TEST(BlockProduct, ExpandsLikeItsFactorsOneByOne) {
  Random random(2);
  for (int trial = 0; trial < 60; ++trial) {
    const bool oriented = trial % 2 == 0;
    BlockProduct product(oriented ? Family::oriented : Family::digraphs);
    Polynomial expected(500);
    expected[0] = 1;
    for (int factor = random.between(0, 4); factor > 0; --factor) {
      const int size = random.between(1, 6);
      const int count = random.between(1, 20);
      product.add_blocks(size, oriented ? 2 * count : count, false);
      for (int i = 0; i < count; ++i) multiply_by_binomial(expected, size, oriented ? 2 : 1);
    }
    Polynomial found = product.expand(499);
    found.resize(500);
    ASSERT_EQ(found, expected);
    ASSERT_EQ(product.total(), coefficient_sum(expected));
  }
}

TEST(ProductSum, ExpandsLikeItsTermsOneByOne) {
  Random random(5);
  for (int trial = 0; trial < 60; ++trial) {
    const Family family = trial % 2 == 0 ? Family::oriented : Family::digraphs;
    const int max_degree = random.between(0, 900);
    ProductSum sum;
    Polynomial expected(max_degree + 1);
    for (int term = random.between(0, 40); term > 0; --term) {
      BlockProduct product(family);
      for (int factor = random.between(0, 3); factor > 0; --factor)
        product.add_blocks(random.between(1, 5), 2 * random.pick(std::vector{1, 2, 7, 300}), false);
      const int weight = random.between(-3, 3);
      add_multiple(sum, {{product, 1}}, weight);
      add_multiple(expected, product.expand(max_degree), weight);
    }
    Polynomial found = expand(sum, max_degree);
    found.resize(max_degree + 1);
    ASSERT_EQ(found, expected);
  }
  ProductSum large{{BlockProduct(Family::graphs), std::numeric_limits<std::int64_t>::max()}};
  EXPECT_THROW(add_multiple(large, ProductSum(large), 1), CheckError);
}

TEST(Parallel, ResultsAndErrorsComeInOrder) {
  std::vector<int> seen;
  const auto transform = [](std::size_t i) {
    if (i >= 500) throw InputError(std::to_string(i));
    return static_cast<int>(i);
  };
  EXPECT_EQ(refusal([&] { map_in_order(1000, transform, [&](int i) { seen.push_back(i); }); }),
            "500");
  EXPECT_EQ(seen, range(0, 499));
}

}  // namespace
}  // namespace slattice::test
