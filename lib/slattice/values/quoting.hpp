// Sets and rings in messages. Long ones are cut short.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <string>
#include <vector>

#include "slattice/types.hpp"

namespace slattice {

/// "{1,2,4}"
inline std::string quote_set(const std::vector<int>& set) {
  constexpr std::ptrdiff_t longest = 24;
  const auto end = set.begin() + std::min(std::ssize(set), longest);
  return fmt::format("{{{}{}}}", fmt::join(set.begin(), end, ","), end == set.end() ? "" : ",...");
}

/// "⟨0; 1,3; 2⟩"
inline std::string quote_ring(const BasicSets& sets) {
  constexpr std::size_t longest = 400;
  std::string text;
  for (const std::vector<int>& set : sets) {
    text += fmt::format("{}{}", text.empty() ? "" : "; ", fmt::join(set, ","));
  }
  if (text.size() <= longest) return "⟨" + text + "⟩";
  return "⟨" + text.substr(0, text.find_last_of(",;", longest) + 1) + "...⟩";
}

}  // namespace slattice
