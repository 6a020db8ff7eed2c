#include "slattice/io/write/optima.hpp"

#include <fmt/ranges.h>

#include <limits>

#include "slattice/io/write/circulants.hpp"

namespace slattice::io {

OptimumTable::OptimumTable(Sink& out, Format format, bool fragment, int valency, std::string shard)
    : out_(out),
      format_(format),
      fragment_(fragment),
      valency_(valency),
      shard_(std::move(shard)) {}

void OptimumTable::open() {
  is_open_ = true;
  if (format_ == Format::json) out_.write("[");
  if (format_ != Format::csv && format_ != Format::latex) return;
  const bool is_latex = format_ == Format::latex;
  if (is_latex) frame_.emplace(out_, fragment_, table_packages);
  std::vector<Column> columns{{is_latex ? "$n$" : "n", 5},
                              {"valency", 4},
                              {"diameter", 4},
                              {is_latex ? "distance sum" : "distance_sum", 8},
                              {"classes", 8},
                              {"circulant", 8 + 3 * static_cast<std::size_t>(valency_), true}};
  if (!shard_.empty()) columns.push_back({"shard", shard_.size()});
  table_.emplace(out_, format_, std::move(columns), std::numeric_limits<int>::max());
}

void OptimumTable::write(const Optimum& optimum) {
  if (format_ == Format::json && is_open_) out_.write(",\n ");
  if (!is_open_) open();
  if (format_ == Format::json) write_json(optimum);
  if (format_ == Format::text) write_text(optimum);
  for (std::size_t i = 0; table_ && i < optimum.circulants.size(); ++i) {
    std::string name;
    for (const char c : circulant_text(optimum.circulants[i]))
      name.append(1, c).append(c == ',' && format_ == Format::latex ? " " : "");
    std::vector<std::string> row{
        std::to_string(optimum.n),        std::to_string(optimum.valency),
        std::to_string(optimum.diameter), std::to_string(optimum.distance_sum),
        std::to_string(optimum.classes),  name};
    if (!shard_.empty()) row.push_back(shard_);
    table_->write_row(row);
  }
  out_.flush();
}

void OptimumTable::write_text(const Optimum& optimum) {
  out_.print("n = {}, valency {}{}: diameter {}, distance sum {}, {} class{}\n", optimum.n,
             optimum.valency, shard_.empty() ? "" : ", shard " + shard_ + " alone",
             optimum.diameter, optimum.distance_sum, optimum.classes,
             optimum.classes == 1 ? "" : "es");
  for (const Circulant& circulant : optimum.circulants)
    out_.print("  {}\n", circulant_text(circulant));
}

void OptimumTable::write_json(const Optimum& optimum) {
  out_.print(R"({{"n": {}, "valency": {}, "diameter": {}, "distance_sum": {}, "classes": {}, )",
             optimum.n, optimum.valency, optimum.diameter, optimum.distance_sum, optimum.classes);
  if (!shard_.empty()) out_.print(R"("shard": "{}", )", shard_);
  out_.write(R"("circulants": [)");
  for (const Circulant& circulant : optimum.circulants) {
    out_.print("{}[{}]", &circulant == optimum.circulants.data() ? "" : ",",
               fmt::join(circulant.connection_set, ","));
  }
  out_.write("]}");
}

void OptimumTable::close() {
  if (!is_open_) open();
  if (format_ == Format::json) out_.write("]\n");
  if (table_) table_->close();
  if (frame_) frame_->close();
}

}  // namespace slattice::io
