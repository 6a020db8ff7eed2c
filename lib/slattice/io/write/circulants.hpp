// Circulants, one a line, as text, graph6 or a GAP list.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "slattice/io/write/format.hpp"
#include "slattice/types.hpp"

namespace slattice::io {

/// "C16(1,2,7)" for a symmetric set, else "Cay(8,{1,2,5})". The set is sorted.
std::string circulant_text(const Circulant& circulant);

/// Appends one line. In graph6, a set that is not symmetric is written as digraph6.
void append_circulant_line(std::string& text, Format format, int n, std::span<const int> set);

/// What stands before and after the lines.
std::string_view circulants_head(Format format);
std::string_view circulants_tail(Format format);

}  // namespace slattice::io
