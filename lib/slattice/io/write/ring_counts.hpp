// Numbers of rings for a list of orders, written as each order arrives.
#pragma once

#include <optional>
#include <vector>

#include "slattice/io/write/table.hpp"

namespace slattice::io {

class RingCounts {
 public:
  /// For text, json, gap, bfile and csv.
  RingCounts(Sink& out, Format format, const std::vector<int>& orders);

  void write_order(int n, std::size_t count);
  void close();

 private:
  Sink& out_;
  Format format_;
  bool has_rows_ = false;
  std::optional<Table> table_;
};

}  // namespace slattice::io
