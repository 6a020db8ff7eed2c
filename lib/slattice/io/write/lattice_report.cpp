#include "slattice/io/write/lattice_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <unordered_set>

#include "slattice/base/errors.hpp"
#include "slattice/io/write/data.hpp"
#include "slattice/io/write/diagram.hpp"
#include "slattice/io/write/page.hpp"

namespace slattice::io {

std::vector<int> cover_ids(const LatticeReport& report, std::size_t ring) {
  std::vector<int> ids;
  for (const std::size_t cover : report.covers(ring)) ids.push_back(static_cast<int>(cover) + 1);
  return ids;
}

std::string covers_text(const LatticeReport& report, std::size_t ring) {
  return cell_text(cover_ids(report, ring));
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

std::string summary(const LatticeReport& report) {
  const std::size_t count = report.shown.size();
  const std::size_t all = report.has_all_ranks ? report.rings->size() : count;
  return fmt::format("{}{} {}{}{}{}{} {}", count < all ? fmt::format("{} of the ", count) : "", all,
                     report.symmetric_only ? "symmetric " : "", report.setting.noun,
                     all == 1 ? "" : "s", report.has_all_ranks ? "" : " of the chosen ranks",
                     report.up_to ? fmt::format(" up to {},", classes_word(report)) : "",
                     report.setting.preposition);
}

void write_each_ring(Sink& out, const LatticeReport& report,
                     const std::function<std::string(std::size_t)>& text_of) {
  write_in_order(out, report.shown.size(), report.setting.n,
                 [&](std::size_t i, std::string& text) { text += text_of(report.shown[i]); });
}

std::string check_format_fits(Format format, const LatticeReport& selection,
                              std::size_t polynomials) {
  const std::size_t shown = selection.shown.size();
  if (format == Format::html) check_page_fits(selection, polynomials);
  if (shown == 0 && (format == Format::html || is_diagram(format)))
    throw InputError("the condition leaves no ring to draw");
  if (!is_diagram(format) || shown <= most_rings_laid_out_well) return "";
  if (shown <= most_rings_laid_out)
    return format == Format::dot
               ? ""
               : fmt::format(
                     "a picture of {} rings is hard to read; -o FILE.html gives a page to explore",
                     shown);
  std::string message = fmt::format(
      "a diagram of {} rings is too large to lay out (the limit is {}); -o FILE.html gives a page "
      "to explore, and --below ID or --above ID cut out an interval",
      shown, most_rings_laid_out);
  if (format != Format::dot) throw LimitError(message);
  return message;
}

void write_lattice(Sink& out, Style style, const LatticeReport& report,
                   const std::vector<std::string>& source) {
  switch (style.format) {
    case Format::html: return write_page(out, report, source);
    case Format::json: return write_data(out, style.format, "dataset", dataset_record(report));
    case Format::dot: return out.write(dot_text(report));
    case Format::svg:
    case Format::png:
    case Format::pdf: return out.write(lay_out(report, std::string(name_of(style.format))));
    case Format::tikz: return write_tikz(out, report, style.is_fragment);
    case Format::latex: return write_lattice_latex(out, report, style.is_fragment);
    case Format::csv: return write_lattice_csv(out, report);
    case Format::gap: return write_lattice_gap(out, report);
    default: return write_lattice_text(out, report);
  }
}

}  // namespace slattice::io
