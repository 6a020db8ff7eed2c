// The answers of `inspect` and `iso`, as text or JSON.
#pragma once

#include "slattice/circulant/inspect.hpp"
#include "slattice/circulant/isomorphism.hpp"
#include "slattice/io/write/format.hpp"
#include "slattice/io/write/output.hpp"

namespace slattice::io {

/// `vertices` names the elements of Z_n, if the circulant came as a graph in another labelling.
void write_inspection(Output& out, Format format, const circulant::Inspection& inspection,
                      const std::vector<int>& vertices);

void write_comparison(Output& out, Format format, const circulant::Comparison& comparison);

}  // namespace slattice::io
