// The answers of `inspect` and `iso`, as text or JSON.
#pragma once

#include "slattice/io/write/format.hpp"
#include "slattice/io/write/sink.hpp"
#include "slattice/results.hpp"
#include "slattice/values/circulant.hpp"

namespace slattice::io {

/// `vertices` names the elements of Z_n, if the circulant came as a graph in another labelling.
void write_inspection(Sink& out, Format format, const Inspection& inspection,
                      const std::vector<int>& vertices);

void write_comparison(Sink& out, Format format, const Comparison& comparison);

}  // namespace slattice::io
