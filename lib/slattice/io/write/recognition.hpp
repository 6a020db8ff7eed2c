// The answer of `recognise`.
#pragma once

#include "slattice/io/write/format.hpp"
#include "slattice/results.hpp"

namespace slattice::io {

/// As text or JSON, without a final line end. Either list of names may be empty.
std::string recognition_text(Format format, int n, const Recognition& found,
                             const std::vector<std::string>& vertices,
                             const std::vector<std::string>& elements);

}  // namespace slattice::io
