#include "slattice/io/write/inspection.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "slattice/base/errors.hpp"
#include "slattice/io/write/circulants.hpp"
#include "slattice/io/write/json_text.hpp"
#include "slattice/io/write/record.hpp"
#include "slattice/io/write/table.hpp"
#include "slattice/values/properties.hpp"

namespace slattice::io {
namespace {

template <class Number>
std::string number_or(const std::optional<Number>& number, std::string_view otherwise) {
  return number ? std::to_string(*number) : std::string(otherwise);
}

std::vector<std::string> family_names(const Inspection& inspection) {
  std::vector<std::string> names;
  names.reserve(inspection.families.size());
  for (const Family family : inspection.families) names.emplace_back(name_of(family));
  return names;
}

std::string properties_text(const Inspection& inspection, std::string_view separator) {
  return inspection.ring
             ? fmt::format("{}", fmt::join(property_names(inspection.ring->properties), separator))
             : "";
}

/// Names from a file keep their spaces only within quotes.
std::string vertex_text(const LabelledCirculant& input, int vertex) {
  if (input.names.empty()) return std::to_string(vertex);
  const std::string& name = input.names[vertex];
  const bool is_plain =
      std::ranges::all_of(name, [](unsigned char c) { return c > ' ' && c != 0x7F; });
  return is_plain ? name : quote_path(name);
}

std::string inspection_json(const Inspection& inspection, const LabelledCirculant& input) {
  std::string text = fmt::format(
      R"({{"n": {}, "connection_set": [{}], "canonical": [{}], "valency": {}, "connected": {},)"
      "\n"
      R"( "families": {}, "key": "{}",)",
      inspection.given.n, fmt::join(inspection.given.connection_set, ","),
      fmt::join(inspection.canonical.connection_set, ","), inspection.given.connection_set.size(),
      inspection.connected, json_strings(family_names(inspection)), inspection.key);
  if (const auto& ring = inspection.ring) {
    text += fmt::format(R"( "basic_sets": {}, "construction": "{}",)"
                        "\n"
                        R"( "aut_order": "{}",)",
                        nested_list(ring->basic_sets),
                        construction_text(ring->construction, Markup::ascii),
                        decimal(ring->groups.aut_order));
  }
  const Distances& distances = inspection.distances;
  text +=
      fmt::format(R"( "isomorphic_sets": "{}", "multiplier_sets": "{}", "ci": {},)"
                  "\n"
                  R"( "diameter": {}, "distance_sum": {}, "girth": {}, "bipartite": {})",
                  inspection.isomorphic_sets, inspection.multiplier_sets, inspection.is_ci(),
                  number_or(distances.diameter, "null"), number_or(distances.distance_sum, "null"),
                  number_or(distances.girth, "null"), distances.bipartite);
  if (inspection.ring)
    text += R"(, "properties": )" + json_strings(property_names(inspection.ring->properties));
  if (!input.vertices.empty())
    text += fmt::format(",\n \"vertices\": [{}]", fmt::join(input.vertices, ","));
  if (!input.names.empty()) text += ",\n \"vertex_names\": " + json_strings(input.names);
  for (const auto& group : inspection.sets) {
    text +=
        (&group == inspection.sets.data() ? ",\n \"sets\": [\n  " : ",\n  ") + nested_list(group);
  }
  return text + (inspection.sets.empty() ? "}" : "]}");
}

std::string inspection_record(const Inspection& inspection, const LabelledCirculant& input) {
  const int n = inspection.given.n;
  std::string text = circulant_text(inspection.given) + '\n';
  const auto add = [&](std::string_view label, const std::string& value) {
    text += field(label, value, 16);
  };
  std::vector<std::string> order;
  for (int x = 0; x < n && !input.vertices.empty(); ++x)
    order.push_back(vertex_text(input, input.vertices[x]));
  for (int x = 0; x < n && input.vertices.empty() && !input.names.empty(); ++x)
    order.push_back(vertex_text(input, x));
  if (!order.empty()) add("cyclic order", fmt::format("{}", fmt::join(order, " ")));
  add("canonical form", circulant_text(inspection.canonical));
  add("valency", std::to_string(inspection.given.connection_set.size()));
  add("connected", inspection.connected ? "yes" : "no");
  add("families", fmt::format("{}", fmt::join(family_names(inspection), ", ")));
  add("key", n == 1 ? "empty" : inspection.key);
  if (const auto& ring = inspection.ring) {
    add("S-ring", ring_text(ring->basic_sets));
    add("construction",
        fmt::format("{}, of rank {}", construction_text(ring->construction, Markup::unicode),
                    ring->basic_sets.size()));
    add("|Aut|", decimal(ring->groups.aut_order));
  }
  add("isomorphic sets", std::to_string(inspection.isomorphic_sets));
  add("CI", inspection.is_ci()
                ? "yes: multipliers reach them all"
                : fmt::format("no: multipliers reach {} of them", inspection.multiplier_sets));
  if (inspection.ring)
    add("properties",
        inspection.ring->properties.empty() ? "none" : properties_text(inspection, ", "));
  add("diameter", number_or(inspection.distances.diameter, "infinite"));
  add("distance sum", number_or(inspection.distances.distance_sum, "infinite"));
  add("girth", number_or(inspection.distances.girth, "infinite"));
  add("bipartite", inspection.distances.bipartite ? "yes" : "no");
  for (std::size_t i = 0; i < inspection.sets.size(); ++i) {
    std::vector<std::string> sets;
    for (const std::vector<int>& set : inspection.sets[i]) sets.push_back(circulant_text({n, set}));
    add(fmt::format("multiples {}", i + 1), fmt::format("{}", fmt::join(sets, " ")));
  }
  text.pop_back();
  return text;
}

std::string inspection_row(const Inspection& inspection) {
  const Distances& distances = inspection.distances;
  const auto& ring = inspection.ring;
  return csv_row(
      {circulant_text(inspection.given), circulant_text(inspection.canonical),
       std::to_string(inspection.given.n), std::to_string(inspection.given.connection_set.size()),
       fmt::format("{}", inspection.connected), number_or(distances.diameter, ""),
       number_or(distances.distance_sum, ""), number_or(distances.girth, ""),
       fmt::format("{}", distances.bipartite), ring ? std::to_string(ring->basic_sets.size()) : "",
       ring ? decimal(ring->groups.aut_order) : "", std::to_string(inspection.isomorphic_sets),
       std::to_string(inspection.multiplier_sets), fmt::format("{}", inspection.is_ci()),
       properties_text(inspection, " ")});
}

}  // namespace

std::string inspection_columns() {
  return csv_row({"circulant", "canonical", "n", "valency", "connected", "diameter", "distance_sum",
                  "girth", "bipartite", "rank", "aut_order", "isomorphic_sets", "multiplier_sets",
                  "ci", "properties"});
}

std::string inspection_text(Format format, const Inspection& inspection,
                            const LabelledCirculant& input) {
  if (format == Format::csv) return inspection_row(inspection);
  return format == Format::json ? inspection_json(inspection, input)
                                : inspection_record(inspection, input);
}

void write_comparison(Sink& out, Format format, const Comparison& comparison,
                      const LabelledCirculant& a, const LabelledCirculant& b) {
  if (!comparison.isomorphic) {
    out.print(
        fmt::runtime(format == Format::json ? "{{\"isomorphic\": false, \"reason\": \"{}\"}}\n"
                                            : "not isomorphic: {}\n"),
        comparison.reason);
    return;
  }
  std::string map;
  if (format == Format::json || (a.names.empty() && b.names.empty())) {
    append_numbers(map, comparison.map, format == Format::json ? ',' : ' ');
  } else {
    for (int x = 0; x < std::ssize(comparison.map); ++x) {
      map += fmt::format("{}{}->{}", x > 0 ? " " : "", vertex_text(a, x),
                         vertex_text(b, comparison.map[x]));
    }
  }
  if (format != Format::json) return out.print("isomorphic\nmap: {}\n", map);
  out.print(R"({{"isomorphic": true, "map": [{}])", map);
  if (!a.names.empty()) out.write(", \"first_names\": " + json_strings(a.names));
  if (!b.names.empty()) out.write(", \"second_names\": " + json_strings(b.names));
  out.write("}\n");
}

}  // namespace slattice::io
