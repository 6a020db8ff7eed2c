#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "slattice/io/helper_program.hpp"
#include "slattice/io/write/diagram.hpp"
#include "slattice/io/write/math_text.hpp"

namespace slattice::io {
namespace {

std::string dot_node(const LatticeReport& report, std::size_t i) {
  const bool has_groups = !report.groups.empty();
  std::string label =
      fmt::format("{}{}: {}", i + 1, class_size_text(report, i),
                  construction_text(report.rings->construction(i), Markup::unicode));
  if (has_groups) {
    label += "\\n" +
             factored_text(report.rings->factored(i, report.groups[i].aut_order), Markup::unicode);
    label += fmt::format("\\nindex {}", report.groups[i].index);
  }
  // Graphviz reads no quoted string of more than 16384 bytes, but joins strings with +.
  constexpr std::size_t longest_string = 8000;
  const std::string sets = sets_text(report, i);
  std::string tooltip;
  for (std::size_t start = 0, end = 0; start < sets.size(); start = end) {
    end = std::min(start + longest_string / (report.names.empty() ? 1 : 5), sets.size());
    tooltip.append(start == 0 ? "" : "\" + \"")
        .append(dot_escaped(sets.substr(start, end - start)));
  }
  return fmt::format("    r{} [label=\"{}\", tooltip=\"rank {}: ⟨{}⟩\"{}{}];\n", i + 1, label,
                     report.rings->rank(i), tooltip,
                     report.rings->is_symmetric(i) ? ", fillcolor=gray85" : "",
                     has_groups && !report.groups[i].schurian ? ", peripheries=2" : "");
}

}  // namespace

std::vector<std::string> legend_lines(const LatticeReport& report) {
  std::vector<int> ranks;
  bool all_schurian = true;
  for (const std::size_t i : report.shown) {
    if (ranks.empty() || ranks.back() != report.rings->rank(i))
      ranks.push_back(report.rings->rank(i));
    all_schurian = all_schurian && (report.groups.empty() || report.groups[i].schurian);
  }
  std::vector<std::string> lines{report.groups.empty()
                                     ? "Box: id and construction."
                                     : "Box: id and construction; order of Aut; index.",
                                 "Shaded: symmetric."};
  if (!report.groups.empty()) {
    lines.back() +=
        all_schurian ? " Double border: non-Schurian (none)." : " Double border: non-Schurian.";
  }
  if (report.up_to) lines.emplace_back("After the id: the number of rings in the class.");
  const std::string levels =
      wrapped(fmt::format("Ranks, upwards: {}.", fmt::join(ranks, ", ")), 0, 70);
  for (const std::string_view line : fields_of(levels, "\n")) lines.emplace_back(line);
  return lines;
}

std::string dot_text(const LatticeReport& report) {
  std::map<int, std::vector<std::size_t>> by_rank;
  for (const std::size_t i : report.shown) by_rank[report.rings->rank(i)].push_back(i);
  // A wide diagram needs more room between its levels, or its edges run flat. In inches.
  const double level_gap = std::min(1.5, 0.25 + static_cast<double>(report.shown.size()) / 250);
  std::string text = fmt::format(
      "digraph \"{5}s {6} {0}\" {{\n"
      "  graph [rankdir=BT, nodesep=0.3, ranksep={4:.1f}, pad=0.15, fontname=\"Times\", "
      "fontsize=12,\n"
      "         labelloc=b, label=\"\\n{1} {3}\\n{2}\"];\n"
      "  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=\"Times\", "
      "fontsize=11,\n"
      "        margin=\"0.09,0.06\", height=0.3, penwidth=0.9];\n"
      "  edge [dir=none, color=gray25, penwidth=0.8];\n",
      dot_escaped(group_text(report, Markup::ascii)), summary(report),
      fmt::join(legend_lines(report), "\\n"), dot_escaped(group_text(report, Markup::unicode)),
      level_gap, report.setting.noun, report.setting.preposition);
  std::vector<int> level_of(report.rings->size());
  int level = 0;
  for (const auto& entry : by_rank) {
    text += "  { rank=same;\n";
    for (const std::size_t i : entry.second) {
      level_of[i] = level;
      text += dot_node(report, i);
    }
    text += "  }\n";
    ++level;
  }
  // With each edge at least as long as its levels are apart, the shortest layout has the levels.
  for (const std::size_t i : report.shown) {
    for (const int cover : cover_ids(report, i)) {
      text += fmt::format("  r{} -> r{} [minlen={}];\n", cover, i + 1,
                          level_of[i] - level_of[cover - 1]);
    }
  }
  return text + "}\n";
}

std::string lay_out(const LatticeReport& report, const std::string& format) {
  std::vector<std::string> command{"dot", "-T" + format};
  if (report.shown.size() > most_rings_laid_out_well)
    command.insert(command.end(), {"-Gnslimit=0.2", "-Gmclimit=0.1", "-Gsplines=line"});
  // Sizes are in inches. PDF viewers stop at 200, and a bitmap must fit in memory.
  if (format == "png") command.insert(command.end(), {"-Gdpi=144", "-Gsize=60,60"});
  if (format == "pdf") command.emplace_back("-Gsize=190,190");
  return run_helper(command, dot_text(report), "Graphviz's dot, which lays out this format",
                    "install the graphviz package, or use --format dot or html");
}

}  // namespace slattice::io
