#include "slattice/io/write/recognition.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "slattice/base/values/quoting.hpp"
#include "slattice/io/write/data.hpp"
#include "slattice/io/write/labelled.hpp"
#include "slattice/io/write/names.hpp"
#include "slattice/io/write/setting.hpp"

namespace slattice::io {
namespace {

Record recognition_record(int n, const Recognition& found,
                          const std::vector<std::string>& vertices) {
  const auto form_record = [&](const Recognition::Form& form) {
    Record record;
    record.add("small_group", small_group_id(n, form.small_group));
    return record.add("connection_set", form.connection_set)
        .add("map", form.map)
        .add("table", form.table);
  };
  Record record;
  record.add("n", n).add("vertex_transitive", found.vertex_transitive);
  record.add("aut_order", found.aut_order)
      .add("cayley", found.cayley)
      .add("complete", found.is_complete);
  if (!vertices.empty()) record.add("vertex_names", vertices);
  return record.add("groups", list_of(found.groups, form_record, {"\n ", "\n ", ""}));
}

std::string verdict_line(const Recognition& found, bool is_over_one_group) {
  const std::size_t count = found.groups.size();
  if (!found.vertex_transitive) return "no Cayley graph: it is not vertex-transitive";
  if (!found.cayley) return "vertex-transitive; whether it is a Cayley graph is not known";
  if (is_over_one_group)
    return count > 0 ? "a Cayley graph of this group"
                     : "vertex-transitive, but no Cayley graph of this group";
  if (count == 0) return "vertex-transitive, but no Cayley graph";
  return fmt::format("a Cayley graph of {}{} group{}", found.is_complete ? "" : "at least ", count,
                     count == 1 ? "" : "s");
}

}  // namespace

std::string recognition_text(Format format, int n, const Recognition& found,
                             const std::vector<std::string>& vertices,
                             const std::vector<std::string>& elements) {
  if (format == Format::json) return data_text(format, recognition_record(n, found, vertices));
  LabelledText lines{verdict_line(found, !elements.empty()) + '\n'};
  if (found.aut_order) lines.add("|Aut|", found.aut_order);
  if (!vertices.empty() && !found.groups.empty())
    lines.add("vertices", printable(fmt::format("{}", fmt::join(vertices, " "))));
  for (const Recognition::Form& form : found.groups) {
    if (form.small_group) {
      lines.add("group", fmt::format("SmallGroup({},{})", n, *form.small_group));
    } else if (elements.empty()) {
      lines.add("group", "--json has its table");
    }
    lines.add("  connection set", '{' + named_sequence({form.connection_set}, elements) + '}');
    lines.add("  map",
              elements.empty() ? cell_text(form.map) : named_sequence({form.map}, elements));
  }
  lines.text.pop_back();
  return lines.text;
}

}  // namespace slattice::io
