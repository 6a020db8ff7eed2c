// Rings whose elements are written by name: as `rings --names` writes them, as GAP prints lists of
// a group's elements, or as lists of strings.
#pragma once

#include "slattice/base/values/ring_file.hpp"
#include "slattice/io/read/text_input.hpp"

namespace slattice::io {

/// What the rings of a file are over, if that is given beside it.
struct RingNames {
  std::vector<std::string> names = {};  ///< of the elements, or of the relations
  std::shared_ptr<const NamedGroup> group = {};
  bool counts_from_one = false;  ///< whether numbers are positions
};

/// Whether the first ring in the text is a partition of these names, and not one of their numbers.
bool starts_with_named_ring(std::string_view bytes, const RingNames& over);

/// For a file that is over nothing known: throws an InputError if its first ring is written by
/// name.
void refuse_names(std::string_view bytes);

void read_named_rings(ByteSource source, const RingNames& over, RingFile& file);

}  // namespace slattice::io
