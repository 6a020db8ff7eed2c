// The public interface to the constructions of a ring, and to the verdicts on a group.
#include "slattice/engine/requests/classify.hpp"

#include "slattice/engine/released/forwarding.hpp"
#include "slattice/engine/scheme.hpp"

namespace slattice {

std::vector<RingConstruction> ring_constructions(const BasicSets& ring) {
  return engine::constructions_of(engine::single_ring(ring), 0);
}

ConstructionTree ring_construction_tree(const BasicSets& ring) {
  return engine::construction_trees(engine::single_ring(ring))(0);
}

std::vector<RingConstruction> Group::constructions(const BasicSets& ring) const {
  return engine::constructions_of(engine::single_ring(ring, data_->source), 0);
}

ConstructionTree Group::construction_tree(const BasicSets& ring) const {
  return engine::construction_trees(engine::single_ring(ring, data_->source))(0);
}

Classification Group::classify() const {
  return engine::classify({about(data_->source)}).front();
}

Classification classify_cyclic_group(int n) {
  return engine::classify({about(n)}).front();
}

std::vector<Classification> classify_all_groups(int n) {
  return engine::classify({{.orders = std::to_string(n), .over = "all"}});
}

std::vector<Classification> classify_all_groups_resuming(int n, const std::string& folder) {
  return engine::classify({{.orders = std::to_string(n), .over = "all", .resume = folder}});
}

}  // namespace slattice
