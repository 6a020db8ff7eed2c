#include "slattice/io/write/aut_orders.hpp"

#include <set>

namespace slattice::io {

namespace {

std::string order_heading(Format format) {
  if (format == Format::csv) return "aut_order";
  return format == Format::latex ? "$|\\mathrm{Aut}|$" : "|Aut|";
}

/// For a count that has no room in a table.
void write_apart(Sink& out, Format format, int n, Family family, const std::string& order,
                 const std::string& digits) {
  if (format != Format::latex)
    return out.print("n = {}, {}, |Aut| {}: {}\n", n, name_of(family), order, digits);
  write_latex_number(
      out, fmt::format("$n = {}$, {}, group order {}", n, name_of(family), breakable_digits(order)),
      digits);
}

}  // namespace

void write_aut_orders(Sink& out, Format format, bool is_first, int n,
                      const std::vector<Count>& counts) {
  std::set<Integer> orders;
  std::vector<Column> columns{{format == Format::latex ? "$n$" : "n", std::to_string(n).size()},
                              {order_heading(format), 3}};
  for (const Count& count : counts) {
    for (const auto& entry : count.by_aut_order) orders.insert(entry.first);
    columns.push_back({std::string(name_of(count.family)), decimal(count.total).size()});
  }

  if (!orders.empty())
    columns[1].width = std::max<std::size_t>(3, decimal(*orders.rbegin()).size());
  const bool is_table =
      format == Format::csv || (format == Format::latex ? fits_latex_page(columns)
                                                        : text_width(columns) <= out.line_width());
  if (!is_first && format != Format::csv) out.write("\n");
  std::optional<Table> table;
  if (is_table && (is_first || format != Format::csv))
    table.emplace(out, format, columns, orders.size() + 1);

  const auto write_row = [&](const std::string& order, const auto& value_of) {
    std::vector<std::string> cells{std::to_string(n), order};
    for (const Count& count : counts) {
      cells.push_back(decimal(value_of(count)));
      if (!is_table) write_apart(out, format, n, count.family, order, cells.back());
    }
    if (table) table->write_row(cells);
    if (is_table && !table) out.write(csv_row(cells));
  };
  for (const Integer& order : orders) {
    write_row(decimal(order), [&](const Count& count) {
      return count.by_aut_order.contains(order) ? count.by_aut_order.at(order) : Integer();
    });
  }
  if (format != Format::csv) write_row("all", [](const Count& count) { return count.total; });
  if (table) table->close();
}

}  // namespace slattice::io
