// The dataset format of data/schema/, one ring a line. No text of the user's appears in it.
#include "slattice/io/read/ring_file.hpp"
#include "slattice/io/write/lattice_report.hpp"
#include "slattice/io/write/math_text.hpp"
#include "slattice/sring/partition.hpp"
#include "slattice/structural/unions.hpp"

namespace slattice::io {
namespace {

/// , "name": {"digraphs": value, "graphs": value}
template <class Value>
std::string by_family(std::string_view name, const LatticeReport& report, const Value& value_of) {
  std::string text;
  for (const FamilyShares& family : report.families) {
    text += fmt::format(R"({}"{}": {})", text.empty() ? "" : ", ", name_of(family.family),
                        value_of(family));
  }
  return fmt::format(R"(, "{}": {{{}}})", name, text);
}

std::string json_shares(const LatticeReport& report, std::size_t i) {
  std::string text = by_family("shares", report, [&](const FamilyShares& family) {
    return '"' + decimal(family.shares[i]) + '"';
  });
  if (!report.families.front().polynomials) return text;
  return text + by_family("polynomials", report, [&](const FamilyShares& family) {
           const int n = report.rings.n();
           Polynomial f =
               structural::unions_of_basic_sets(report.rings[i], family.family).expand(n);
           f.resize(n);
           return fmt::format(R"({{"f": {}, "g": {}}})", json_coefficients(f),
                              json_coefficients(family.polynomials->of_ring(i)));
         });
}

std::string json_ring(const LatticeReport& report, std::size_t i) {
  const sring::SRing ring = report.rings[i];
  std::string text = fmt::format("\n  {{\"id\": {}, \"basic_sets\": {}", i + 1,
                                 nested_list(sring::basic_sets(ring)));
  if (report.diagram) {
    text += R"(, "covers": [)";
    append_numbers(text, report.cover_ids(i));
    text += ']';
  }
  if (!report.groups.empty()) {
    const Groups& groups = report.groups[i];
    text += fmt::format(
        R"(, "aut_order": "{}", "normalizer_order": "{}", "index": {}, "schurian": {})",
        decimal(groups.aut_order), decimal(groups.normalizer_order), groups.index, groups.schurian);
  }
  text += fmt::format(R"(, "symmetric": {}, "construction": "{}")", is_symmetric(ring),
                      construction_text(construction_of(ring), Markup::ascii));
  if (!report.families.empty()) text += json_shares(report, i);
  return text + '}';
}

}  // namespace

void write_lattice_json(Output& out, const LatticeReport& report) {
  out.print(R"({{"format": "{}", "version": {}, "n": {}, "symmetric_only": {})", dataset_format,
            dataset_version, report.rings.n(), report.symmetric_only);
  if (!report.families.empty()) {
    out.write(by_family("counts", report, [](const FamilyShares& family) {
      return '"' + decimal(family.total) + '"';
    }));
    if (report.families.front().polynomials) {
      out.write(by_family("by_valency", report, [](const FamilyShares& family) {
        return json_coefficients(family.by_valency);
      }));
    }
  }
  out.write(",\n \"rings\": [");
  write_each_ring(out, report, ",", [&](std::size_t i) { return json_ring(report, i); });
  out.write("\n ]}\n");
}

}  // namespace slattice::io
