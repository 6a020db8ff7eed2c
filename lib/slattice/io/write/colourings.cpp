#include "slattice/io/write/colourings.hpp"

#include <charconv>

#include "slattice/base/values/properties.hpp"
#include "slattice/io/write/graphs.hpp"
#include "slattice/io/write/labelled.hpp"
#include "slattice/io/write/names.hpp"
#include "slattice/io/write/setting.hpp"

namespace slattice::io {
namespace {

std::vector<int> first_colour(std::span<const int> colours) {
  std::vector<int> set;
  for (int x = 1; x < std::ssize(colours); ++x) {
    if (colours[x] == 1) set.push_back(x);
  }
  return set;
}

/// For one number, this is quicker than append_numbers().
void append_number(std::string& text, int number) {
  std::array<char, 12> digits;
  text.append(digits.data(),
              std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
}

}  // namespace

void append_colouring(std::string& text, const Basis& basis, std::span<const int> colours,
                      int sets) {
  const Setting& setting = basis.setting;
  const int n = setting.n;
  if (setting.is_scheme) {
    text += nested_list(
        ColourGraph::of(n, [&](int x, int y) { return colours[basis.relation(x, y)]; }).rows());
    return;
  }
  const bool has_names = !setting.elements.empty();
  if (sets == 1) {
    text += has_names ? cayley_text(setting, first_colour(colours))
                      : circulant_text({n, first_colour(colours)});
    return;
  }
  const bool is_short =
      !has_names && std::equal(colours.begin() + 1, colours.end(), colours.rbegin());
  text += is_short ? "C" : "Cay(";
  has_names ? void(text += written_name(setting.name)) : append_number(text, n);
  for (int colour = 1; colour <= sets; ++colour) {
    text += is_short && colour == 1 ? "({" : ",{";
    const std::size_t start = text.size();
    for (int x = 1; x < (is_short ? n / 2 + 1 : n); ++x) {
      if (colours[x] != colour) continue;
      if (text.size() > start) text += ',';
      has_names ? void(text += written_name(setting.elements[x])) : append_number(text, x);
    }
    text += '}';
  }
  text += ')';
}

void append_colouring_line(std::string& text, Format format, const Basis& basis,
                           std::span<const int> colours, int sets, bool is_directed) {
  if (sets == 1) return append_graph_line(text, format, basis, first_colour(colours), is_directed);
  append_colouring(text, basis, colours, sets);
  text += '\n';
}

std::string circulant_colouring_line(Format format, const Labels& colours, int sets) {
  Setting cyclic;
  cyclic.n = static_cast<int>(colours.size());
  const std::vector<int> numbers(colours.begin(), colours.end());
  std::string text;
  if (sets == 1) {
    append_circulant_line(text, format, cyclic.n, first_colour(numbers));
    return text;
  }
  if (format != Format::text)
    throw InputError(fmt::format("a colouring has no place in the format {}", name_of(format)));
  append_colouring(text, {cyclic, true}, numbers, sets);
  return text + '\n';
}

std::string colouring_text(const Setting& setting, const BasicSets& sets) {
  const int count = static_cast<int>(sets.size());
  std::vector<int> colours(setting.n, count + 1);
  for (int i = 0; i < count; ++i) {
    for (const int x : sets[i]) colours[x] = i + 1;
  }
  std::string text;
  append_colouring(text, {setting, setting.elements.empty()}, colours, count);
  return text;
}

TableShape colouring_table() {
  constexpr std::size_t wraps = 100;
  return {"graphs", {{"graph", wraps, true}, {"aut_order", wraps}, {"rank"}}};
}

Record colouring_record(const GraphRow& row) {
  return Record()
      .add("graph", row.graph)
      .add("aut_order", row.figures.aut_order)
      .add("rank", row.figures.rank);
}

Record colouring_record(Style style, const ColouringReport& report) {
  const auto& [setting, facts] = report;
  Record record;
  record.add("n", setting.n);
  if (!facts.canonical) record.add("group", setting.name);
  if (is_data(style.format)) {
    record.add("colouring", facts.sets);
    if (facts.canonical) record.add("canonical", facts.canonical);
  } else {
    record.add("circulant", colouring_text(setting, facts.sets));
    if (facts.canonical) record.add("canonical", colouring_text(setting, *facts.canonical));
  }
  record.add("colours", facts.sets.size() + 1).add("symmetric", facts.symmetric);
  record.new_line().add("rank", facts.basic_sets.size()).add("basic_sets", facts.basic_sets);
  record.new_line()
      .add("aut_order", facts.aut_order)
      .add("isomorphic_sets", facts.isomorphic_colourings);
  record.add("multiplier_sets", facts.multiplier_colourings).add("ci", facts.ci);
  if (!facts.ci_witness.empty()) record.add("ci_witness", facts.ci_witness);
  record.add("properties", property_names(facts.properties));
  if (style.by_name && !facts.canonical)
    record.new_line()
        .add("named_colouring", named_sets(facts.sets, setting.elements))
        .add("named_sets", named_sets(facts.basic_sets, setting.elements));
  return record;
}

std::string colouring_inspection_text(Style style, const ColouringReport& report) {
  const auto& [setting, facts] = report;
  LabelledText lines{colouring_text(setting, facts.sets) + '\n'};
  if (facts.canonical) lines.add("canonical form", colouring_text(setting, *facts.canonical));
  lines.add("colours", fmt::format("{}, on the {}", facts.sets.size() + 1,
                                   facts.symmetric ? "edges" : "arcs"));
  lines.add("S-ring", ring_text(facts.basic_sets, names_in(style, setting)));
  lines.add("rank", facts.basic_sets.size());
  lines.add("|Aut|", facts.aut_order);
  lines.add("isomorphic ones", facts.isomorphic_colourings, "not known");
  lines.add("CI", facts.ci, "not known");
  if (!facts.ci_witness.empty()) lines.add("witness", colouring_text(setting, facts.ci_witness));
  lines.add("properties", properties_text(facts.properties));
  return lines.text;
}

Record closure_record(const Closure& closure) {
  const auto& matrix = closure.relation_matrix;
  Record record;
  record.add("n", matrix.size()).add("rank", closure.rank).add("fibres", closure.fibres);
  return record.new_line().add("relation_matrix",
                               rows_of(matrix, std::identity(), {"", "\n  ", ""}, matrix.size()));
}

void write_closure_text(Sink& out, const Closure& closure) {
  const auto& matrix = closure.relation_matrix;
  write_in_order(out, matrix.size(), matrix.size(), [&](std::size_t x, std::string& text) {
    append_numbers(text, matrix[x], ' ');
    text += '\n';
  });
}

}  // namespace slattice::io
