#include "slattice/io/write/inspection.hpp"

#include <fmt/ranges.h>

#include "slattice/base/family/family.hpp"
#include "slattice/base/values/properties.hpp"
#include "slattice/io/write/data.hpp"
#include "slattice/io/write/graph_table.hpp"
#include "slattice/io/write/graphs.hpp"
#include "slattice/io/write/labelled.hpp"
#include "slattice/io/write/names.hpp"
#include "slattice/io/write/parameters.hpp"
#include "slattice/io/write/setting.hpp"

namespace slattice::io {
namespace {

/// Names from a file keep their spaces only within quotes.
std::string vertex_text(const LabelledCirculant& input, int vertex) {
  if (input.names.empty()) return std::to_string(vertex);
  const std::string& name = input.names[vertex];
  const bool is_plain =
      std::ranges::all_of(name, [](unsigned char c) { return c > ' ' && c != 0x7F; });
  return is_plain ? name : quote_path(name);
}

std::string notation_of(const GraphReport& report, const std::vector<int>& set) {
  return report.circulant ? circulant_text({report.setting.n, set})
                          : cayley_text(report.setting, set);
}

void add_symmetries(Record& record, const GraphReport& report) {
  const CayleyInspection& facts = report.facts;
  if (report.figures) record.new_line().add("aut_order", facts.aut_order);
  record.add("isomorphic_sets", facts.isomorphic_sets)
      .add("multiplier_sets", facts.multiplier_sets);
  record.add("ci", facts.ci);
  if (!facts.ci_witness.empty()) record.add("ci_witness", facts.ci_witness);
  record.new_line().add("diameter", facts.distances.diameter);
  record.add("distance_sum", facts.distances.distance_sum).add("girth", facts.distances.girth);
  record.add("bipartite", facts.distances.bipartite);
  if (!report.figures) return;
  record.add("properties", property_names(facts.properties));
  add_parameters(record, *report.figures);
}

void add_names(Record& record, const GraphReport& report) {
  const std::vector<std::string>& names = report.setting.elements;
  record.new_line().add("named_connection_set", sets_by_name({report.set}, names).front());
  record.add("named_sets", named_sets(report.facts.basic_sets, names));
  if (!report.facts.ci_witness.empty())
    record.add("named_ci_witness", sets_by_name({report.facts.ci_witness}, names).front());
}

void add_ring(LabelledText& lines, const GraphReport& report, Style style) {
  constexpr int largest_cayley_ring_shown = 128;
  const BasicSets& sets = report.facts.basic_sets;
  if (report.circulant || report.setting.n <= largest_cayley_ring_shown)
    lines.add("S-ring", ring_text(sets, names_in(style, report.setting)));
  if (report.circulant) {
    lines.add("construction",
              fmt::format("{}, of rank {}",
                          construction_text(report.circulant->ring->construction, Markup::unicode),
                          sets.size()));
  } else {
    lines.add("rank", sets.size());
  }
  lines.add("|Aut|", report.facts.aut_order);
}

void add_isomorphic_sets(LabelledText& lines, const GraphReport& report) {
  const CayleyInspection& facts = report.facts;
  const std::string_view maps = report.circulant ? "multipliers" : "automorphisms of the group";
  lines.add("isomorphic sets", facts.isomorphic_sets, "not known");
  lines.add("CI", !facts.ci   ? "not known"
                  : *facts.ci ? fmt::format("yes: {} reach them all", maps)
                              : fmt::format("no: {} reach {} of them", maps,
                                            decimal(facts.multiplier_sets)));
  if (!facts.ci_witness.empty()) lines.add("witness", notation_of(report, facts.ci_witness));
}

void add_parameters(LabelledText& lines, const GraphFigures& figures) {
  if (const auto& graph = figures.strongly_regular)
    lines.add("parameters", strongly_regular_value(*graph));
  if (const auto& array = figures.intersection_array)
    lines.add("array", intersection_array_value(array->b, array->c));
  if (!figures.characteristic_polynomial.empty())
    lines.add("det(tI - A)", polynomial_text(figures.characteristic_polynomial, Markup::ascii));
}

}  // namespace

Record inspection_record(Style style, const GraphReport& report, const LabelledCirculant& input) {
  const auto& circulant = report.circulant;
  Record record;
  record.add("n", report.setting.n);
  if (!circulant) record.add("group", report.setting.name);
  if (is_data(style.format)) {
    record.add("connection_set", report.set);
    if (circulant) record.add("canonical", circulant->canonical.connection_set);
  } else {
    record.add("circulant", notation_of(report, report.set));
    if (circulant) record.add("canonical", circulant_text(circulant->canonical));
    if (report.figures) record.add("rank", report.figures->rank);
  }
  record.add("valency", report.set.size()).add("connected", report.facts.connected);
  record.new_line().add("families", family_names(report.facts.families));
  if (circulant) record.add("key", circulant->key);
  if (report.figures) record.add("basic_sets", report.facts.basic_sets);
  if (circulant && circulant->ring)
    record.add("construction", construction_text(circulant->ring->construction, Markup::ascii));
  add_symmetries(record, report);
  if (style.by_name && !circulant) add_names(record, report);
  if (!input.vertices.empty()) record.new_line().add("vertices", input.vertices);
  if (!input.names.empty()) record.new_line().add("vertex_names", input.names);
  if (circulant && !circulant->sets.empty())
    record.new_line().add("sets", list_of(circulant->sets, std::identity(), {"\n  ", "\n  ", ""}));
  return record;
}

TableShape inspection_table(bool with_spectrum) {
  constexpr std::size_t wraps = 100;
  std::vector<Column> columns{{"circulant", wraps, true},
                              {"canonical", wraps, true},
                              {"n", 7},
                              {"valency"},
                              {"connected"},
                              {"diameter"},
                              {"distance_sum"},
                              {"girth"},
                              {"bipartite"},
                              {"rank"},
                              {"aut_order", wraps},
                              {"isomorphic_sets"},
                              {"multiplier_sets"},
                              {"ci", 3},
                              {"properties", wraps, true}};
  add_parameter_columns(columns, with_spectrum);
  return {.name = "graphs", .columns = std::move(columns), .between = "\n"};
}

std::string inspection_text(Style style, const GraphReport& report,
                            const LabelledCirculant& input) {
  const int n = report.setting.n;
  const CayleyInspection& facts = report.facts;
  LabelledText lines{notation_of(report, report.set) + '\n'};
  std::vector<std::string> order;
  for (int x = 0; x < n && !(input.vertices.empty() && input.names.empty()); ++x)
    order.push_back(vertex_text(input, input.vertices.empty() ? x : input.vertices[x]));
  if (!order.empty()) lines.add("cyclic order", order);
  if (report.circulant) lines.add("canonical form", circulant_text(report.circulant->canonical));
  if (!report.circulant) lines.add("order", n);
  lines.add("valency", report.set.size());
  lines.add("connected", facts.connected);
  lines.add("families", fmt::format("{}", fmt::join(family_names(facts.families), ", ")));
  if (report.circulant) lines.add("key", n == 1 ? "empty" : report.circulant->key);
  if (report.figures) add_ring(lines, report, style);
  add_isomorphic_sets(lines, report);
  if (report.figures) lines.add("properties", properties_text(facts.properties));
  lines.add("diameter", facts.distances.diameter, "infinite");
  lines.add("distance sum", facts.distances.distance_sum, "infinite");
  lines.add("girth", facts.distances.girth, "infinite");
  lines.add("bipartite", facts.distances.bipartite);
  if (report.figures) add_parameters(lines, *report.figures);
  for (std::size_t i = 0; report.circulant && i < report.circulant->sets.size(); ++i) {
    lines.add(fmt::format("multiples {}", i + 1),
              list_of(report.circulant->sets[i], std::bind_front(notation_of, std::cref(report))));
  }
  return lines.text;
}

void write_comparison(Sink& out, Format format, const Comparison& comparison,
                      const LabelledCirculant& a, const LabelledCirculant& b) {
  if (is_data(format)) {
    Record record;
    record.add("isomorphic", comparison.isomorphic);
    comparison.isomorphic ? record.add("map", comparison.map)
                          : record.add("reason", comparison.reason);
    if (comparison.isomorphic && !a.names.empty()) record.add("first_names", a.names);
    if (comparison.isomorphic && !b.names.empty()) record.add("second_names", b.names);
    return write_data(out, format, "comparison", std::move(record));
  }
  if (!comparison.isomorphic) return out.print("not isomorphic: {}\n", comparison.reason);
  std::vector<std::string> pairs;
  for (int x = 0; x < std::ssize(comparison.map) && !(a.names.empty() && b.names.empty()); ++x)
    pairs.push_back(vertex_text(a, x) + "->" + vertex_text(b, comparison.map[x]));
  out.print("isomorphic\nmap: {}\n", pairs.empty() ? cell_text(comparison.map) : cell_text(pairs));
}

}  // namespace slattice::io
