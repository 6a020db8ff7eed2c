#include "slattice/cayley/group.hpp"

#include <algorithm>

#include "slattice/base/flat_set.hpp"

namespace slattice::cayley {

std::vector<int> elements_of(Set set) {
  std::vector<int> elements;
  for_each_in(set, [&](int x) { elements.push_back(x); });
  return elements;
}

Group::Group(const GroupTable& table) : table_(table) {
  for (int a = 0; a < order(); ++a) {
    inverses_[a] = static_cast<std::uint8_t>(table.inverse(a));
    for (int b = 0; b < order(); ++b) {
      products_[a][b] = static_cast<std::uint8_t>(table.product(a, b));
      cofactors_[table.product(a, b)][a] = static_cast<std::uint8_t>(b);
    }
  }
  FlatSet<Set, hash_of_set> found;
  found.insert(just(0));
  for (std::size_t i = 0; i < found.size(); ++i) {
    const Set subgroup = found.values()[i];
    for (Set rest = everything() & ~subgroup; rest != 0;
         rest &= ~translate(least_of(rest), subgroup)) {
      found.insert(generated(subgroup | just(least_of(rest))));
    }
  }
  subgroups_ = found.values();
  std::ranges::sort(subgroups_, {}, [](Set set) { return std::pair(size_of(set), set); });
}

int Group::power(int a, int exponent) const {
  int result = 0;
  for (int i = 0; i < exponent; ++i) result = product(result, a);
  return result;
}

Set Group::generated(Set set) const {
  Set reached = just(0);
  for (Set done = 0; done != reached;) {
    const int next = least_of(reached & ~done);
    reached |= translate(next, set);
    done |= just(next);
  }
  return reached;
}

}  // namespace slattice::cayley
