// Rings and lattices as assignments for GAP's Read.
#include <algorithm>

#include <fmt/format.h>

#include "slattice/io/write/json_text.hpp"
#include "slattice/io/write/lattice_report.hpp"
#include "slattice/io/write/math_text.hpp"

namespace slattice::io {

void write_lattice_gap(Sink& out, const LatticeReport& report) {
  out.print("# {} {}, as lists of basic sets\n", summary(report),
            group_text(report, Markup::ascii));
  // GAP's record has the name of the first field, and calls that field "name".
  const std::vector<Field>& definition = report.setting.definition;
  for (const Field& field : definition) {
    const bool is_first = &field == definition.data();
    out.print(fmt::runtime(is_first ? "{} := rec(name := {}" : ",\n  {} := {}"), field.name,
              field_text(field));
    if (&field == &definition.back()) out.write(");;\n");
  }
  out.write("rings := [\n");
  write_each_ring(out, report, ",\n",
                  [&](std::size_t i) { return "  " + nested_list(report.rings->basic_sets(i)); });
  out.write("\n];;\n");
  if (!report.names.empty()) {
    out.write("named_rings := [\n");
    write_each_ring(out, report, ",\n", [&](std::size_t i) {
      return "  " + named_lists(report.rings->basic_sets(i), report.names);
    });
    out.write("\n];;\n");
  }
  if (!report.covers) return;

  const auto write_component = [&](std::string_view name, const auto& text_of) {
    out.print(",\n  {} := [", name);
    write_each_ring(out, report, ", ", text_of);
    out.write("]");
  };
  const std::vector<std::size_t>& shown = report.shown;
  out.print("# One entry for each ring; covers are positions in rings.\nlattice := rec(\n  n := {}",
            report.setting.n);
  write_component("ids", [](std::size_t i) { return std::to_string(i + 1); });
  write_component("covers", [&](std::size_t i) {
    std::vector<int> positions = cover_ids(report, i);
    for (int& id : positions) {
      id = static_cast<int>(std::ranges::lower_bound(shown, static_cast<std::size_t>(id)) -
                            shown.begin());
    }
    return number_list(positions);
  });
  if (!report.groups.empty()) {
    const std::vector<Groups>& all = report.groups;
    write_component("aut_order", [&](std::size_t i) { return decimal(all[i].aut_order); });
    write_component("normalizer_order",
                    [&](std::size_t i) { return decimal(all[i].normalizer_order); });
    write_component("index", [&](std::size_t i) { return std::to_string(all[i].index); });
    write_component("schurian", [&](std::size_t i) { return fmt::format("{}", all[i].schurian); });
  }
  for (const FamilyShares& family : report.families) {
    write_component(name_of(family.family),
                    [&](std::size_t i) { return decimal(family.shares[i]); });
  }
  if (!report.properties.empty())
    write_component("properties",
                    [&](std::size_t i) { return json_strings(properties_of_ring(report, i)); });
  if (!report.duals.empty())
    write_component("dual", [&](std::size_t i) { return dual_id(report, i, "fail"); });
  if (!report.classes.empty()) {
    write_component("cayley_class",
                    [&](std::size_t i) { return std::to_string(report.classes[i].cayley + 1); });
    write_component("isomorphism_class", [&](std::size_t i) {
      return std::to_string(report.classes[i].isomorphism + 1);
    });
  }
  if (report.up_to)
    write_component("class_size",
                    [&](std::size_t i) { return std::to_string(report.class_sizes[i]); });
  if (report.parameters) {
    write_component("strongly_regular",
                    [&](std::size_t i) { return strongly_regular_list(report.parameters(i)); });
    write_component("intersection_arrays",
                    [&](std::size_t i) { return intersection_arrays_list(report.parameters(i)); });
  }
  out.write("\n);;\n");
}

}  // namespace slattice::io
