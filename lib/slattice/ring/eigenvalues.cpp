#include "slattice/ring/eigenvalues.hpp"

#include <map>
#include <numeric>
#include <set>

#include "slattice/base/arith/integer.hpp"
#include "slattice/base/hash.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/group/permutation_group.hpp"
#include "slattice/ring/cyclotomic.hpp"
#include "slattice/ring/modular_algebra.hpp"

namespace slattice::ring {
namespace {

using Element = ModularAlgebra::Element;

/// The coefficients of the element on which the characters are told apart have so many bits.
constexpr unsigned separating_bits = 32;
/// An eigenvalue costs the square of its conductor.
constexpr int largest_conductor = 20'000;

int points_of(const BasedAlgebra& algebra) {
  return static_cast<int>(algebra.order());
}

int valency_of(const BasedAlgebra& algebra, int x) {
  return static_cast<int>(algebra.weight(x));
}

/// The prime powers of N.
std::vector<PrimePower> possible_conductor(const BasedAlgebra& algebra) {
  std::set<int> primes;
  for (int x = 0; x < algebra.size(); ++x) {
    for (const PrimePower& part : factorise(x == 0 ? points_of(algebra) : valency_of(algebra, x)))
      primes.insert(part.prime);
  }
  std::vector<PrimePower> parts;
  for (const int prime : primes) {
    PrimePower part{prime, prime == 2 ? 2 : 1, prime == 2 ? 4 : prime};
    for (std::int64_t degree = prime; degree <= algebra.size(); degree *= prime)
      part = {prime, part.exponent + 1, part.value * prime};
    parts.push_back(part);
  }
  return parts;
}

/// Generators of the units modulo a prime power: 5 and -1, or else a primitive root.
std::vector<int> unit_generators(const PrimePower& part) {
  if (part.prime == 2) return {5 % part.value, part.value - 1};
  const int order = totient(part.value);
  for (int g = 2;; ++g) {
    const auto is_short = [&](const PrimePower& each) {
      return power_mod(g, order / each.prime, part.value) == 1;
    };
    if (g % part.prime != 0 && std::ranges::none_of(factorise(order), is_short)) return {g};
  }
}

/// The N-th roots of unity, modulo a prime that is 1 modulo N.
class Roots {
 public:
  Roots(const std::vector<PrimePower>& parts, const Integer& order, const Integer& prime)
      : order_(order), prime_(prime) {
    const auto is_short = [&](const PrimePower& part) { return of_order(part.prime) == 1; };
    for (int base = 2; root_ == 0 || std::ranges::any_of(parts, is_short); ++base)
      root_ = powm(Integer(base), (prime - 1) / order, prime);
  }

  [[nodiscard]] Integer of_order(int d) const { return powm(root_, order_ / d, prime_); }

  [[nodiscard]] Integer residue_of(const Cyclotomic& number) const {
    const Integer root = of_order(number.conductor);
    Integer sum;
    for (const auto& [exponent, coefficient] : number.terms)
      sum += Integer(powm(root, exponent, prime_)) * coefficient;
    return sum;
  }

 private:
  Integer order_, prime_, root_;
};

class EigenvalueFinder {
 public:
  explicit EigenvalueFinder(const BasedAlgebra& algebra)
      : algebra_(algebra),
        parts_(possible_conductor(algebra)),
        order_(std::accumulate(parts_.begin(), parts_.end(), Integer(1),
                               [](const Integer& so_far, const PrimePower& part) -> Integer {
                                 return so_far * part.value;
                               })),
        bound_(power(points_of(algebra), 3) << (separating_bits + 32)),
        modular_(algebra, prime_above(bound_, 1, order_)),
        roots_(parts_, order_, modular_.prime()) {}

  std::optional<Eigenmatrix> find() {
    if (!find_characters() || !find_galois_action()) return std::nullopt;
    for (std::size_t character = 0; character < values_.size(); ++character) {
      std::vector<Cyclotomic>& row = matrix_.rows.emplace_back();
      for (int x = 0; x < algebra_.size(); ++x)
        row.push_back(exact_value(static_cast<int>(character), x));
    }
    check();
    return matrix_;
  }

 private:
  /// The automorphism that is the power `unit` on the roots of one prime's orders, and fixes the
  /// others.
  struct Conjugation {
    PrimePower part;
    int unit;
    Permutation characters;
  };

  // An idempotent is m / n times the sum of conj(chi(A_i)) A_i / k_i.
  bool find_characters() {
    const std::optional<std::vector<Element>> idempotents = modular_.idempotents();
    if (!idempotents) return false;
    for (const Element& e : *idempotents) {
      const Integer multiplicity = modular_.reduced(e[0] * points_of(algebra_));
      if (multiplicity > points_of(algebra_))
        throw InputError("the multiplicities of this algebra are no whole numbers");
      matrix_.multiplicities.push_back(multiplicity.convert_to<int>());
      Element& row = values_.emplace_back();
      for (int x = 0; x < algebra_.size(); ++x)
        row.push_back(modular_.reduced(e[algebra_.star(x)] * valency_of(algebra_, x) *
                                       modular_.inverse(e[0])));
    }
    return true;
  }

  [[nodiscard]] Integer value_at(const Element& character, const Element& element) const {
    return modular_.reduced(
        std::inner_product(character.begin(), character.end(), element.begin(), Integer()));
  }

  /// It has an entry -1 if the q-th power is no Galois automorphism.
  [[nodiscard]] Permutation action_of(const PrimePower& part, int unit) const {
    const Integer rest = order_ / part.value;
    const int steps = multiply_mod(
        unit - 1, inverse_mod(Integer(rest % part.value).convert_to<int>(), part.value),
        part.value);
    const ModularAlgebra other(algebra_, prime_above(bound_, 1 + rest * steps, order_));
    Element separating;
    for (int x = 0; x < algebra_.size(); ++x)
      separating.emplace_back(mix(x + 1) >> (64 - separating_bits));
    Element image = other.power(separating, other.prime());
    for (int x = 0; x < algebra_.size(); ++x) {
      const Integer denominator = Integer(points_of(algebra_)) * valency_of(algebra_, x);
      image[x] = other.lifted(image[x] * denominator) * modular_.inverse(denominator);
    }
    std::map<Integer, int> with_value;
    for (const Element& character : values_)
      with_value.emplace(value_at(character, separating), with_value.size());
    if (with_value.size() < values_.size()) throw CheckError("two characters were not told apart");
    Permutation map;
    for (const Element& character : values_) {
      const auto found = with_value.find(value_at(character, image));
      map.push_back(found == with_value.end() ? -1 : found->second);
    }
    return map;
  }

  bool find_galois_action() {
    const auto is_rational = [&](const Element& row) {
      return std::ranges::all_of(row, [&](const Integer& value) {
        return abs(modular_.lifted(value)) <= points_of(algebra_);
      });
    };
    if (std::ranges::all_of(values_, is_rational)) return true;
    for (const PrimePower& part : parts_) {
      for (const int unit : unit_generators(part)) galois_.push_back({part, unit, {}});
    }
    for_each_index(galois_.size(), [&](std::size_t i) {
      galois_[i].characters = action_of(galois_[i].part, galois_[i].unit);
    });
    return std::ranges::all_of(galois_, [](const Conjugation& each) {
      return std::ranges::count(each.characters, -1) == 0;
    });
  }

  /// The least d such that the units that are 1 modulo d fix this value.
  [[nodiscard]] int conductor_of(int character, int x) const {
    std::int64_t conductor = 1;
    for (const auto& [part, unit, map] : galois_) {
      int length = 1;
      for (int other = map[character]; values_[other][x] != values_[character][x];
           other = map[other])
        ++length;
      if (length > 1)
        conductor =
            std::lcm(conductor, (part.prime != 2 ? part.prime : 4) *
                                    (part.prime == 2 && unit == part.value - 1
                                         ? 1
                                         : int_power(part.prime, valuation(length, part.prime))));
      if (conductor > largest_conductor)
        throw LimitError("an eigenvalue is past the limit of conductor 20000");
    }
    return static_cast<int>(conductor);
  }

  /// For each unit modulo d, a character whose values are conjugate by it to those of this one.
  [[nodiscard]] std::map<int, int> conjugates_of(int character, int d) const {
    std::map<int, int> found{{1 % d, character}};
    for (std::vector<int> waiting{1 % d}; !waiting.empty();) {
      const int k = waiting.back();
      waiting.pop_back();
      for (const auto& [part, unit, map] : galois_) {
        const int shared = std::gcd(d, part.value);
        if (shared == 1) continue;
        const int next =
            multiply_mod(k, (1 + multiply_mod(idempotent(shared, d), unit - 1, d)) % d, d);
        if (found.try_emplace(next, map[found[k]]).second) waiting.push_back(next);
      }
    }
    return found;
  }

  // With z a primitive d-th root, a is the sum over e of Tr(a z^-e) z^e / d.
  const Cyclotomic& exact_value(int character, int x) {
    const auto [place, is_new] = exact_.try_emplace(values_[character][x]);
    if (!is_new) return place->second;
    const int d = conductor_of(character, x);
    const Integer root = roots_.of_order(d);
    Element powers{1};
    while (std::ssize(powers) < d) powers.push_back(modular_.reduced(powers.back() * root));
    const std::map<int, int> conjugates = conjugates_of(character, d);
    RootSums sums(d);
    for (int e = 0; e < d; ++e) {
      checkpoint();
      Integer trace;
      for (const auto& [k, other] : conjugates)
        trace += values_[other][x] * powers[multiply_mod(k, d - e, d)];
      trace = modular_.lifted(trace);
      if (abs(trace) > Integer(d) * points_of(algebra_))
        throw CheckError("the trace of an eigenvalue is too large");
      sums.add(e, trace.convert_to<std::int64_t>());
    }
    return place->second = sums.take(d);
  }

  /// Each row must take the product of two random elements to the product of their values.
  void check() const {
    const ModularAlgebra other(algebra_, prime_above(modular_.prime(), 1, order_));
    const Roots roots(parts_, order_, other.prime());
    std::array<Element, 3> elements;
    for (int i = 0; i < 2 * algebra_.size(); ++i) elements[i % 2].emplace_back(mix(i + 1));
    elements[2] = other.product(elements[0], elements[1]);
    for (const std::vector<Cyclotomic>& row : matrix_.rows) {
      std::array<Integer, 3> values;
      for (int x = 0; x < algebra_.size(); ++x) {
        const Integer residue = roots.residue_of(row[x]);
        for (std::size_t i = 0; i < 3; ++i) values[i] += residue * elements[i][x];
      }
      if (other.reduced(values[0] * values[1] - values[2]) != 0)
        throw CheckError("the eigenvalues failed their check");
    }
  }

  const BasedAlgebra& algebra_;
  std::vector<PrimePower> parts_;
  Integer order_, bound_;
  ModularAlgebra modular_;
  Roots roots_;
  std::vector<Element> values_;  // by character and basis element
  std::vector<Conjugation> galois_;
  std::map<Integer, Cyclotomic> exact_;  // by residue
  Eigenmatrix matrix_;
};

}  // namespace

std::optional<Eigenmatrix> eigenmatrix_of(const BasedAlgebra& algebra) {
  const std::optional<Eigenmatrix> found = EigenvalueFinder(algebra).find();
  if (!found) return std::nullopt;
  std::vector<Cyclotomic> valencies(algebra.size());
  for (int x = 0; x < algebra.size(); ++x) valencies[x] = {1, {{0, valency_of(algebra, x)}}};
  Permutation order = identity_on(algebra.size());
  std::ranges::sort(order, {}, [&](int i) {
    return std::tuple(found->rows[i] != valencies, found->multiplicities[i], found->rows[i]);
  });
  Eigenmatrix sorted;
  for (const int i : order) {
    sorted.multiplicities.push_back(found->multiplicities[i]);
    sorted.rows.push_back(found->rows[i]);
  }
  return sorted;
}

std::vector<std::vector<Cyclotomic>> supercharacter_table(const BasedAlgebra& algebra,
                                                          const Eigenmatrix& matrix) {
  std::vector<std::vector<Cyclotomic>> table = matrix.rows;
  for (std::size_t i = 0; i < table.size(); ++i) {
    for (int x = 0; x < algebra.size(); ++x) {
      RootSums sums(table[i][x].conductor);
      for (const auto& [exponent, coefficient] : table[i][x].terms)
        sums.add(exponent, std::int64_t{coefficient} * matrix.multiplicities[i]);
      table[i][x] = sums.take(valency_of(algebra, x));
    }
  }
  return table;
}

}  // namespace slattice::ring
