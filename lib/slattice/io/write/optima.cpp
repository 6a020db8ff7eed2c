#include "slattice/io/write/optima.hpp"

#include "slattice/io/write/graphs.hpp"
#include "slattice/io/write/names.hpp"

namespace slattice::io {

Table& OptimumTable::table() {
  if (table_) return *table_;
  std::vector<Column> columns{
      {"n", 5},        {"valency", 4},
      {"diameter", 4}, {"distance_sum", 8, false, "distance sum"},
      {"classes", 8},  {"circulant", 8 + 3 * static_cast<std::size_t>(valency_), true}};
  if (!shard_.empty()) columns.push_back({"shard", shard_.size()});
  return table_.emplace(out_, style_, TableShape{"optima", std::move(columns)});
}

void OptimumTable::write(const Optimum& optimum) {
  Record figures;
  figures.add("n", optimum.n).add("valency", optimum.valency).add("diameter", optimum.diameter);
  figures.add("distance_sum", optimum.distance_sum).add("classes", optimum.classes);
  if (!shard_.empty()) figures.add("shard", shard_);
  if (style_.format == Format::text) {
    write_text(optimum);
  } else if (is_data(style_.format)) {
    table().write(figures.add(
        "circulants",
        list_of(optimum.circulants, std::mem_fn(&Circulant::connection_set), no_spaces)));
  } else {
    const std::string_view comma = style_.format == Format::latex ? ", " : ",";
    for (const Circulant& circulant : optimum.circulants)
      table().write(
          Record(figures).add("circulant", replaced(circulant_text(circulant), ",", comma)));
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

void OptimumTable::close() {
  if (style_.format != Format::text) table().close();
}

}  // namespace slattice::io
