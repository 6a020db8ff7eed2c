// The Hasse diagram as a picture: levels by rank, the ring of rank 2 at the bottom.
//
// Symmetric rings are shaded and non-Schurian rings have a double border, so that both survive
// black-and-white print.
#pragma once

#include <string>

#include "slattice/io/write/lattice_report.hpp"

namespace slattice::io {

/// Past this, a still picture is a thicket, and Graphviz is told to hurry.
inline constexpr std::size_t most_rings_laid_out_well = 200;

/// Even so, Graphviz needs seconds for this many rings.
inline constexpr std::size_t most_rings_laid_out = 1000;

/// Ring i is the node r<id>.
std::string dot_text(const LatticeReport& report);

/// The output of Graphviz's dot in this format.
std::string lay_out(const LatticeReport& report, const std::string& format);

void write_tikz(Sink& out, const LatticeReport& report, bool fragment);

/// What the marks and labels mean, line by line, in plain words.
std::vector<std::string> legend_lines(const LatticeReport& report);

}  // namespace slattice::io
