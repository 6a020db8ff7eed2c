// Reads numbers that stand alone: a connection set, or the first row of the adjacency matrix.
//
// A set never holds 0, and a row starts with it, so most lines can be only one of the two. Any
// other line that could be a row, of bits or of colours, is refused until --from settles it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "slattice/base/errors.hpp"

namespace slattice::io {

/// The input can be read in two ways. This ends the reading of a file, so that it is said once.
class Ambiguous : public InputError {
 public:
  using InputError::InputError;
};

/// The entries of "0 1 1", "[0,1,1]" or "011", if all are 0 or 1.
std::optional<std::string> row_of_bits(std::string_view text);

/// The text is plain and trimmed. `n` is the order, if it is known.
void read_bare(std::string_view text, std::optional<int> n, const ReadOptions& options,
               Circulant& circulant);

}  // namespace slattice::io
