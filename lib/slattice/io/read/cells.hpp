// The rows and cells of a table, with the quoting of RFC 4180.
#pragma once

#include <string_view>
#include <vector>

namespace slattice::io {

/// Without the spaces, the line end and any byte-order mark around it.
std::string_view content_of(std::string_view line);

/// The length of the first row with its line end; npos if the text ends within a quoted cell.
std::size_t row_length(std::string_view text);

/// Trimmed, and without their quotes. A separator also stays within brackets around numbers, as in
/// 13,C(13,2,3),2. The separator ' ' stands for any run of spaces and tabs. Throws an InputError
/// for a quote that is not closed at the end of its cell.
void split_cells(std::string_view row, char separator, std::vector<std::string_view>& cells);
/// The same for a separator that is only being tried: none if the quotes do not fit it.
std::vector<std::string_view> cells_of(std::string_view row, char separator);

}  // namespace slattice::io
