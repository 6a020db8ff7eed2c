#include "slattice/io/read/dreadnaut.hpp"

#include <fmt/format.h>

#include "slattice/io/read/layout.hpp"
#include "slattice/io/read/named.hpp"

namespace slattice::io {
namespace {

std::string without_remark(const Lines& line) {
  const std::string plain = plain_text(line.text);
  return std::string(trimmed(std::string_view(plain).substr(0, plain.find_first_of("!#"))));
}

}  // namespace

bool starts_dreadnaut(LineReader& lines, std::size_t ahead) {
  bool has_order = false;
  for (const std::size_t end = ahead + longest_header; ahead < end && lines.has(ahead); ++ahead) {
    const std::string line = without_remark(*lines.peek(ahead));
    if (line.find_first_not_of("0123456789 \t,;.:=$+-ndgxcamqAst") != std::string::npos)
      return false;
    Lexer lexer(std::string_view(line).substr(std::min(line.find('n'), line.size())));
    if (lexer.take('n')) {
      lexer.take('=');
      has_order = is_digit(lexer.next());
    }
    if (line.find_first_of(";.") != std::string::npos) return has_order;
    // A line that may be a graph or a set must be answered without waiting for the next.
    if (!has_order && !line.empty() && line[0] != '$' && line != "d") return false;
  }
  return false;
}

void DreadnautReader::take_command(Lexer& lexer) {
  const bool is_denied = lexer.take('-');
  lexer.take('+');
  if (lexer.take('n')) {
    lexer.take('=');
    n_ = take_order(lexer);
  } else if (lexer.take_word("$$")) {
    std::swap(origin_, earlier_origin_);
  } else if (lexer.take('$')) {
    lexer.take('=');
    earlier_origin_ = std::exchange(
        origin_, static_cast<int>(std::min<std::int64_t>(lexer.take_integer(), INT_MAX / 2)));
  } else if (lexer.take('d')) {
    is_directed_ = !is_denied;
  } else if (lexer.take('g') || is_digit(lexer.next()) || lexer.next() == ';') {
    if (n_ == 0 || has_graph_) lexer.fail("n=N, and then one graph on lines of its own,");
    vertex_ = 0;
  } else if (lexer.next() == 'f') {
    throw InputError("the command f colours the vertices, and coloured graphs are not read");
  } else if (lexer.take('A')) {
    lexer.skip_token("a mode of dreadnaut");
  } else if (std::string_view("xcambzqo.").find(lexer.next()) == std::string_view::npos ||
             !lexer.take(lexer.next())) {
    lexer.fail("one of dreadnaut's commands n, $, d and g");
  }
}

void DreadnautReader::take_neighbour(Lexer& lexer, const ReadOptions& options) {
  int vertex = vertex_.value_or(0);
  if (lexer.take(';')) {
    ++vertex;
  } else if (lexer.take('.')) {
    vertex = n_;
  } else if (!lexer.take(',')) {
    if (!is_digit(lexer.next())) lexer.fail("a vertex, ';' or '.'");
    const std::string_view digits = lexer.take_digits();
    const int other = static_cast<int>(value_up_to(INT_MAX, digits) - origin_);
    if (other < 0 || other >= n_)
      throw InputError(fmt::format("the vertex {} is outside {}..{}; $=1 counts from 1",
                                   quote(digits), origin_, origin_ + n_ - 1));
    if (lexer.take(':')) {
      vertex = other;
    } else {
      arcs_.emplace_back(vertex, other);
      if (options.undirected || !(is_directed_ || options.directed))
        arcs_.emplace_back(other, vertex);
      check_arc_count(std::ssize(arcs_) / 2);
    }
  }
  has_graph_ = vertex == n_;
  vertex_ = has_graph_ ? std::nullopt : std::optional(vertex);
}

bool DreadnautReader::read_graph(LineReader& lines, const ReadOptions& options, GivenGraph& result,
                                 std::string& text) {
  int n = 0;
  int origin = 0;
  while (!has_graph_) {
    const std::optional<Lines> line = lines.take();
    if (!line && vertex_) throw InputError("the graph is cut short: it needs a '.' at its end");
    if (!line) return false;
    text += line->text;
    const std::string plain = without_remark(*line);
    on_line(line->first, [&] {
      for (Lexer lexer(plain); !lexer.rest().empty();) {
        if (vertex_) std::tie(n, origin) = std::pair(n_, origin_);
        vertex_ ? take_neighbour(lexer, options) : take_command(lexer);
      }
    });
  }
  has_graph_ = false;
  graph_from_arcs(n, std::exchange(arcs_, {}), result);
  for (int v = 0; v < n && origin != 0; ++v) result.names.push_back(std::to_string(origin + v));
  return true;
}

}  // namespace slattice::io
