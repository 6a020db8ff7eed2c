// A scheme for a reader: tables for a small rank, and a summary for a large one.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "slattice/base/values/properties.hpp"
#include "slattice/io/write/construction.hpp"
#include "slattice/io/write/labelled.hpp"
#include "slattice/io/write/latex.hpp"
#include "slattice/io/write/names.hpp"
#include "slattice/io/write/parameters.hpp"
#include "slattice/io/write/scheme.hpp"
#include "slattice/io/write/setting.hpp"

namespace slattice::io {
namespace {

constexpr std::size_t largest_rank_shown = 12;
constexpr std::size_t longest_list = 24;

/// What stands before a basis element in a sum.
std::string factor_text(int value, Markup /*markup*/) {
  return value == 1 ? "" : std::to_string(value) + ' ';
}

std::string factor_text(const RationalCyclotomic& value, Markup markup) {
  const std::string text = cyclotomic_text(value, markup);
  return text == "1" ? "" : value.conductor == 1 ? text + ' ' : '(' + text + ") ";
}

/// "T1 T2 = 2 T0 + T3" for each pair of sets but {0}, or for i <= j if the products commute.
template <class Constant>
std::vector<std::string> product_lines(const std::vector<Constant>& constants,
                                       std::string_view letter, bool commute, Markup markup) {
  const auto name = [&](int i) {
    return fmt::format(fmt::runtime(markup == Markup::latex ? "{}_{{{}}}" : "{}{}"), letter, i);
  };
  std::vector<std::string> lines;
  const Constant* last = nullptr;
  for (const Constant& c : constants) {
    if (c.i == 0 || c.j == 0 || (commute && c.j < c.i)) continue;
    const bool starts = last == nullptr || last->i != c.i || last->j != c.j;
    if (starts) lines.push_back(name(c.i) + ' ' + name(c.j) + " = ");
    lines.back() += (starts ? "" : " + ") + factor_text(c.value, markup) + name(c.k);
    last = &c;
  }
  return lines;
}

/// P and Q with letters for their irrational entries, as in a character table.
class LetteredMatrices {
 public:
  explicit LetteredMatrices(Markup markup) : markup_(markup) {}

  template <class Sum>
  std::vector<std::vector<std::string>> cells(const std::vector<std::vector<Sum>>& matrix) {
    std::vector<std::vector<std::string>> result;
    for (const std::vector<Sum>& row : matrix) {
      std::ranges::transform(row, std::back_inserter(result.emplace_back()), [&](const Sum& entry) {
        return cell(cyclotomic_text(entry, markup_), entry.conductor);
      });
    }
    return result;
  }

  /// "a1 = E(9)^2+E(9)^7" for each letter so far.
  [[nodiscard]] std::vector<std::string> legend() const {
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < named_.size(); ++i) lines.push_back(letter(i) + " = " + named_[i]);
    return lines;
  }

 private:
  [[nodiscard]] std::string letter(std::size_t i) const {
    return fmt::format(fmt::runtime(markup_ == Markup::latex ? "a_{{{}}}" : "a{}"), i + 1);
  }

  std::string cell(const std::string& entry, int conductor) {
    if (conductor == 1) return entry;
    if (std::ranges::find(named_, entry) == named_.end()) named_.push_back(entry);
    return letter(std::ranges::find(named_, entry) - named_.begin());
  }

  Markup markup_;
  std::vector<std::string> named_;
};

/// "1 2^13" for a long list that has runs.
std::string numbers_text(const std::vector<int>& numbers) {
  if (numbers.size() <= longest_list) return fmt::format("{}", fmt::join(numbers, " "));
  std::map<int, int> times;
  for (const int number : numbers) ++times[number];
  std::vector<std::string> parts;
  parts.reserve(times.size());
  for (const auto& [number, count] : times)
    parts.push_back(count == 1 ? std::to_string(number)
                               : fmt::format("{} ({} times)", number, count));
  return fmt::format("{}", fmt::join(parts, ", "));
}

/// What both forms start with: labels and values in plain words.
std::vector<std::pair<std::string, std::string>> overview(const Scheme& scheme) {
  std::vector<std::pair<std::string, std::string>> rows{
      {"valencies", numbers_text(scheme.valencies)}};
  if (!scheme.multiplicities.empty())
    rows.emplace_back("multiplicities", numbers_text(scheme.multiplicities));
  rows.emplace_back("properties", properties_text(scheme.properties));
  if (!scheme.undecided.empty())
    rows.emplace_back("not decided", properties_text(scheme.undecided));
  if (scheme.basic_sets.size() <= longest_list)
    std::ranges::copy(parameter_lines(scheme.parameters), std::back_inserter(rows));
  if (scheme.n > 0) {
    rows.emplace_back("order of Aut", decimal(scheme.groups.aut_order));
    rows.emplace_back("index", std::to_string(scheme.groups.index));
  }
  rows.emplace_back("algebraic automorphisms", std::to_string(scheme.algebraic_automorphisms));
  return rows;
}

void write_text_matrix(Sink& out, std::string_view title,
                       const std::vector<std::vector<std::string>>& cells) {
  std::size_t width = 0;
  for (const auto& row : cells) {
    for (const std::string& cell : row) width = std::max(width, cell.size());
  }
  out.print("\n{}\n", title);
  for (const auto& row : cells) {
    for (const std::string& cell : row) out.print("  {:>{}}", cell, width);
    out.write("\n");
  }
}

void write_lines(Sink& out, std::string_view title, const std::vector<std::string>& lines) {
  if (!lines.empty()) out.print("\n{}\n", title);
  for (const std::string& line : lines) out.print("{}\n", wrapped("  " + line, 6));
}

std::vector<std::string> set_lines(const BasicSets& sets, std::string_view letter, Markup markup,
                                   const std::vector<std::string>& names = {}) {
  std::vector<std::string> lines;
  for (const std::vector<int>& numbers : sets) {
    std::vector<std::string> set(numbers.size());
    std::ranges::transform(numbers, set.begin(), [&](int x) {
      if (names.empty()) return std::to_string(x);
      return markup == Markup::latex ? "\\mbox{" + latex_text(names[x]) + '}'
                                     : written_name(names[x]);
    });
    lines.push_back(fmt::format(
        fmt::runtime(markup == Markup::latex ? "{}_{{{}}} = \\{{{}\\}}" : "{}{} = {{{}}}"), letter,
        lines.size(), fmt::join(set, markup == Markup::latex ? ",\\allowbreak " : ", ")));
  }
  return lines;
}

std::vector<std::string> generator_lines(const std::vector<std::vector<int>>& generators) {
  std::vector<std::string> lines;
  std::size_t length = 0;
  for (const std::vector<int>& generator : generators)
    length += lines.emplace_back(cycles_text(generator, 0)).size();
  if (lines.size() > longest_list / 2 || length > 600)
    return {fmt::format("{} of them; --json has them", lines.size())};
  return lines;
}

std::vector<std::string> spectrum_lines(const Scheme& scheme, Markup markup) {
  std::vector<std::string> lines;
  for (const Eigenvalue& each : scheme.spectrum) {
    lines.push_back(
        fmt::format(fmt::runtime(markup == Markup::latex ? "{} \\quad ({})" : "{}  ({})"),
                    cyclotomic_text(each.value, markup), each.multiplicity));
  }
  return lines;
}

void write_latex_lines(Sink& out, std::string_view title,
                       const std::vector<std::string>& formulas) {
  if (formulas.empty()) return;
  out.print("\n\\medskip {}:\\par\n", title);
  for (const std::string& formula : formulas) out.write(wrapped('$' + formula + "$\\par\n", 0));
}

void write_latex_matrix(Sink& out, std::string_view name,
                        const std::vector<std::vector<std::string>>& cells) {
  if (cells.empty()) return;
  out.print("\\[ {} = \\left(\\begin{{array}}{{{}}}\n", name, std::string(cells.size(), 'r'));
  for (const auto& row : cells) out.print("{} \\\\\n", fmt::join(row, " & "));
  out.write("\\end{array}\\right) \\]\n");
}

std::string kinds_text(const std::vector<RingConstruction>& constructions) {
  std::vector<Property> kinds(constructions.size());
  std::ranges::transform(constructions, kinds.begin(), &RingConstruction::kind);
  return properties_text(kinds);
}

/// "An S-ring of rank 3 over".
std::string opening_words(const Scheme& scheme, const Setting& setting) {
  return fmt::format("{} {} of rank {} {}", setting.noun == "S-ring" ? "An" : "A", setting.noun,
                     scheme.basic_sets.size(), setting.preposition);
}

}  // namespace

void write_scheme_text(Sink& out, Style style, const SchemeReport& report) {
  const Setting& setting = report.setting;
  const Scheme& scheme = report.scheme;
  const Polynomial& polynomial = report.characteristic_polynomial;
  const std::size_t rank = scheme.basic_sets.size();
  out.print("{} {}\n", opening_words(scheme, setting), scheme.group);
  if (!scheme.elements.empty()) out.write(field("elements", elements_text(scheme.elements), 23));
  for (const auto& [label, value] : overview(scheme)) out.write(field(label, value, 23));
  if (!report.constructions.empty())
    out.write(field("constructions", kinds_text(report.constructions), 23));
  if (scheme.spectrum.size() > longest_list) {
    out.write(field("distinct eigenvalues", std::to_string(scheme.spectrum.size()), 23));
  } else {
    write_lines(out, "Spectrum, with multiplicities", spectrum_lines(scheme, Markup::ascii));
  }
  if (!polynomial.empty())
    write_lines(out, "Characteristic polynomial", {polynomial_text(polynomial, Markup::ascii)});
  if (report.tree) write_tree_text(out, *report.tree, scheme.elements);
  LetteredMatrices matrices(Markup::ascii);
  const bool has_supercharacters = !scheme.supercharacters.empty();
  if (has_supercharacters) {
    write_lines(out, "Superclasses",
                set_lines(scheme.basic_sets, "T", Markup::ascii, scheme.elements));
    write_text_matrix(out, "Supercharacters, with a column for each T",
                      matrices.cells(scheme.supercharacters));
  }
  if (rank > largest_rank_shown) {
    write_lines(out, "where, with E(m) = exp(2 pi i / m)", matrices.legend());
    out.print(
        "\nAbove rank {}, the basic sets, the tables and the generators are left out; --json has "
        "them.\n",
        largest_rank_shown);
    return;
  }
  const bool has_dual = !scheme.dual_basic_sets.empty();
  if (!has_supercharacters)
    write_lines(out, "Basic sets",
                set_lines(scheme.basic_sets, "T", Markup::ascii, names_in(style, setting)));
  write_lines(out, "Structure constants",
              product_lines(scheme.structure_constants, "T", !scheme.p.empty(), Markup::ascii));
  if (has_dual) {
    write_lines(out, "Basic sets of the dual",
                set_lines(scheme.dual_basic_sets, "D", Markup::ascii));
    write_lines(out, "Krein parameters",
                product_lines(scheme.krein_parameters, "D", true, Markup::ascii));
    write_text_matrix(out, "P, with a row for each D and a column for each T",
                      matrices.cells(scheme.p));
    write_text_matrix(out, "Q", matrices.cells(scheme.q));
  } else if (!scheme.p.empty()) {
    write_text_matrix(out, "P, with a column for each T", matrices.cells(scheme.p));
  }
  if (report.dual) {
    write_text_matrix(out, "Q", matrices.cells(report.dual->q));
    write_lines(out, "Krein parameters, with a D for each row of P",
                product_lines(report.dual->krein_parameters, "D", true, Markup::ascii));
  }
  write_lines(out, "where, with E(m) = exp(2 pi i / m)", matrices.legend());
  write_lines(out, "Generators of Aut", generator_lines(scheme.aut_generators));
  write_lines(out, "Generators of Iso", generator_lines(scheme.iso_generators));
}

void write_scheme_latex(Sink& out, Style style, const SchemeReport& report) {
  const Setting& setting = report.setting;
  const Scheme& scheme = report.scheme;
  const Polynomial& polynomial = report.characteristic_polynomial;
  constexpr std::size_t widest_matrix = 16;
  const std::size_t rank = scheme.basic_sets.size();
  LatexFrame frame(out, style.is_fragment, "amssymb");
  out.print("{{\\raggedright\n{} {}.\\par\\medskip\n", opening_words(scheme, setting),
            group_latex(scheme.group));
  if (!scheme.elements.empty())
    out.write(wrapped("elements: " + group_latex(elements_text(scheme.elements)) + "\\par\n", 0));
  for (const auto& [label, value] : overview(scheme)) {
    out.print("{}: {}\\par\n", label,
              value.find(' ') == std::string::npos ? breakable_digits(value) : latex_text(value));
  }
  write_latex_lines(out, "Basic sets",
                    set_lines(scheme.basic_sets, "T", Markup::latex, names_in(style, setting)));
  write_latex_lines(out, "Basic sets of the dual",
                    set_lines(scheme.dual_basic_sets, "D", Markup::latex));
  write_latex_lines(out, "Spectrum, with multiplicities", spectrum_lines(scheme, Markup::latex));
  if (!polynomial.empty())
    write_latex_lines(out, "Characteristic polynomial",
                      {polynomial_text(polynomial, Markup::latex)});
  if (report.tree) write_tree_latex(out, *report.tree, scheme.elements);
  if (rank > widest_matrix) {
    out.print(
        "\n\\medskip Above rank {}, the tables are left out; the JSON output has them.\\par\n",
        widest_matrix);
  } else {
    write_latex_lines(
        out, "Structure constants",
        product_lines(scheme.structure_constants, "T", !scheme.p.empty(), Markup::latex));
    write_latex_lines(out, "Krein parameters",
                      report.dual
                          ? product_lines(report.dual->krein_parameters, "D", true, Markup::latex)
                          : product_lines(scheme.krein_parameters, "D", true, Markup::latex));
    LetteredMatrices matrices(Markup::latex);
    write_latex_matrix(out, "P", matrices.cells(scheme.p));
    write_latex_matrix(out, "Q",
                       report.dual ? matrices.cells(report.dual->q) : matrices.cells(scheme.q));
    write_latex_matrix(out, "\\mbox{supercharacters}", matrices.cells(scheme.supercharacters));
    write_latex_lines(out, "With $\\zeta_m = e^{2\\pi i/m}$", matrices.legend());
  }
  out.write("}\n");
  frame.close();
}

}  // namespace slattice::io
