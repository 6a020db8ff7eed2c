#include "slattice/io/write/inspection.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "slattice/io/write/circulants.hpp"
#include "slattice/io/write/record.hpp"

namespace slattice::io {

void write_inspection(Sink& out, Format format, const Inspection& inspection,
                      const std::vector<int>& vertices) {
  const int n = inspection.given.n;
  const Groups& groups = inspection.groups;
  const std::string& key = inspection.key;
  std::vector<std::string_view> families;
  for (const Family family : inspection.families) families.push_back(name_of(family));

  if (format == Format::json) {
    out.print(
        R"({{"n": {}, "connection_set": [{}], "canonical": [{}], "valency": {}, "connected": {},)"
        "\n"
        R"( "families": ["{}"], "key": "{}", "basic_sets": {}, "construction": "{}",)"
        "\n"
        R"( "aut_order": "{}", "isomorphic_sets": "{}", "multiplier_sets": "{}", "ci": {})",
        n, fmt::join(inspection.given.connection_set, ","),
        fmt::join(inspection.canonical.connection_set, ","), inspection.given.connection_set.size(),
        inspection.connected, fmt::join(families, R"(", ")"), key,
        nested_list(inspection.basic_sets),
        construction_text(inspection.construction, Markup::ascii), decimal(groups.aut_order),
        inspection.isomorphic_sets, inspection.multiplier_sets, inspection.is_ci());
    if (!vertices.empty()) out.print(",\n \"vertices\": [{}]", fmt::join(vertices, ","));
    out.write("}\n");
    return;
  }
  const auto write_field = [&](std::string_view label, const std::string& value) {
    out.write(field(label, value, 16));
  };
  out.print("{}\n", circulant_text(inspection.given));
  if (!vertices.empty()) write_field("cyclic order", fmt::format("{}", fmt::join(vertices, " ")));
  write_field("canonical form", circulant_text(inspection.canonical));
  write_field("valency", std::to_string(inspection.given.connection_set.size()));
  write_field("connected", inspection.connected ? "yes" : "no");
  write_field("families", fmt::format("{}", fmt::join(families, ", ")));
  write_field("key", n == 1 ? "empty" : key);
  write_field("S-ring", ring_text(inspection.basic_sets));
  write_field(
      "construction",
      fmt::format("{}, of rank {}", construction_text(inspection.construction, Markup::unicode),
                  inspection.basic_sets.size()));
  write_field("|Aut|", decimal(groups.aut_order));
  write_field("isomorphic sets", std::to_string(inspection.isomorphic_sets));
  write_field("CI", inspection.is_ci() ? "yes: multipliers reach them all"
                                       : fmt::format("no: multipliers reach {} of them",
                                                     inspection.multiplier_sets));
}

void write_comparison(Sink& out, Format format, const Comparison& comparison) {
  std::string map;
  append_numbers(map, comparison.map, format == Format::json ? ',' : ' ');
  if (format == Format::json && comparison.isomorphic) {
    out.print("{{\"isomorphic\": true, \"map\": [{}]}}\n", map);
  } else if (format == Format::json) {
    out.print("{{\"isomorphic\": false, \"reason\": \"{}\"}}\n", comparison.reason);
  } else if (comparison.isomorphic) {
    out.print("isomorphic\nmap: {}\n", map);
  } else {
    out.print("not isomorphic: {}\n", comparison.reason);
  }
}

}  // namespace slattice::io
