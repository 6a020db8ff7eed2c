// One line of a list of edges, and the names of its vertices.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace slattice::io {

/// With a digit, perhaps behind a sign.
bool starts_as_number(std::string_view text);

/// Without a comment behind numbers, and without the data that networkx puts behind an edge.
std::string_view bare_edge(std::string_view line);

/// The cells of one edge, at whichever separator the line has.
std::vector<std::string_view> edge_cells(std::string_view line);

/// Names that are the same number are the same vertex: "7", "07" and "7.0".
std::string vertex_name(std::string_view cell);

}  // namespace slattice::io
