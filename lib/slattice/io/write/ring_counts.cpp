#include "slattice/io/write/ring_counts.hpp"

#include <algorithm>

namespace slattice::io {

RingCounts::RingCounts(Sink& out, Format format, const std::vector<int>& orders)
    : out_(out), format_(format) {
  if (format == Format::json) out_.write("[");
  if (format == Format::gap) out_.write("ring_counts := [");
  if (format == Format::csv || (format == Format::text && orders.size() > 1)) {
    const std::size_t digits = std::to_string(*std::ranges::max_element(orders)).size();
    table_.emplace(out, format, std::vector<Column>{{"n", digits}, {"rings", 7}}, orders.size());
  }
}

void RingCounts::write_order(int n, std::size_t count) {
  const std::string_view separator = std::exchange(has_rows_, true) ? ",\n " : "";
  if (table_) {
    table_->write_row({std::to_string(n), std::to_string(count)});
  } else if (format_ == Format::json) {
    out_.print(R"({}{{"n": {}, "count": "{}"}})", separator, n, count);
  } else if (format_ == Format::gap) {
    out_.print("{}[{}, {}]", separator, n, count);
  } else if (format_ == Format::bfile) {
    out_.print("{} {}\n", n, count);
  } else {
    out_.print("{}\n", count);
  }
  out_.flush();
}

void RingCounts::close() {
  if (format_ == Format::json) out_.write("]\n");
  if (format_ == Format::gap) out_.write("];;\n");
}

}  // namespace slattice::io
