// A list of edges: two vertices a line, under a header or not, or pairs in brackets as Python
// prints them.
#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <span>
#include <unordered_map>

#include "slattice/base/limits.hpp"
#include "slattice/io/read/bare.hpp"
#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/column_names.hpp"
#include "slattice/io/read/edge_line.hpp"
#include "slattice/io/read/edges.hpp"
#include "slattice/io/read/numeral.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

class EdgeList {
 public:
  EdgeList(const ReadOptions& options, bool has_numbers)
      : options_(options), has_numbers_(has_numbers) {}

  /// `next` is the following line that is not blank, which shows whether this one is a header.
  void read_line(std::int64_t number, std::string_view line, std::string_view next) {
    if (line.find_first_of("([{") == 0 ||
        line.find_first_not_of("]}),; ") == std::string_view::npos)
      return read_pairs(line);
    if (width_ == 0) line = bare_edge(line);  // under a header, #ff0000 is a cell
    if (arcs_.empty() && width_ == 0) {
      const std::vector<std::string_view> cells = edge_cells(line);
      if (take_header(cells, next)) return;
      if (may_be_title(cells, next)) return set_aside({number, std::string(line)}, cells);
    }
    read_edge(line);
  }

  /// Numbered vertices keep their order; others stand as they came.
  void finish(GivenGraph& result) {
    for (std::size_t i = titles_.size(); i-- > 0;) {
      on_line(titles_[i].first, [&] {
        if (is_title(titles_[i].text)) return;
        read_edge(titles_[i].text);
        titles_.erase(titles_.begin() + static_cast<std::ptrdiff_t>(i));
      });
    }
    if (arcs_.empty() && !options_.n)
      throw InputError("the list has no edges; give the number of vertices with --n");
    const int named = static_cast<int>(names_.size());
    const int n = options_.n.value_or(named);
    if (named > n)
      throw InputError(fmt::format("--n is {}, but the edges have {} vertices", n, named));
    std::vector<std::string> sorted = names_;
    if (std::ranges::all_of(sorted, is_numeral)) {
      std::ranges::sort(sorted, {}, [](const std::string& name) {
        return std::pair(name.size(), std::string_view(name));
      });
    }
    std::vector<int> position(named);
    bool is_plain = true;
    for (int i = 0; i < named; ++i) {
      position[numbers_.at(sorted[i])] = i;
      is_plain = is_plain && sorted[i] == std::to_string(i);
    }
    for (auto& [from, to] : arcs_) std::tie(from, to) = std::pair(position[from], position[to]);
    graph_from_arcs(n, std::move(arcs_), result);
    if (!is_plain && named == n) result.names = std::move(sorted);
  }

  /// After finish(), the lines that were skipped.
  [[nodiscard]] const std::vector<Lines>& titles() const { return titles_; }

 private:
  static constexpr std::size_t missing = std::string_view::npos;

  void read_edge(std::string_view line) {
    const std::vector<std::string_view> cells = edge_cells(line);
    if (width_ != 0 ? cells.size() > width_ || cells.size() <= std::max(tail_, head_)
                    : cells.size() != 2 && cells.size() != 3) {
      throw InputError(fmt::format("{} is no edge: it needs two vertices", quote(line)));
    }
    const std::size_t weight = width_ == 0 ? 2 : weight_;
    if (weight < cells.size() && vertex_name(cells[weight]) != "1") {
      throw InputError(
          fmt::format("{} has a third number, but weights other than 1 are not read", quote(line)));
    }
    const bool is_edge = line.find("--") != missing || line.find("<->") != missing ||
                         (type_ < cells.size() && simple_name(cells[type_]) == "undirected");
    add(cells[tail_], cells[head_], is_edge && !options_.directed);
  }

  /// Whether the line names the columns of the two ends.
  bool take_header(const std::vector<std::string_view>& cells, std::string_view next) {
    const auto column = [&](const auto& test) {
      const auto found = std::ranges::find_if(
          cells, [&](std::string_view cell) { return test(simple_name(cell)); });
      return found == cells.end() ? missing : static_cast<std::size_t>(found - cells.begin());
    };
    if (column(names_tail) == missing || column(names_head) == missing || cells.size() >= 20 ||
        names_pair(cells, next))
      return false;
    width_ = cells.size();
    tail_ = column(names_tail);
    head_ = column(names_head);
    weight_ = column([](const std::string& name) { return name == "weight" || name == "value"; });
    type_ = column([](const std::string& name) { return name == "type"; });
    titles_.clear();
    return true;
  }

  /// Words that do not look like the edges below. is_title() has the last word.
  [[nodiscard]] bool may_be_title(const std::vector<std::string_view>& cells,
                                  std::string_view next) const {
    const auto ends = std::span(cells).first(std::min<std::size_t>(cells.size(), 2));
    if (titles_.size() == longest_header || std::ranges::all_of(ends, starts_as_number) ||
        std::ranges::any_of(ends, starts_with_failed_cell))
      return false;
    return cells.size() == 1 || cells.size() > 3 || has_numbers_ || is_header_line(next);
  }

  void set_aside(Lines line, const std::vector<std::string_view>& cells) {
    titles_.push_back(std::move(line));
    if (cells.size() != 2 && cells.size() != 3) return;
    for (const std::string_view end : std::span(cells).first(2))
      ends_aside_.push_back(vertex_name(end));
  }

  /// Once the vertices are known: a line that was set aside is an edge if other lines have both its
  /// ends, and a title if it cannot be an edge like the others. Only one may be a bare pair of
  /// words.
  bool is_title(std::string_view line) {
    if (arcs_.empty()) return false;
    const std::vector<std::string_view> cells = edge_cells(line);
    if (cells.size() < 2 || cells.front().ends_with(':')) return true;
    const auto ends = std::span(cells).first(2);
    const auto is_vertex = [&](std::string_view end) {
      return numbers_.contains(vertex_name(end)) ||
             std::ranges::count(ends_aside_, vertex_name(end)) > 1;
    };
    if (std::ranges::all_of(ends, is_vertex)) return false;
    if (cells.size() > 3) return true;
    if (cells.size() == 2 && cells[0].find(' ') == missing) ++word_pairs_;
    if (word_pairs_ < 2 && std::ranges::none_of(ends, starts_as_number) &&
        std::ranges::all_of(names_, starts_as_number))
      return true;
    throw Ambiguous(quote(line) +
                    " may be a title or an edge; put # before a title, or the header source,target "
                    "above the edges");
  }

  static bool is_header_line(std::string_view line) {
    return std::ranges::any_of(edge_cells(line),
                               [](std::string_view cell) { return names_tail(simple_name(cell)); });
  }

  /// A title such as "Edges from A to B" has the words of a header, but not the width of the rows.
  static bool names_pair(const std::vector<std::string_view>& cells, std::string_view next) {
    return cells.size() > 2 && !next.empty() && edge_cells(next).size() == 2 &&
           next.find_first_of(",;\t") == std::string_view::npos;
  }

  void read_pairs(std::string_view line) {
    std::size_t opening = missing;
    for (std::size_t i = 0; i < line.size(); ++i) {
      const char c = line[i];
      if (depth_change(c) > 0) {
        if (opening != missing && !trimmed(line.substr(opening + 1, i - opening - 1)).empty())
          break;
        opening = i;
      } else if (depth_change(c) < 0 && opening != missing) {
        const std::string_view pair = trimmed(line.substr(opening + 1, i - opening - 1));
        const std::vector<std::string_view> cells = edge_cells(pair);
        if (!pair.empty() && cells.size() != 2 && (cells.size() != 3 || cells[2] != "None")) break;
        if (!pair.empty()) add(cells[0], cells[1], false);
        opening = missing;
      } else if (opening == missing && std::string_view(" \t,;)]}").find(c) == missing) {
        opening = 0;
        break;
      }
    }
    if (opening != missing && line.find_first_not_of("([{ ", opening) != missing) {
      throw InputError("expected a pair of vertices in brackets at " + quote(line.substr(opening)));
    }
  }

  int number_of(std::string_view cell) {
    if (cell.empty()) throw InputError("an end of the edge is missing");
    if (starts_with_failed_cell(cell))
      throw InputError(quote(cell) + " is the error of a spreadsheet, and no vertex");
    if (cell.find("->") != missing || cell.find("--") != missing)
      throw InputError(quote(cell) + " is no vertex; write one edge a line");
    const auto [place, is_new] =
        numbers_.try_emplace(vertex_name(cell), static_cast<int>(names_.size()));
    if (is_new) names_.push_back(place->first);
    limits::connection_sets.check(std::ssize(names_));
    return place->second;
  }

  void add(std::string_view tail, std::string_view head, bool both_ways) {
    const int from = number_of(tail);
    const int to = number_of(head);
    check_arc_count(++listed_);
    arcs_.emplace_back(from, to);
    if (both_ways || options_.undirected) arcs_.emplace_back(to, from);
  }

  const ReadOptions& options_;
  bool has_numbers_;       // whether one of the first lines starts with a number
  std::size_t width_ = 0;  // of the header, if it names the two ends
  std::size_t tail_ = 0, head_ = 1, weight_ = missing, type_ = missing;
  std::vector<Lines> titles_;  // set aside until the vertices are known
  std::vector<std::string> ends_aside_;
  int word_pairs_ = 0;  // among the titles
  std::unordered_map<std::string, int> numbers_;
  std::vector<std::string> names_;
  std::vector<std::pair<int, int>> arcs_;
  std::int64_t listed_ = 0;
};

}  // namespace

void read_edge_list(LineReader& lines, const ReadOptions& options, GivenGraph& result,
                    std::string* text, Layout& layout) {
  bool has_numbers = false;
  for (std::size_t i = 0; i <= longest_header && lines.has(i) && !has_numbers; ++i)
    has_numbers = trimmed(lines.content(i)).find_first_of("0123456789") == 0;
  EdgeList list(options, has_numbers);
  const auto is_skipped = [](std::string_view content) {
    return is_blank(content) || content.starts_with('%') || content.starts_with("sep=");
  };
  while (const std::optional<Lines> line = lines.take()) {
    if (text != nullptr) *text += line->text;
    const std::string_view content = content_of(line->text);
    if (is_skipped(content)) continue;
    std::size_t ahead = 0;
    while (lines.has(ahead) && is_skipped(lines.content(ahead))) ++ahead;
    const std::string_view next = trimmed(lines.content(ahead));
    on_line(line->first, [&] { list.read_line(line->first, trimmed(content), next); });
  }
  list.finish(result);
  if (list.titles().empty()) return;
  layout.first_title = list.titles().front().first;
  layout.last_title = list.titles().back().first;
}

}  // namespace slattice::io
