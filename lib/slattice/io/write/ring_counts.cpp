#include "slattice/io/write/ring_counts.hpp"

#include <algorithm>
#include <utility>

#include "slattice/io/write/json_text.hpp"

namespace slattice::io {

RingCounts::RingCounts(Sink& out, Format format, const std::vector<int>& orders)
    : out_(out), format_(format), orders_(orders) {
  if (format == Format::json) out_.write("[");
  if (format == Format::gap) out_.write("ring_counts := [");
}

void RingCounts::write_row(const Setting& setting, std::int64_t count) {
  const std::string_view separator = std::exchange(has_rows_, true) ? ",\n " : "";
  if (format_ == Format::json) {
    out_.print(R"({}{{"n": {}, "count": "{}"{}}})", separator, setting.n, count,
               json_tags(setting));
  } else if (format_ == Format::gap) {
    out_.print("{}[{}, {}", separator, setting.n, count);
    for (const auto& tag : setting.tags) out_.write(", " + json_string(tag.second));
    out_.write("]");
  } else if (format_ == Format::bfile) {
    out_.print("{} {}\n", setting.n, count);
  } else if (!setting.tags.empty() || orders_.size() == 1) {
    headings_ = {"n"};
    std::vector<std::string>& row = waiting_.emplace_back(1, std::to_string(setting.n));
    for (const auto& [heading, text] : setting.tags) {
      headings_.push_back(heading);
      row.push_back(text);
    }
    headings_.emplace_back("rings");
    row.push_back(std::to_string(count));
  } else {
    if (!table_) {
      const std::size_t digits = std::to_string(std::ranges::max(orders_)).size();
      table_.emplace(out_, format_, std::vector<Column>{{"n", digits}, {"rings", 7}},
                     orders_.size());
    }
    table_->write_row({std::to_string(setting.n), std::to_string(count)});
  }
  out_.flush();
}

void RingCounts::close() {
  if (format_ == Format::json) out_.write("]\n");
  if (format_ == Format::gap) out_.write("];;\n");
  if (format_ == Format::text && waiting_.size() == 1)
    return out_.print("{}\n", waiting_[0].back());
  if (!waiting_.empty()) write_fitted_table(out_, format_, headings_, waiting_);
}

}  // namespace slattice::io
