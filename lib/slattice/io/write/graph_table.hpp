// A table with a row for each graph, and the figures that it shares with `inspect`.
#pragma once

#include "slattice/io/write/table.hpp"
#include "slattice/results.hpp"

namespace slattice::io {

/// For graphs on up to n vertices.
TableShape graph_table(std::size_t n, bool with_spectrum, bool with_groups);
Record graph_record(const GraphRow& row);
/// Adds the fields of a row that need no name of the graph.
Record with_figures(Record record, const GraphFigures& figures);

/// `strongly_regular`, `intersection_array` and `characteristic_polynomial`, as far as the graph
/// has them. With `as_null`, the first two are there in any case.
void add_parameters(Record& record, const GraphFigures& figures, bool as_null = false);
void add_parameter_columns(std::vector<Column>& columns, bool with_spectrum);

}  // namespace slattice::io
