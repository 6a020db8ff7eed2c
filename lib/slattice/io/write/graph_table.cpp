#include "slattice/io/write/graph_table.hpp"

#include "slattice/io/write/parameters.hpp"

namespace slattice::io {

// These widths are guesses at cells that are yet to come. Being large, they make LaTeX wrap them.
constexpr std::size_t width_of_any_length = 100;

TableShape graph_table(std::size_t n, bool with_spectrum, bool with_groups) {
  std::vector<Column> columns{{"graph", width_of_any_length, true},
                              {"valency"},
                              {"aut_order", n * std::to_string(n).size()},
                              {"rank"}};
  add_parameter_columns(columns, with_spectrum);
  if (with_groups) columns.push_back({"groups", width_of_any_length, true});
  return {"graphs", std::move(columns)};
}

Record with_figures(Record record, const GraphFigures& figures) {
  record.add("valency", figures.valency)
      .add("aut_order", figures.aut_order)
      .add("rank", figures.rank);
  add_parameters(record, figures, true);
  return record;
}

Record graph_record(const GraphRow& row) {
  Record record = with_figures(std::move(Record().add("graph", row.graph)), row.figures);
  if (!row.groups.empty()) record.add("groups", row.groups);
  return record;
}

void add_parameters(Record& record, const GraphFigures& figures, bool as_null) {
  if (const auto& graph = figures.strongly_regular; graph || as_null)
    record.add("strongly_regular", graph ? strongly_regular_value(*graph) : Value());
  if (const auto& array = figures.intersection_array; array || as_null)
    record.add("intersection_array",
               array ? intersection_array_value(array->b, array->c) : Value());
  if (!figures.characteristic_polynomial.empty())
    record.add("characteristic_polynomial", figures.characteristic_polynomial);
}

void add_parameter_columns(std::vector<Column>& columns, bool with_spectrum) {
  columns.push_back({"strongly_regular", 24, true});
  columns.push_back({"intersection_array", width_of_any_length, true});
  if (with_spectrum) columns.push_back({"characteristic_polynomial", width_of_any_length, true});
}

}  // namespace slattice::io
