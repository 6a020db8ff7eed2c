// The layout of text output that is no table: a label, and a value that wraps beside it.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <string>
#include <string_view>

#include "slattice/base/values/properties.hpp"
#include "slattice/io/write/math_text.hpp"
#include "slattice/io/write/table.hpp"

namespace slattice::io {

inline std::string field(std::string_view label, std::string_view value, std::size_t width = 13) {
  return wrapped(fmt::format("  {:<{}} {}", label, width, value), width + 3) + '\n';
}

/// Labels and values, one below the other.
struct LabelledText {
  std::string text = {};
  std::size_t width = 16;  ///< of a label

  void add(std::string_view label, const Value& value, std::string_view if_blank = "") {
    const std::string words = cell_text(value);
    text += field(label, words.empty() ? if_blank : words, width);
  }
};

/// "normal, ci", or "none".
inline std::string properties_text(const std::vector<Property>& properties) {
  return properties.empty() ? "none" : fmt::to_string(fmt::join(property_names(properties), ", "));
}

}  // namespace slattice::io
