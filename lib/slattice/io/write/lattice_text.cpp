// Rings and lattices for a reader at a terminal.
#include <fmt/ranges.h>

#include <fmt/format.h>

#include "slattice/io/write/labelled.hpp"
#include "slattice/io/write/lattice_report.hpp"
#include "slattice/io/write/math_text.hpp"

namespace slattice::io {
namespace {

std::string ring_record(const LatticeReport& report, std::size_t i) {
  const bool has_groups = !report.groups.empty();
  std::string text = fmt::format("\nRing {}: rank {}{}{}\n", i + 1, report.rings->rank(i),
                                 report.rings->is_symmetric(i) ? ", symmetric" : "",
                                 has_groups && !report.groups[i].schurian ? ", non-Schurian" : "");
  const std::string covers = covers_text(report, i);
  text += field("basic sets", ring_text(report.rings->basic_sets(i), report.names));
  text += field("construction", construction_text(report.rings->construction(i), Markup::unicode));
  text += field("covers", covers.empty() ? "none" : covers);
  if (report.up_to) text += field("class size", std::to_string(report.class_sizes[i]));
  if (has_groups) {
    const Groups& groups = report.groups[i];
    text += field("|Aut|", decimal(groups.aut_order));
    text += field("|N(Aut)|", decimal(groups.normalizer_order));
    text += field("index", std::to_string(groups.index));
  }
  for (const auto& [label, value] : parameter_lines(parameters_of_ring(report, i)))
    text += field(label, value);
  if (!report.properties.empty())
    text += field("properties", properties_text(report.properties[i].list()));
  if (!report.classes.empty()) {
    text += field("class", fmt::format("that of ring {} under {}, and of ring {} under isomorphism",
                                       report.classes[i].cayley + 1, report.setting.automorphisms,
                                       report.classes[i].isomorphism + 1));
  }
  if (!report.duals.empty())
    text +=
        field("dual", report.duals[i] ? std::to_string(*report.duals[i] + 1) : "not in the list");
  for (const FamilyShares& family : report.families) {
    text += field(name_of(family.family), decimal(family.shares[i]));
    if (!family.polynomials) continue;
    text += field(fmt::format("  f_{}(t)", i + 1),
                  product_text(report.rings->unions(i, family.family), Markup::ascii));
    text += field(fmt::format("  g_{}(t)", i + 1),
                  polynomial_text(family.polynomials(i).share, Markup::ascii));
  }
  return text;
}

}  // namespace

void write_ring_lines(Sink& out, const LatticeReport& report, bool with_group) {
  write_each_ring(out, report, [&](std::size_t i) {
    std::string line = ring_text(report.rings->basic_sets(i), report.names);
    if (with_group) line += "  # " + report.setting.name;
    for (const auto& each : parameter_lines(parameters_of_ring(report, i)))
      line += "  # " + each.second;
    return line + '\n';
  });
}

void write_lattice_text(Sink& out, const LatticeReport& report) {
  out.print("{} {}\n", summary(report), group_text(report, Markup::ascii));
  if (!report.setting.elements.empty())
    out.write(field("elements", elements_text(report.setting.elements)));
  write_each_ring(out, report, [&](std::size_t i) { return ring_record(report, i); });
  if (report.families.empty()) return;
  if (report.has_all_ranks) out.print("\n{}\n", report.setting.totals);
  for (const FamilyShares& family : report.families) {
    if (!report.has_all_ranks) break;
    out.write(field(name_of(family.family), decimal(family.total)));
    if (family.polynomials)
      out.write(field("  g(t)", polynomial_text(family.by_valency, Markup::ascii)));
  }
  if (report.where.is_empty()) return;
  out.write("\nThose whose ring is shown\n");
  for (const FamilyShares& family : report.families)
    out.write(field(name_of(family.family), decimal(shown_total(report, family))));
}

}  // namespace slattice::io
