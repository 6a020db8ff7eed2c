// What the interfaces to Z_n and to any group share.
#pragma once

#include "slattice/engine/rings.hpp"
#include "slattice/slattice.hpp"

namespace slattice {

struct Group::Data {
  engine::Source source;
};

inline std::vector<LatticeRing> lattice_rings(const engine::Rings& rings) {
  LatticeReport report = engine::lattice_of(rings, engine::select(rings), {});
  std::vector<LatticeRing> result(rings.size);
  for (const std::size_t i : report.shown) {
    result[i] = {report.rings->basic_sets(i), report.covers(i), std::move(report.groups[i])};
  }
  return result;
}

inline std::vector<BasicSets> shown_rings(const LatticeReport& report) {
  std::vector<BasicSets> result;
  result.reserve(report.shown.size());
  for (const std::size_t i : report.shown) result.push_back(report.rings->basic_sets(i));
  return result;
}

}  // namespace slattice
