// Square matrices of whole numbers, in any dress that the grid reader knows: the adjacency matrix
// of a graph, the relation matrix of a scheme, or the table of a group. matrix.hpp is the fast path
// for plain rows.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "slattice/io/read/text_input.hpp"

namespace slattice::io {

/// Nothing, unless the text holds one such matrix and no other rows of numbers. Rows and columns
/// may have labels, in the same order. The text may be in any encoding.
std::optional<std::vector<std::vector<int>>> matrix_in(std::string_view bytes);

struct DressedMatrix {
  Lines lines;
  std::vector<std::vector<int>> rows;
};
/// One such matrix, or several: with empty lines between them, or each on a line of its own. None,
/// if the text holds anything else.
std::vector<DressedMatrix> matrices_in(std::string_view bytes);

/// Throws an InputError that names the cell, if the text is a square of numbers in CSV but for a
/// few cells that are empty or hold something else. A whole row or column of those is one of
/// labels.
void refuse_stray_cell(std::string_view bytes);

/// The same for a whole file that is such a square but for its empty last column. It would pass for
/// a smaller matrix, with a separator at the end of each row.
void refuse_empty_column(std::string_view bytes);

}  // namespace slattice::io
