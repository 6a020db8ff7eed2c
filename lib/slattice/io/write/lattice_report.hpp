// The writers of rings and lattices, and what they share.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "slattice/base/values/lattice.hpp"
#include "slattice/io/write/format.hpp"
#include "slattice/io/write/math_text.hpp"
#include "slattice/io/write/names.hpp"
#include "slattice/io/write/parameters.hpp"
#include "slattice/io/write/sink.hpp"
#include "slattice/io/write/table.hpp"

namespace slattice::io {

/// "0; 1,3; 2", or the same in the report's names.
inline std::string sets_text(const LatticeReport& report, std::size_t ring) {
  return named_sequence(report.rings->basic_sets(ring), report.names);
}

/// The ids of the shown rings that this one covers.
std::vector<int> cover_ids(const LatticeReport& report, std::size_t ring);

/// The same with spaces between them.
std::string covers_text(const LatticeReport& report, std::size_t ring);

/// None, unless the report has them.
inline Parameters parameters_of_ring(const LatticeReport& report, std::size_t ring) {
  return report.parameters ? report.parameters(ring) : Parameters();
}

/// "isomorphism" or "automorphisms", for a report of classes.
inline std::string_view classes_word(const LatticeReport& report) {
  return report.up_to == Equivalence::isomorphism ? "isomorphism" : "automorphisms";
}

/// " (x12)" after the id of a ring that stands for a class, and else nothing.
inline std::string class_size_text(const LatticeReport& report, std::size_t ring) {
  return report.up_to ? " (x" + std::to_string(report.class_sizes[ring]) + ')' : "";
}

/// "Z_27", or "D8, of order 8".
std::string group_text(const LatticeReport& report, Markup markup);

/// The sum of the shares of the shown rings, with one ring of each isomorphism class.
Integer shown_total(const LatticeReport& report, const FamilyShares& family);

/// "8 symmetric S-rings over", or "5 of the 25 fusions of".
std::string summary(const LatticeReport& report);

/// Writes text_of(i) for each shown ring.
void write_each_ring(Sink& out, const LatticeReport& report,
                     const std::function<std::string(std::size_t)>& text_of);

/// The format of data/schema/, one ring a line. The report must outlive it.
Record dataset_record(const LatticeReport& report);

/// Throws if the format cannot show this selection: none of the rings, or too many. `polynomials`
/// is the number of families that will have them. Returns a remark, or nothing.
std::string check_format_fits(Format format, const LatticeReport& selection,
                              std::size_t polynomials);

/// In any of the formats of `lattice`. For the page, `source` holds the options that give these
/// rings their ids, such as {"--n", "27"}. Without any, it shows no command.
void write_lattice(Sink& out, Style style, const LatticeReport& report,
                   const std::vector<std::string>& source = {});

/// With `with_group`, a comment behind each names what it is over.
void write_ring_lines(Sink& out, const LatticeReport& report, bool with_group = false);
/// A table of rings over any number of groups, and the rows for one of them.
TableShape ring_table(bool has_parameters);
void write_ring_rows(Table& table, const LatticeReport& report);

void write_lattice_text(Sink& out, const LatticeReport& report);

void write_lattice_gap(Sink& out, const LatticeReport& report);
void write_lattice_csv(Sink& out, const LatticeReport& report);
void write_lattice_latex(Sink& out, const LatticeReport& report, bool fragment);

}  // namespace slattice::io
