#include "slattice/io/write/graphs.hpp"

#include <fmt/format.h>

#include "slattice/io/bit_string.hpp"
#include "slattice/io/write/json_text.hpp"
#include "slattice/io/write/math_text.hpp"

namespace slattice::io {

std::string cayley_text(const Setting& setting, std::span<const int> set) {
  std::string text = "Cay(" + setting.name + ",{";
  for (const int& x : set)
    text.append(&x == set.data() ? "" : ",")
        .append(setting.elements.empty() ? std::to_string(x) : setting.elements[x]);
  return text + "})";
}

void append_graph_line(std::string& text, Format format, const Frame& frame,
                       std::span<const int> set, bool is_directed) {
  const int n = frame.setting.n;
  if (format == Format::text && frame.has_elements) {
    text.append(cayley_text(frame.setting, set)).append("\n");
    return;
  }
  std::vector<char> is_member(frame.basis);
  for (const int x : set) is_member[x] = 1;
  if (format == Format::gap) {
    BasicSets neighbours(n);
    for (int pair = 0; pair < n * n; ++pair) {
      if (is_member[frame.relation(pair / n, pair % n)] != 0)
        neighbours[pair / n].push_back(pair % n + 1);
    }
    text += fmt::format("  rec(n := {}, name := {}{}, adjacencies := {}),\n", n,
                        json_string(frame.setting.name),
                        frame.has_elements ? ", connection_set := " + number_list(set) : "",
                        nested_list(neighbours));
    return;
  }
  const bool has_arcs = is_directed || format == Format::digraph6;
  BitString line;
  if (n > 62) line.append(63, 6);
  line.append(n, n > 62 ? 18 : 6);
  for (int x = 0; x < n; ++x) {
    for (int y = 0; y < (has_arcs ? n : x); ++y) line.append(is_member[frame.relation(x, y)], 1);
  }
  if (has_arcs) text += '&';
  line.write_to(text);
  text += '\n';
}

}  // namespace slattice::io
