// The dataset format of data/schema/, one ring a line.
#include "slattice/io/read/ring_file.hpp"

#include <fmt/format.h>

#include "slattice/io/write/json_text.hpp"
#include "slattice/io/write/lattice_report.hpp"
#include "slattice/io/write/math_text.hpp"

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
           const RingPolynomials both = family.polynomials(i);
           return fmt::format(R"({{"f": {}, "g": {}}})", json_coefficients(both.unions),
                              json_coefficients(both.share));
         });
}

std::string json_ring(const LatticeReport& report, std::size_t i) {
  std::string text = fmt::format("\n  {{\"id\": {}, \"basic_sets\": {}", i + 1,
                                 nested_list(report.rings->basic_sets(i)));
  if (!report.names.empty())
    text += R"(, "named_sets": )" + named_lists(report.rings->basic_sets(i), report.names);
  if (report.covers) text += R"(, "covers": )" + number_list(cover_ids(report, i));
  if (!report.groups.empty()) {
    const Groups& groups = report.groups[i];
    text += fmt::format(
        R"(, "aut_order": "{}", "normalizer_order": "{}", "index": {}, "schurian": {})",
        decimal(groups.aut_order), decimal(groups.normalizer_order), groups.index, groups.schurian);
  }
  text += fmt::format(R"(, "symmetric": {}, "construction": "{}")", report.rings->is_symmetric(i),
                      construction_text(report.rings->construction(i), Markup::ascii));
  if (!report.families.empty()) text += json_shares(report, i);
  if (!report.properties.empty())
    text += R"(, "properties": )" + json_strings(properties_of_ring(report, i));
  if (!report.duals.empty()) text += R"(, "dual": )" + dual_id(report, i, "null");
  if (!report.classes.empty()) {
    text += fmt::format(R"(, "cayley_class": {}, "isomorphism_class": {})",
                        report.classes[i].cayley + 1, report.classes[i].isomorphism + 1);
  }
  if (report.up_to) text += fmt::format(R"(, "class_size": {})", report.class_sizes[i]);
  for (const auto& [name, value] : parameter_fields(parameters_of_ring(report, i)))
    text += fmt::format(R"(, "{}": {})", name, value);
  return text + '}';
}

}  // namespace

void write_lattice_json(Sink& out, const LatticeReport& report) {
  out.print(R"({{"format": "{}", "version": {}, "n": {}, "symmetric_only": {})", dataset_format,
            report.setting.version, report.setting.n, report.symmetric_only);
  for (const Field& field : report.setting.definition) {
    out.print(R"(,{} "{}": {})", &field == report.setting.definition.data() ? "" : "\n", field.name,
              in_ascii(field_text(field)));
  }
  if (!report.undecided.is_empty())
    out.write(R"(, "undecided": )" + json_strings(property_names(report.undecided.list())));
  if (report.up_to) out.print(R"(, "up_to": "{}")", classes_word(report));
  if (!report.families.empty()) {
    if (report.has_all_ranks) {
      out.write(by_family("counts", report, [](const FamilyShares& family) {
        return '"' + decimal(family.total) + '"';
      }));
    }
    if (!report.where.is_empty()) {
      out.write(by_family("counts_shown", report, [&](const FamilyShares& family) {
        return '"' + decimal(shown_total(report, family)) + '"';
      }));
    }
    if (report.has_all_ranks && report.families.front().polynomials) {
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
