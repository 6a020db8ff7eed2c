// Tables with a ring in each row, which may name its group: as `rings --over all` writes them.
#pragma once

#include <optional>
#include <set>
#include <string>

#include "slattice/io/read/named_rings.hpp"

namespace slattice::io {

/// The rings of one group, each on the line that it had. If these first bytes of the source are not
/// those of such a table, there is nothing, and the source is left unread.
std::optional<std::string> rings_in_table(const ByteSource& source, std::string_view start,
                                          const RingNames& over, RingFile& file);

/// Of the groups that the rows of a file name, the one whose rows are read. Throws an InputError if
/// that is left open, or if they would be read over another group.
std::string chosen_group(const std::set<std::string>& named, const RingNames& over, RingFile& file);

/// Whether a row's text is how we name a group of this order among several. Other files may name a
/// ring's automorphism group there.
bool names_small_group(std::string_view text, std::int64_t order);

}  // namespace slattice::io
