// The output formats and their names.
#pragma once

#include <optional>
#include <string_view>

namespace slattice::io {

enum class Format {
  text,
  json,
  dot,
  svg,
  tikz,
  latex,
  csv,
  gap,
  bfile,
  graph6,
  digraph6,
  html,
  png,
  pdf
};

std::string_view name_of(Format format);

/// Whether a lattice in this format is a still picture.
inline bool is_diagram(Format format) {
  return format == Format::dot || format == Format::svg || format == Format::tikz ||
         format == Format::png || format == Format::pdf;
}

/// By the name that users type.
std::optional<Format> format_named(std::string_view name);

/// By the extension of a path, in either case. Throws an InputError for one, such as .jpg, that
/// promises a format which slattice does not write.
std::optional<Format> format_of_path(std::string_view path);

}  // namespace slattice::io
