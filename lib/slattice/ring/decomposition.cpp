#include "slattice/ring/decomposition.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "slattice/base/arith/divisors.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/ring/ambient/group_automorphisms.hpp"

namespace slattice::ring {
namespace {

int power_of(const GroupTable& group, int x, int exponent) {
  if (exponent == 0) return 0;
  const int rest = power_of(group, group.product(x, x), exponent / 2);
  return exponent % 2 == 0 ? rest : group.product(rest, x);
}

int first_outside(const Subgroup& subgroup) {
  int x = 0;
  while (subgroup.has(x)) ++x;
  return x;
}

}  // namespace

/// Goes through the small normal subgroups H of the ring by increasing order. For each it builds a
/// complement, which has just one element of each coset of H.
class Decomposition::TensorSearch {
 public:
  explicit TensorSearch(const Decomposition& ring) : ring_(ring), group_(ring.group_) {}

  std::optional<Pair> run() {
    for (add_larger_than(Subgroup(group_)); !waiting_.empty();) {
      const Subgroup first = std::move(waiting_.extract(waiting_.begin()).mapped());
      if (find_partners(first)) {
        if (std::optional<Subgroup> second = completed(first, Subgroup(group_)))
          return Pair{first, std::move(*second)};
      }
      add_larger_than(first);
    }
    return std::nullopt;
  }

 private:
  /// This takes a few seconds.
  static constexpr std::int64_t most_steps = std::int64_t{1} << 31;

  Subgroup joined(const Subgroup& subgroup, int x) {
    checkpoint();
    if ((steps_ += group_.order()) > most_steps)
      throw LimitError("the ring has too many subgroups to tell whether it is a tensor product");
    return ring_.joined(subgroup, x, true);
  }

  [[nodiscard]] std::size_t size_of_set(int x) const { return ring_.set(ring_.ring_[x]).size(); }

  // Each step from a normal subgroup of the ring to the next one above it can be made with an
  // element whose order modulo the smaller one is prime.
  void add_larger_than(const Subgroup& subgroup) {
    const auto fits = [&](std::int64_t order) { return order * order <= group_.order(); };
    Scratch<bool> is_tried(ring_.rank());
    for (const PrimePower& part : factorise(group_.order() / subgroup.order())) {
      if (!fits(std::int64_t{part.prime} * subgroup.order())) break;
      for (int x = 1; x < group_.order(); ++x) {
        if (subgroup.has(x) || is_tried[ring_.ring_[x]] ||
            !fits(subgroup.order() + static_cast<std::int64_t>(size_of_set(x))) ||
            !subgroup.has(power_of(group_, x, part.prime)))
          continue;
        for (const int h : subgroup.elements()) is_tried[ring_.ring_[group_.product(h, x)]] = true;
        Subgroup larger = joined(subgroup, x);
        if (fits(larger.order())) waiting_.try_emplace({larger.order(), larger.sorted()}, larger);
      }
    }
  }

  /// Marks the elements that a complement may have. The product of two basic sets is a union of
  /// basic sets, so it is a single one if the sizes multiply. Returns whether each coset has one.
  bool find_partners(const Subgroup& first) {
    steps_ += std::int64_t{group_.order()} * first.order();
    is_partner_.assign(group_.order(), false);
    Scratch<bool> is_seen(group_.order());
    for (int x = 0; x < group_.order(); ++x) {
      if (is_seen[x]) continue;
      bool has_partner = false;
      for (const int shift : first.elements()) {
        const int y = group_.product(shift, x);
        is_seen[y] = true;
        is_partner_[y] =
            (y == 0 || !first.has(y)) && std::ranges::all_of(first.elements(), [&](int h) {
              const int product = group_.product(h, y);
              return product == group_.product(y, h) &&
                     size_of_set(product) == size_of_set(h) * size_of_set(y);
            });
        has_partner = has_partner || is_partner_[y];
      }
      if (!has_partner) return false;
    }
    return true;
  }

  std::optional<Subgroup> completed(const Subgroup& first, const Subgroup& second) {
    if (first.order() * second.order() == group_.order()) return second;
    Subgroup both = second;
    for (const int h : first.generators()) both.add(h);
    const int x = first_outside(both);
    for (const int h : first.elements()) {
      if (!is_partner_[group_.product(h, x)]) continue;
      const Subgroup larger = joined(second, group_.product(h, x));
      if (!std::ranges::all_of(larger.elements(), [&](int y) { return is_partner_[y]; })) continue;
      if (std::optional<Subgroup> whole = completed(first, larger)) return whole;
    }
    return std::nullopt;
  }

  const Decomposition& ring_;
  const GroupTable& group_;
  std::map<std::pair<int, std::vector<int>>, Subgroup> waiting_;
  Scratch<bool> is_partner_;
  std::int64_t steps_ = 0;
};

Decomposition::Decomposition(std::shared_ptr<const GroupTable> group, Labels ring)
    : table_(std::move(group)),
      ring_(std::move(ring)),
      by_set_(ring_.size()),
      starts_(rank_of(ring_) + 1),
      conjugators_(group_) {
  for (const int label : ring_) ++starts_[label];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (int x = group_.order(); x-- > 0;) by_set_[--starts_[ring_[x]]] = x;
  for (int x = 1; !group_.is_abelian() && !conjugators_.is_whole(); ++x) conjugators_.add(x);
}

// Some basic sets generate a subgroup of the ring, so only those of the generators are needed.
void Decomposition::join(Subgroup& subgroup, int x, bool is_normal) const {
  std::size_t done = subgroup.generators().size();
  subgroup.add(x);
  for (; done < subgroup.generators().size() && !subgroup.is_whole(); ++done) {
    const int g = subgroup.generators()[done];
    for (const int y : set(ring_[g])) subgroup.add(y);
    if (!is_normal) continue;
    for (const int y : conjugators_.generators()) subgroup.add(conjugate(group_, g, y));
  }
}

Subgroup Decomposition::joined(Subgroup subgroup, int x, bool is_normal) const {
  join(subgroup, x, is_normal);
  return subgroup;
}

bool Decomposition::absorbs(int x, const Subgroup& subgroup) const {
  return std::ranges::all_of(subgroup.generators(),
                             [&](int g) { return ring_[group_.product(g, x)] == ring_[x]; });
}

Subgroup Decomposition::with_unabsorbing_sets(Subgroup upper, const Subgroup& lower) const {
  for (int x = 1; x < group_.order() && !upper.is_whole(); ++x) {
    if (!upper.has(x) && !absorbs(x, lower)) join(upper, x, false);
  }
  return upper;
}

// HS = S for all S outside H gives SH = S too, as the inverses are basic sets.
std::optional<Subgroup> Decomposition::wreath() const {
  Subgroup largest(group_);
  std::optional<int> outside;  // an element that lies in no proper H
  for (int label = 1; label < rank(); ++label) {
    const int first = set(label)[0];
    if (largest.has(first) ||
        (outside && ring_[group_.product(first, *outside)] != ring_[*outside]))
      continue;
    Subgroup block = joined(largest, first, false);
    for (int before = 0; before < block.order() && !block.is_whole();) {
      before = block.order();
      block = with_unabsorbing_sets(block, block);
    }
    if (block.is_whole()) {
      outside = first;
    } else {
      largest = std::move(block);
    }
  }
  return largest.order() > 1 ? std::optional(largest) : std::nullopt;
}

std::optional<Decomposition::Pair> Decomposition::wedge() const {
  Scratch<bool> is_tried(rank());
  for (const PrimePower& part : factorise(group_.order())) {
    for (int x = 1; x < group_.order(); ++x) {
      if (is_tried[ring_[x]] || power_of(group_, x, part.prime) != 0) continue;
      checkpoint();
      for (const int power : group_.powers(x)) is_tried[ring_[power]] = true;
      Subgroup lower = joined(Subgroup(group_), x, true);
      Subgroup upper = with_unabsorbing_sets(lower, lower);
      if (upper.is_whole()) continue;
      const int outside = first_outside(upper);
      for (int label = 1; label < rank(); ++label) {
        const int first = set(label)[0];
        if (lower.has(first) || ring_[group_.product(first, outside)] != ring_[outside]) continue;
        Subgroup larger = joined(lower, first, true);
        if (std::ranges::all_of(larger.generators(), [&](int g) { return upper.has(g); }) &&
            with_unabsorbing_sets(upper, larger).order() == upper.order())
          lower = std::move(larger);
      }
      return Pair{std::move(lower), std::move(upper)};
    }
  }
  return std::nullopt;
}

// The rank of a tensor product is the product of two ranks.
std::optional<Decomposition::Pair> Decomposition::tensor() const {
  if (rank() == 1 || is_prime(rank())) return std::nullopt;
  return group_.is_additive() ? tensor_of_coprime_parts() : TensorSearch(*this).run();
}

// Over Z_n the two subgroups have coprime orders. A ring that has both holds the tensor product of
// its two parts, and so is that product if it has the same rank.
std::optional<Decomposition::Pair> Decomposition::tensor_of_coprime_parts() const {
  const int n = group_.order();
  const auto rank_within = [&](const Subgroup& part) {
    return std::ranges::count_if(part.elements(), [&](int x) { return set(ring_[x])[0] == x; });
  };
  for (int order = 2; order * order < n; ++order) {
    if (n % order != 0 || std::gcd(order, n / order) != 1) continue;
    const Subgroup first = joined(Subgroup(group_), n / order, false);
    if (first.order() != order) continue;
    const Subgroup second = joined(Subgroup(group_), order, false);
    if (order * second.order() == n && rank_within(first) * rank_within(second) == rank())
      return Pair{first, second};
  }
  return std::nullopt;
}

std::optional<std::vector<Permutation>> Decomposition::cyclotomic() const {
  const BasedAlgebra algebra(table_);
  const GroupMaps maps(algebra, group_);
  Pattern pattern{ring_, Colours(ring_.size())};
  // With one generator there are so few maps that colours would not repay their cost.
  if (maps.levels().size() > 1) pattern.colours = MarkedGroup(table_, ring_).colours();
  std::vector<Permutation> generators = maps.kernel(std::move(pattern)).generators;
  if (orbits_of(group_.order(), generators) != ring_) return std::nullopt;
  return generators;
}

// The divisors of a power of p are the powers of p.
bool Decomposition::is_p_ring() const {
  const int n = group_.order();
  return factorise(n).size() <= 1 &&
         std::ranges::all_of(ring_, [&](int label) { return n % std::ssize(set(label)) == 0; });
}

PropertySet Decomposition::kinds(PropertySet wanted) const {
  PropertySet found;
  bool may_be_exceptional = wanted.has(Property::exceptional) && rank() > 2;
  const auto test = [&](Property kind, const auto& find) {
    if ((!wanted.has(kind) && !may_be_exceptional) || !(this->*find)()) return;
    found.set(kind, wanted.has(kind));
    may_be_exceptional = false;
  };
  test(Property::wreath, &Decomposition::wreath);
  test(Property::wedge, &Decomposition::wedge);
  test(Property::tensor, &Decomposition::tensor);
  test(Property::cyclotomic, &Decomposition::cyclotomic);
  found.set(Property::exceptional, may_be_exceptional);
  found.set(Property::p_ring, wanted.has(Property::p_ring) && is_p_ring());
  return found;
}

BasicSets Decomposition::factor(const Subgroup& upper, const Subgroup& lower) const {
  const Section section(group_, upper.sorted(), lower.sorted());
  BasicSets sets = basic_sets(induced_ring(section, [&](int x) { return ring_[x]; }));
  for (std::vector<int>& each : sets) each = section.elements_in(each);
  return sets;
}

std::vector<RingConstruction> Decomposition::constructions() const {
  const Subgroup trivial(group_);
  const Subgroup whole = subgroup_of(group_, identity_on(group_.order()));
  std::vector<RingConstruction> all;
  if (const std::optional<Subgroup> block = wreath())
    all.push_back(
        {Property::wreath, {block->sorted()}, {factor(*block, trivial), factor(whole, *block)}});
  if (const std::optional<Pair> pair = wedge()) {
    const auto& [lower, upper] = *pair;
    all.push_back({Property::wedge,
                   {lower.sorted(), upper.sorted()},
                   {factor(upper, trivial), factor(whole, lower)}});
  }
  if (const std::optional<Pair> pair = tensor()) {
    const auto& [first, second] = *pair;
    all.push_back({Property::tensor,
                   {first.sorted(), second.sorted()},
                   {factor(first, trivial), factor(second, trivial)}});
  }
  if (std::optional<std::vector<Permutation>> automorphisms = cyclotomic())
    all.push_back({.kind = Property::cyclotomic, .automorphisms = std::move(*automorphisms)});
  if (all.empty() && rank() > 2) all.push_back({Property::exceptional});
  if (is_p_ring()) all.push_back({Property::p_ring});
  return all;
}

}  // namespace slattice::ring
