#include "slattice/engine/evidence.hpp"

#include "slattice/base/parallel.hpp"
#include "slattice/count/plain/possible_sets.hpp"
#include "slattice/count/second_witness.hpp"
#include "slattice/count/structural/counter.hpp"
#include "slattice/sources/source.hpp"

namespace slattice::engine {

Certificate certificate_of(const Source& group, std::int64_t max_rings) {
  const ring::ListPointer rings = group.rings->representatives({false, max_rings}, true);
  Certificate result{group.setting.name, rings->ambient().algebra().group()->rows()};
  const std::vector<std::int64_t> indices = rings->indices(Equivalence::isomorphism);
  const std::vector<std::size_t> firsts = rings->classes(Equivalence::isomorphism);
  const auto class_at = [&](std::size_t i) {
    return Certificate::Class{rings->basic_sets(i), rings->orbit_size(i), rings->aut_order(i),
                              indices[i]};
  };
  result.classes = collect(rings->size(), class_at, "groups");
  for (std::size_t i = 0; i < firsts.size(); ++i) {
    result.classes[i].isomorphism_class =
        firsts[i] == i ? ++result.isomorphism_classes : result.classes[firsts[i]].isomorphism_class;
  }
  result.rings = rings->count({}, std::nullopt);
  const structural::Counter counter(*rings, Equivalence::isomorphism, {});
  result.digraphs = counter.count(Family::digraphs, {}).total;
  result.graphs = counter.count(Family::graphs, {}).total;
  return result;
}

void verify_thoroughly(const Source& group, std::int64_t max_rings, Verification& report) {
  try {
    comparison::add_second_witness(*group.rings->representatives({false, max_rings}), report);
  } catch (const CheckError& error) {
    report.faults.emplace_back(error.what());
  }
}

Integer seconds_of_plain_scan(const Source& group) {
  return plain::seconds_to_scan(*group.rings->ambient()->algebra().group());
}

}  // namespace slattice::engine
