// Text that may hold graphs or something else: relation matrices, or matrices of colours.
#pragma once

#include <functional>
#include <string_view>

#include "slattice/io/read/bare.hpp"
#include "slattice/io/read/text_input.hpp"

namespace slattice::io {

/// Whether the first data is a graph in a notation that no scheme has: graph6, a circulant or
/// Cayley graph by name, DIMACS or dreadnaut. The bytes may be just the start of a file.
bool starts_with_graph(std::string_view bytes);

/// Whether they are graphs that state their order, in a list under a title or in a table. A matrix
/// with labels may pass for that, so it must be tried first.
bool lists_graphs(std::string_view bytes, const ReadRules& options);

/// Visits each graph or colouring of a file. A file of square matrices is read as
/// matrices of colours. The first refusal is thrown, with its line.
void for_each_graph(ByteSource bytes, const ReadRules& options,
                    const std::function<void(const GivenGraph&)>& visit);

/// The same for a file that must hold exactly one.
GivenGraph only_graph(const ByteSource& bytes, const ReadRules& options);

}  // namespace slattice::io
