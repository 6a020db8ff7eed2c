// The diagram in TikZ, at the positions that Graphviz gives in its "plain" format, in inches.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "slattice/base/errors.hpp"
#include "slattice/io/write/diagram.hpp"
#include "slattice/io/write/latex.hpp"
#include "slattice/io/write/math_text.hpp"

namespace slattice::io {
namespace {

struct Layout {
  struct Node {
    double x = 0, y = 0, width = 0, height = 0;
  };
  double width = 0, height = 0;
  std::map<std::size_t, Node> nodes;  // by ring
  std::vector<std::vector<std::pair<double, double>>> splines;
};

Layout read_layout(const std::string& plain) {
  Layout layout;
  std::istringstream lines(plain);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string kind;
    std::string skipped;
    words >> kind;
    if (kind == "graph") {
      words >> skipped >> layout.width >> layout.height;
    } else if (kind == "node") {
      char prefix = 0;
      std::size_t id = 0;
      Layout::Node node;
      words >> prefix >> id >> node.x >> node.y >> node.width >> node.height;
      layout.nodes[id - 1] = node;
    } else if (kind == "edge") {
      std::size_t points = 0;
      words >> skipped >> skipped >> points;
      for (auto& [x, y] : layout.splines.emplace_back(points)) words >> x >> y;
    }
    if (!words) throw SystemError("cannot read the layout from Graphviz: " + quote(line));
  }
  return layout;
}

std::string tikz_node(const LatticeReport& report, std::size_t i, const Layout::Node& node) {
  std::string label = fmt::format("\\textbf{{{}}}{}: {}", i + 1, class_size_text(report, i),
                                  construction_text(report.rings->construction(i), Markup::latex));
  std::string marks = report.rings->is_symmetric(i) ? ", symmetric" : "";
  if (!report.groups.empty()) {
    const Groups& groups = report.groups[i];
    label += fmt::format(R"(\\${}$\\index {})",
                         factored_text(report.rings->factored(i, groups.aut_order), Markup::latex),
                         groups.index);
    marks += groups.schurian ? "" : ", nonschurian";
  }
  return fmt::format(
      "\\node[ring{}, minimum width={:.2f}in, minimum height={:.2f}in] (r{}) at ({:.3f},{:.3f}) "
      "{{{}}};\n",
      marks, node.width, node.height, i + 1, node.x, node.y, label);
}

/// A spline is a start and then two controls and an end for each piece.
std::string tikz_edge(const std::vector<std::pair<double, double>>& spline) {
  std::string text = "\\draw[cover]";
  for (std::size_t i = 0; i < spline.size(); ++i) {
    static constexpr std::array joints = {" .. ", " .. controls ", " and "};
    text += fmt::format("{}({:.3f},{:.3f})", i == 0 ? " " : joints.at(i % 3), spline[i].first,
                        spline[i].second);
  }
  return text + ";\n";
}

}  // namespace

void write_tikz(Sink& out, const LatticeReport& report, bool fragment) {
  constexpr double widest_page = 190;  // TeX's lengths end at 226 inches
  constexpr double legend_width = 4.5;
  const Layout layout = read_layout(lay_out(report, "plain"));
  if (std::max(layout.width, layout.height) > widest_page) {
    throw LimitError(
        "the diagram is too large for TeX; cut out a part with --below ID or --above ID");
  }
  LatexFrame frame(out, fragment, "amssymb,tikz",
                   fmt::format("paperwidth={:.1f}in,paperheight={:.1f}in,margin=0.2in",
                               std::max(layout.width, legend_width) + 1.3, layout.height + 1));
  out.write(
      "\\begin{tikzpicture}[x=1in, y=1in, font=\\small,\n"
      "  ring/.style={draw, rounded corners, fill=white, align=center, inner sep=2pt},\n"
      "  symmetric/.style={fill=black!15}, nonschurian/.style={double, double distance=1.5pt},\n"
      "  cover/.style={black!75}]\n");
  for (const auto& spline : layout.splines) out.write(tikz_edge(spline));
  int last_rank = 0;
  double bottom = layout.height;
  for (const auto& [i, node] : layout.nodes) {
    out.write(tikz_node(report, i, node));
    bottom = std::min(bottom, node.y - node.height / 2);
    if (report.rings->rank(i) == last_rank) continue;
    last_rank = report.rings->rank(i);
    out.print("\\node[anchor=east, black!60] at (-0.1,{:.3f}) {{rank {}}};\n", node.y, last_rank);
  }
  const std::vector<std::string> legend = legend_lines(report);
  out.print(
      "\\node[anchor=north, align=center] at ({:.3f},{:.3f})\n  {{{} "
      "{}\\\\{}\\\\{}}};\n",
      layout.width / 2, bottom - 0.15, summary(report), group_text(report, Markup::latex),
      legend[0], legend[1]);
  out.write("\\end{tikzpicture}\n");
  frame.close();
}

}  // namespace slattice::io
