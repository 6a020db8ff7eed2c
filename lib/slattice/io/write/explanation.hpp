// The cases of the multiplier method as text, JSON or LaTeX.
#pragma once

#include "slattice/io/write/format.hpp"
#include "slattice/io/write/output.hpp"
#include "slattice/multiplier/cases.hpp"

namespace slattice::io {

void write_explanation(Output& out, Format format, bool fragment,
                       const multiplier::Explanation& explanation);

}  // namespace slattice::io
