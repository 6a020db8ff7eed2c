#include "slattice/io/write/lattice_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <unordered_set>

#include "slattice/base/parallel.hpp"
#include "slattice/io/write/diagram.hpp"
#include "slattice/io/write/json_text.hpp"

namespace slattice::io {

std::vector<int> cover_ids(const LatticeReport& report, std::size_t ring) {
  std::vector<int> ids;
  for (const std::size_t cover : report.covers(ring)) ids.push_back(static_cast<int>(cover) + 1);
  return ids;
}

std::string covers_text(const LatticeReport& report, std::size_t ring) {
  std::string text;
  append_numbers(text, cover_ids(report, ring), ' ');
  return text;
}

std::vector<std::string> properties_of_ring(const LatticeReport& report, std::size_t ring) {
  return property_names(report.properties[ring].list());
}

std::string dual_id(const LatticeReport& report, std::size_t ring, std::string_view missing) {
  const std::optional<std::size_t>& dual = report.duals[ring];
  return dual ? std::to_string(*dual + 1) : std::string(missing);
}

Integer shown_total(const LatticeReport& report, const FamilyShares& family) {
  Integer total;
  std::unordered_set<std::size_t> counted;
  for (const std::size_t i : report.shown) {
    if (report.classes.empty() || counted.insert(report.classes[i].isomorphism).second)
      total += family.shares[i];
  }
  return total;
}

std::string group_text(const LatticeReport& report, Markup markup) {
  static constexpr std::array lowered = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  const std::string& name = report.setting.name;
  if (markup == Markup::latex) return group_latex(name + report.setting.aside);
  if (markup == Markup::ascii || !is_cyclic_name(name)) return name + report.setting.aside;
  std::string text = "Z";
  for (const char digit : name.substr(2)) text += lowered.at(digit - '0');
  return text + report.setting.aside;
}

std::string field_text(const Field& field) {
  if (const auto* text = std::get_if<std::string>(&field.value)) return json_string(*text);
  if (const auto* rows = std::get_if<Field::Rows>(&field.value)) return nested_list((*rows)());
  if (const auto* words = std::get_if<Field::Words>(&field.value)) {
    std::string text = "[";
    for (const std::vector<std::string>& row : (*words)())
      text += (text.size() > 1 ? "," : "") + json_strings(row);
    return text + ']';
  }
  return json_strings(std::get<std::vector<std::string>>(field.value));
}

std::string summary(const LatticeReport& report) {
  const std::size_t count = report.shown.size();
  const std::size_t all = report.has_all_ranks ? report.rings->size() : count;
  return fmt::format("{}{} {}{}{}{}{} {}", count < all ? fmt::format("{} of the ", count) : "", all,
                     report.symmetric_only ? "symmetric " : "", report.setting.noun,
                     all == 1 ? "" : "s", report.has_all_ranks ? "" : " of the chosen ranks",
                     report.up_to ? fmt::format(" up to {},", classes_word(report)) : "",
                     report.setting.preposition);
}

void write_each_ring(Sink& out, const LatticeReport& report, std::string_view separator,
                     const std::function<std::string(std::size_t)>& text_of) {
  const std::vector<std::size_t>& shown = report.shown;
  const std::size_t batch = 1 + 16'384 / std::max(report.setting.n, 1);
  const auto text_of_batch = [&](std::size_t index) {
    std::string text;
    for (std::size_t i = index * batch; i < std::min(shown.size(), (index + 1) * batch); ++i) {
      text.append(i > 0 ? separator : "").append(text_of(shown[i]));
    }
    return text;
  };
  std::size_t done = 0;
  map_in_order((shown.size() + batch - 1) / batch, text_of_batch, [&](const std::string& text) {
    out.write(text);
    done = std::min(shown.size(), done + batch);
    report_progress("writing", done, shown.size());
  });
}

void write_lattice(Sink& out, Format format, const LatticeReport& report, bool fragment) {
  switch (format) {
    case Format::json: return write_lattice_json(out, report);
    case Format::dot: return out.write(dot_text(report));
    case Format::svg:
    case Format::png:
    case Format::pdf: return out.write(lay_out(report, std::string(name_of(format))));
    case Format::tikz: return write_tikz(out, report, fragment);
    case Format::latex: return write_lattice_latex(out, report, fragment);
    case Format::csv: return write_lattice_csv(out, report);
    case Format::gap: return write_lattice_gap(out, report);
    default: return write_lattice_text(out, report);
  }
}

}  // namespace slattice::io
