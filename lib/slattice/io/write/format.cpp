#include "slattice/io/write/format.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "slattice/io/text.hpp"
#include "slattice/types.hpp"

namespace slattice::io {
namespace {

/// The first name of a format is its own; all of them serve as extensions.
constexpr std::array<std::pair<std::string_view, Format>, 21> format_names{
    {{"text", Format::text},
     {"json", Format::json},
     {"dot", Format::dot},
     {"svg", Format::svg},
     {"tikz", Format::tikz},
     {"latex", Format::latex},
     {"csv", Format::csv},
     {"gap", Format::gap},
     {"bfile", Format::bfile},
     {"graph6", Format::graph6},
     {"digraph6", Format::digraph6},
     {"html", Format::html},
     {"png", Format::png},
     {"pdf", Format::pdf},
     {"htm", Format::html},
     {"txt", Format::text},
     {"gv", Format::dot},
     {"tex", Format::latex},
     {"g", Format::gap},
     {"g6", Format::graph6},
     {"d6", Format::digraph6}}};

}  // namespace

std::string_view name_of(Format format) {
  return std::ranges::find_if(format_names,
                              [&](const auto& entry) { return entry.second == format; })
      ->first;
}

std::optional<Format> format_named(std::string_view name) {
  for (const auto& [known, format] : format_names) {
    if (known == name) return format;
  }
  return std::nullopt;
}

std::optional<Format> format_of_path(std::string_view path) {
  const std::string extension =
      in_lower_case(std::filesystem::path(path).extension().string().erase(0, 1));
  for (const std::string_view foreign : {"jpg", "eps", "s6", "gz", "xlsx"}) {
    if (extension != foreign) continue;
    throw InputError(fmt::format(
        "slattice writes no .{} files; choose a --format and convert the result", extension));
  }
  return format_named(extension);
}

}  // namespace slattice::io
