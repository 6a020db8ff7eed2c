#include "slattice/io/write/circulant_picture.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "slattice/base/errors.hpp"
#include "slattice/io/write/graphs.hpp"
#include "slattice/io/write/latex.hpp"
#include "slattice/io/write/names.hpp"

namespace slattice::io {
namespace {

constexpr int most_vertices_drawn = 1000;
constexpr std::size_t most_arcs_drawn = 20'000;
constexpr int most_labelled = 72;

/// Okabe and Ito's colours, which stay apart under colour blindness.
constexpr std::array jump_colours{"0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9"};

/// The lines of one element of the connection set, and of its inverse.
struct Jump {
  int step;
  std::vector<std::pair<int, int>> lines;
  bool is_directed;
  const char* colour;
};

std::vector<Jump> jumps_to_draw(const LabelledCirculant& input) {
  const Circulant& circulant = input.circulant;
  if (!can_draw(circulant)) {
    throw LimitError(
        fmt::format("the circulant is past the limit of {} vertices and {} arcs for a picture",
                    most_vertices_drawn, most_arcs_drawn));
  }
  const int n = circulant.n;
  std::vector<Jump> jumps;
  for (const int step : circulant.connection_set) {
    int inverse = 0;
    while (input.end_of_arc(inverse, step) != 0) ++inverse;
    const bool is_directed = !std::ranges::binary_search(circulant.connection_set, inverse);
    if (!is_directed && inverse < step) continue;
    Jump jump{step, {}, is_directed, jump_colours.at(jumps.size() % jump_colours.size())};
    for (int x = 0; x < n; ++x) {
      if (inverse != step || x < input.end_of_arc(x, step))
        jump.lines.emplace_back(x, input.end_of_arc(x, step));
    }
    jumps.push_back(std::move(jump));
  }
  return jumps;
}

/// At most ten printable ASCII characters, of which `escape` rewrites all but letters and digits.
template <class Escape>
std::string vertex_label(const LabelledCirculant& input, int x, const Escape& escape) {
  const int vertex = input.vertices.empty() ? x : input.vertices[x];
  if (input.names.empty()) return std::to_string(vertex);
  std::string label;
  for (const char c : input.names[vertex].substr(0, 10)) {
    label += is_letter(c) || is_digit(c) ? std::string(1, c) : escape(c < ' ' || c > '~' ? '?' : c);
  }
  return label;
}

struct Point {
  double x, y;
};

/// With y downwards.
Point on_circle(int vertex, int n, double radius) {
  const double angle = 2 * std::numbers::pi * vertex / n;
  return {radius * std::sin(angle), -radius * std::cos(angle)};
}

}  // namespace

bool can_draw(const Circulant& circulant) {
  return circulant.n <= most_vertices_drawn &&
         circulant.n * circulant.connection_set.size() <= most_arcs_drawn;
}

void write_circulant_svg(Sink& out, const LabelledCirculant& input) {
  constexpr double radius = 170;
  const int n = input.circulant.n;
  const std::vector<Jump> jumps = jumps_to_draw(input);
  const double dot = std::min(4.0, 300.0 / n);
  out.print(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="440" height="440" viewBox="-220 -220 440 440" )"
      R"(font-family="sans-serif" font-size="{}" text-anchor="middle">)"
      "\n<title>{}</title>\n"
      R"(<rect x="-220" y="-220" width="440" height="440" fill="white"/>)"
      "\n",
      n <= 40 ? 13 : 9,
      input.group ? replaced(replaced(input.group->name, "&", "&amp;"), "<", "&lt;")
                  : circulant_text(input.circulant));
  for (const Jump& jump : jumps) {
    std::string path;
    for (const auto& [x, y] : jump.lines) {
      const Point from = on_circle(x, n, radius);
      const Point to = on_circle(y < x ? y + n : y, n, radius);
      path += fmt::format("M{:.2f} {:.2f}L{:.2f} {:.2f}", from.x, from.y, to.x, to.y);
      if (!jump.is_directed) continue;
      const double length = std::hypot(to.x - from.x, to.y - from.y);
      const Point back{(from.x - to.x) / length * dot, (from.y - to.y) / length * dot};
      const Point tip{to.x + (from.x - to.x) * 0.25, to.y + (from.y - to.y) * 0.25};
      path += fmt::format("M{:.2f} {:.2f}L{:.2f} {:.2f}L{:.2f} {:.2f}", tip.x + 2 * back.x - back.y,
                          tip.y + 2 * back.y + back.x, tip.x, tip.y, tip.x + 2 * back.x + back.y,
                          tip.y + 2 * back.y - back.x);
    }
    out.print(
        R"(<path fill="none" stroke="#{}" stroke-width="{:.2f}" d="{}"><title>jump {}</title></path>)"
        "\n",
        jump.colour, dot / 3, path, jump.step);
  }
  for (int x = 0; x < n; ++x) {
    const Point centre = on_circle(x, n, radius);
    const Point label = on_circle(x, n, radius + 20);
    out.print(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{:.2f}"/>)"
              "\n",
              centre.x, centre.y, dot);
    if (n > most_labelled) continue;
    out.print(R"(<text x="{:.2f}" y="{:.2f}">{}</text>)"
              "\n",
              label.x, label.y + 4,
              vertex_label(input, x, [](int c) { return fmt::format("&#{};", c); }));
  }
  out.write("</svg>\n");
}

void write_circulant_tikz(Sink& out, const LabelledCirculant& input, bool fragment) {
  const int n = input.circulant.n;
  const std::vector<Jump> jumps = jumps_to_draw(input);
  const double dot = std::min(2.0, 150.0 / n);
  LatexFrame frame(out, fragment, "tikz", "paperwidth=13cm,paperheight=13cm,margin=0.5cm");
  out.print("\\begin{{tikzpicture}}[font={}, line width={:.2f}pt]\n",
            n <= 40 ? "\\small" : "\\tiny", dot / 4);
  for (int x = 0; x < n; ++x) {
    const Point centre = on_circle(x, n, 4.5);
    const Point label = on_circle(x, n, 5);
    out.print("\\node[circle, fill, inner sep={:.2f}pt] (v{}) at ({:.3f},{:.3f}) {{}};\n",
              dot * 0.7, x, centre.x, -centre.y);
    if (n > most_labelled) continue;
    out.print("\\node at ({:.3f},{:.3f}) {{{}}};\n", label.x, -label.y,
              vertex_label(input, x, [](int c) { return fmt::format("\\texttt{{\\char{}}}", c); }));
  }
  for (const Jump& jump : jumps) {
    const std::string_view arrow = jump.is_directed ? ", -latex" : "";
    out.print("\\definecolor{{jump}}{{HTML}}{{{}}}\n", jump.colour);
    if (input.group) {
      for (const auto& [x, y] : jump.lines)
        out.print("\\draw[jump{}] (v{}) -- (v{});\n", arrow, x, y);
      continue;
    }
    out.print(
        "\\foreach \\x in {{0,...,{}}} {{\n"
        "  \\pgfmathtruncatemacro{{\\y}}{{mod(\\x + {}, {})}}\n  \\draw[jump{}] (v\\x) -- "
        "(v\\y);\n}}\n",
        jump.lines.size() - 1, jump.step, n, arrow);
  }
  out.write("\\end{tikzpicture}\n");
  frame.close();
}

}  // namespace slattice::io
