// What the names in a header say about their columns. They are those of simple_name().
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "slattice/io/read/decoder.hpp"

namespace slattice::io {

inline bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

inline bool mentions(std::string_view name, std::initializer_list<std::string_view> parts) {
  return std::ranges::any_of(
      parts, [&](std::string_view part) { return name.find(part) != std::string_view::npos; });
}

inline bool names_order(std::string_view name) {
  return is_one_of(name, {"n", "order", "nodes", "vertices"});
}

inline bool names_jumps(std::string_view name) {
  return is_one_of(name, {"s", "set", "jumps", "jump", "generators", "gens", "genset",
                          "generatingset", "generatorset", "connectionset", "connections",
                          "signature", "offsets", "steps", "row", "firstrow"});
}

/// Those names of jumps that tables also give to a number of edges, of steps or of the row.
inline bool may_name_count(std::string_view name) {
  return is_one_of(name, {"connections", "steps", "row"});
}

/// A figure of the graph, whose decimal comma must not pass for a list.
inline bool names_figure(std::string_view name) {
  return mentions(name, {"diam", "mean", "average", "avg", "aspl", "mpl", "time", "girth",
                         "valency", "degree"});
}

/// The first and the second end of an edge.
inline bool names_tail(std::string_view name) {
  return is_one_of(name, {"source", "from", "src", "tail", "node1", "vertex1"});
}

inline bool names_head(std::string_view name) {
  return is_one_of(name, {"target", "to", "dst", "head", "node2", "vertex2"});
}

inline bool is_common_name(std::string_view name) {
  return names_order(name) || names_jumps(name) || names_tail(name) || names_head(name) ||
         is_one_of(name, {"graph", "graphs", "graph6", "g6", "circulant", "circulants", "name",
                          "id", "k", "d", "diameter", "diam", "mean", "girth", "valency", "degree",
                          "note", "notes", "comment"});
}

/// The columns that are named like one jump each: s1, s2, s3, or the whole header a, b, c.
inline std::vector<std::size_t> numbered_jumps(const std::vector<std::string>& names) {
  std::vector<std::size_t> numbered;
  std::vector<std::size_t> lettered;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::string& name = names[i];
    const std::string_view stem =
        std::string_view(name).substr(0, name.find_first_of("0123456789"));
    const bool is_numbered = stem.size() < name.size() && is_digit(name.back());
    if (is_numbered && is_one_of(stem, {"s", "j", "g", "a", "x", "jump", "gen", "generator", "step",
                                        "offset", "element"})) {
      if (!numbered.empty() && !names[numbered.front()].starts_with(stem)) return {};
      numbered.push_back(i);
    }
    if (name.size() == 1 && name[0] == 'a' + std::ssize(lettered)) lettered.push_back(i);
  }
  const auto orders = static_cast<std::size_t>(std::ranges::count_if(names, names_order));
  return numbered.empty() && lettered.size() + orders == names.size() ? lettered : numbered;
}

}  // namespace slattice::io
