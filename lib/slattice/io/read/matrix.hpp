// Reads square matrices of whole numbers, one after another, as people and programs write them. It
// streams, and is the fast path of number_grid.hpp.
//
// A row ends with its bracket or, outside brackets, with its line. Entries are parted by spaces,
// commas, semicolons or &, or are single digits side by side. Rows and columns may have labels,
// which must then stand in the same order.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "slattice/base/values/circulant.hpp"
#include "slattice/io/read/bare.hpp"
#include "slattice/io/read/lexer.hpp"
#include "slattice/io/read/line_reader.hpp"

namespace slattice::io {

/// Whether a matrix of 0s and 1s starts `ahead` lines on, and not a list of first rows. Throws
/// Ambiguous if it may be either.
bool starts_matrix(LineReader& lines, std::size_t ahead, const ReadOptions& options);

enum class PackedRows { none, too_few, enough };

/// Whether lines such as 011 follow, each both a row of order n and an element of Z_n, and whether
/// there are enough of them for a matrix without loops.
PackedRows packed_rows(LineReader& lines, std::size_t ahead, int n);

/// The graph of an adjacency matrix, whose rows are asked for in their order.
void graph_of_rows(int n, const std::function<std::vector<int>(int)>& row_at,
                   const ReadOptions& options, GivenGraph& result);

class MatrixReader {
 public:
  /// With `keeps_text`, text() has what was read.
  MatrixReader(LineReader& lines, bool keeps_text) : lines_(lines), keeps_text_(keeps_text) {}

  /// Moves to the next matrix and reads its first row. Empty at the end of the file.
  std::vector<int> first_row();

  /// The next row of the same matrix, which must have this length.
  std::vector<int> next_row(std::size_t length);

  /// Reads an adjacency matrix; false at the end of the file.
  bool read_graph(const ReadOptions& options, GivenGraph& result);

  /// Where the last matrix started, and where the reading is now.
  [[nodiscard]] std::int64_t first_line() const { return first_line_; }
  [[nodiscard]] std::int64_t line() const { return line_.first; }
  [[nodiscard]] bool is_in_brackets() const { return depth_ > 0; }
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  bool next_line();
  bool skip_heading();
  void take_label();
  std::vector<int> read_row();

  LineReader& lines_;
  bool keeps_text_;
  Lines line_{0, {}};
  std::string plain_;  // the line
  Lexer lexer_{""};    // within plain_
  int depth_ = 0;
  std::deque<std::string> labels_;  // of the rows that are still to come
  std::int64_t first_line_ = 0;
  std::string text_;
};

}  // namespace slattice::io
