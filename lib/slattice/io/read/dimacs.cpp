// The DIMACS format: "c" comments, "p edge N M", and M lines "e U V" or "a U V" with vertices
// from 1. Lines "n V COLOUR" colour the vertices, and lines that start with "x" do so too, or else
// name a parameter of the program that made the graph.
#include <fmt/format.h>

#include <algorithm>

#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/edges.hpp"
#include "slattice/io/read/layout.hpp"
#include "slattice/io/read/named.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

/// The letter that a line starts with, in lower case, if it stands alone.
char dimacs_kind(std::string_view line) {
  std::string storage;
  line = trimmed(plain_view(content_of(line).substr(0, 16), storage));
  if (is_blank(line)) return 'c';
  return is_letter(line[0]) && (line.size() == 1 || is_space(line[1]))
             ? static_cast<char>(line[0] | 0x20)
             : '\0';
}

class DimacsGraph {
 public:
  explicit DimacsGraph(const ReadOptions& options) : options_(options) {}

  [[nodiscard]] bool has_begun() const { return n_ > 0; }

  void read_line(char kind, std::string_view line) {
    std::string storage;
    Lexer lexer(trimmed(plain_view(content_of(line), storage)));
    if (std::string_view("peanx").find(kind) == std::string_view::npos)
      lexer.fail("a DIMACS line that starts with c, p, e, a, n or x");
    if (kind != 'p' && !has_begun()) lexer.fail("the line \"p edge N M\" before the edges");
    lexer.take_identifier();
    if (kind == 'x' && is_letter(lexer.next())) return;
    if (kind == 'n' || kind == 'x') return read_colour(lexer);
    if (kind == 'p') {
      read_problem(lexer);
    } else {
      has_arcs_ = has_arcs_ || (kind == 'a' && !options_.undirected);
      read_edge(lexer, options_.undirected || (kind == 'e' && !options_.directed));
    }
    if (!lexer.rest().empty())
      lexer.fail("the end of the line, as weights other than 1 are not read,");
  }

  /// Some files list each edge in both directions, and count either the edges or the lines.
  void finish(GivenGraph& result) {
    if (!has_begun()) throw InputError("there is no line \"p edge N M\"");
    // A vertex without a line of its own has the colour 0.
    if (colour_ != "0" && std::ranges::count(is_coloured_, false) > 0) refuse_colours("none");
    const std::size_t arcs = graph_from_arcs(n_, std::move(arcs_), result);
    const auto edges = static_cast<std::int64_t>(arcs / 2);
    const bool counts_edges = !has_arcs_ && (promised_ == edges || promised_ == 2 * edges);
    if (promised_ != listed_ && !counts_edges) {
      throw InputError(
          fmt::format("the DIMACS graph promises {} edges, but lists {}", promised_, listed_));
    }
    for (int v = 1; v <= n_; ++v) result.names.push_back(std::to_string(v));
  }

 private:
  void read_problem(Lexer& lexer) {
    if (lexer.take_identifier() == "cnf") throw InputError("this is a DIMACS formula, not a graph");
    n_ = take_order(lexer);
    promised_ = lexer.take_number();
    check_arc_count(promised_);
    if (options_.n.value_or(n_) != n_)
      throw InputError(fmt::format("--n is {}, but the graph has {} vertices", *options_.n, n_));
  }

  int take_vertex(Lexer& lexer) const {
    const std::string_view digits = lexer.take_digits();
    const auto v = static_cast<int>(value_up_to(n_ + 1, digits));
    if (v < 1 || v > n_)
      throw InputError(fmt::format("the vertex {} is outside 1..{}", digits.substr(0, 40), n_));
    return v - 1;
  }

  void read_colour(Lexer& lexer) {
    is_coloured_.resize(n_);
    is_coloured_[take_vertex(lexer)] = true;
    const std::string_view colour = lexer.rest();
    if (colour.empty()) lexer.fail("the colour of the vertex");
    if (colour_.empty()) colour_ = colour;
    if (colour != colour_) refuse_colours(quote(colour));
  }

  [[noreturn]] void refuse_colours(const std::string& second) const {
    throw InputError(
        fmt::format("the DIMACS graph has vertices of the colours {} and {}, and coloured graphs "
                    "are not read; remove its n and x lines to read the plain graph",
                    quote(colour_), second));
  }

  void read_edge(Lexer& lexer, bool both_ways) {
    const int from = take_vertex(lexer);
    const int to = take_vertex(lexer);
    if (lexer.rest() == "1") lexer.take('1');
    check_arc_count(++listed_);
    arcs_.emplace_back(from, to);
    if (both_ways) arcs_.emplace_back(to, from);
  }

  const ReadOptions& options_;
  int n_ = 0;
  std::int64_t promised_ = 0;
  std::int64_t listed_ = 0;
  bool has_arcs_ = false;
  std::string colour_;
  std::vector<bool> is_coloured_;  // empty until a line gives a colour
  std::vector<std::pair<int, int>> arcs_;
};

}  // namespace

bool starts_dimacs(LineReader& lines, std::size_t ahead) {
  for (std::size_t named = 0; lines.has(ahead); ++ahead) {
    const std::string_view line = lines.content(ahead);
    const char kind = dimacs_kind(line);
    if (kind == 'c' && !starts_named(line)) continue;
    // "c (5,2)" is a comment if the line "p" follows, and otherwise a circulant.
    if (kind == 'c' && line.starts_with('c') && ++named <= longest_header) continue;
    std::vector<std::string_view> words;
    const std::string plain = plain_text(line);
    if (kind == 'p' && plain.find('"') == std::string::npos) split_cells(plain, ' ', words);
    return words.size() == 4 && is_letter(words[1].front()) && is_digit(words[2].front()) &&
           is_digit(words[3].front());
  }
  return false;
}

void read_dimacs(LineReader& lines, const ReadOptions& options, GivenGraph& result,
                 std::string* text) {
  DimacsGraph graph(options);
  std::int64_t number = 0;
  on_line(number, [&] {
    while (const Lines* line = lines.peek()) {
      const char kind = dimacs_kind(line->text);
      if (kind == 'p' && graph.has_begun()) break;
      number = line->first;
      if (kind != 'c') graph.read_line(kind, line->text);
      if (text != nullptr) *text += line->text;
      lines.take();
    }
    graph.finish(result);
  });
}

}  // namespace slattice::io
