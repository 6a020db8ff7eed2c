#include "slattice/structural/catalogue.hpp"

#include "slattice/automorphisms/formula.hpp"
#include "slattice/sring/construction.hpp"
#include "slattice/sring/partition.hpp"
#include "slattice/structural/unions.hpp"

namespace slattice::structural {

BasicSets CyclicCatalogue::basic_sets(std::size_t ring) const {
  return sring::basic_sets(list_[ring]);
}

int CyclicCatalogue::rank(std::size_t ring) const {
  return sring::rank(list_[ring]);
}

bool CyclicCatalogue::is_symmetric(std::size_t ring) const {
  return sring::is_symmetric(list_[ring]);
}

Construction CyclicCatalogue::construction(std::size_t ring) const {
  return sring::construction_of(list_[ring]);
}

FactoredOrder CyclicCatalogue::factored(std::size_t ring, const Integer& order) const {
  return automorphisms::factored_order(list_[ring], order);
}

BlockProduct CyclicCatalogue::unions(std::size_t ring, Family family) const {
  return unions_of_basic_sets(list_[ring], family);
}

}  // namespace slattice::structural
