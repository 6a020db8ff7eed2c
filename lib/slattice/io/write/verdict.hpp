// The report of `verify`: one line for each order, then the verdict.
#pragma once

#include <vector>

#include "slattice/io/write/format.hpp"
#include "slattice/io/write/output.hpp"
#include "slattice/verify/compare.hpp"

namespace slattice::io {

class Verdict {
 public:
  /// For text and json.
  Verdict(Output& out, Format format);

  void write_order(const verify::OrderReport& report);

  /// Whether everything agreed.
  bool close();

 private:
  Output& out_;
  Format format_;
  std::size_t orders_ = 0;
  std::vector<int> failed_;
};

}  // namespace slattice::io
