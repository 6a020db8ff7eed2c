// What the writers of rings and lattices are given, and the writers themselves.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "slattice/io/write/output.hpp"
#include "slattice/lattice/hasse.hpp"
#include "slattice/structural/shares.hpp"

namespace slattice::io {

using structural::FamilyShares;

/// Ring i has the id i + 1. Each part after `shown` may be missing.
struct LatticeReport {
  sring::RingList rings;
  bool symmetric_only = false;
  std::vector<bool> shown;
  std::optional<lattice::HasseDiagram> diagram;
  std::vector<Groups> groups;
  std::vector<FamilyShares> families;

  /// With every ring shown.
  LatticeReport(sring::RingList list, bool symmetric);

  [[nodiscard]] std::vector<std::size_t> shown_rings() const;

  /// The ids of the shown rings that this one covers.
  [[nodiscard]] std::vector<int> cover_ids(std::size_t ring) const;

  /// "8 symmetric S-rings", or "5 of the 25 S-rings".
  [[nodiscard]] std::string summary() const;
};

/// Writes text_of(ring) for each shown ring, with `separator` between them.
void write_each_ring(Output& out, const LatticeReport& report, std::string_view separator,
                     const std::function<std::string(std::size_t)>& text_of);

void write_ring_lines(Output& out, const LatticeReport& report);
void write_lattice_text(Output& out, const LatticeReport& report);
void write_lattice_json(Output& out, const LatticeReport& report);
void write_lattice_gap(Output& out, const LatticeReport& report);
void write_lattice_csv(Output& out, const LatticeReport& report);
void write_lattice_latex(Output& out, const LatticeReport& report, bool fragment);

}  // namespace slattice::io
