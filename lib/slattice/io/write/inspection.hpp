// The answers of `inspect` and `iso`.
#pragma once

#include "slattice/io/write/format.hpp"
#include "slattice/io/write/sink.hpp"
#include "slattice/results.hpp"
#include "slattice/values/circulant.hpp"

namespace slattice::io {

/// As text or JSON, without a final line end, or as a row of CSV.
std::string inspection_text(Format format, const Inspection& inspection,
                            const LabelledCirculant& input);

/// The row above those of CSV.
std::string inspection_columns();

void write_comparison(Sink& out, Format format, const Comparison& comparison,
                      const LabelledCirculant& a, const LabelledCirculant& b);

}  // namespace slattice::io
