#include "slattice/io/read/ring_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "slattice/base/arith/divisors.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/lexer.hpp"
#include "slattice/io/read/matrix.hpp"
#include "slattice/io/read/number_grid.hpp"
#include "slattice/io/read/scheme_forms.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

/// Whether the first thing inside the opening brackets is the name of a field.
bool starts_like_object(TextInput& input) {
  while (is_space(input.sgetc())) input.sbumpc();
  bool after_brace = false;
  const std::string_view start = input.peek(4096);
  for (std::size_t i = 0; i < start.size(); ++i) {
    if (start.substr(i).starts_with("//")) i = std::min(start.find('\n', i), start.size() - 1);
    const char c = start[i];
    if (c == '"') return after_brace && i + 1 < start.size() && !is_digit(start[i + 1]);
    if (c == '{' || c == '[') {
      after_brace = c == '{';
    } else if (!is_space(c)) {
      break;
    }
  }
  return false;
}

/// Whether, after any comments and titles, a line has nothing but numbers.
bool starts_with_bare_rows(TextInput& input) {
  std::string_view text = input.peek(4096);
  while (!text.empty()) {
    const std::string_view line = trimmed(take_line(text));
    if (is_blank(line)) continue;
    // Sage has each row in brackets, without commas.
    if (line.starts_with('[') && line.ends_with(']') &&
        line.find_first_not_of("0123456789 ", 1) == line.size() - 1 && text.starts_with('['))
      return true;
    if (line.find_first_of("[{<=/") != std::string_view::npos) return false;
    if (line.find_first_not_of("0123456789 \t,;.\"") == std::string_view::npos) return true;
  }
  return false;
}

/// Relation matrices without brackets, one after another.
void read_bare_matrices(TextInput& input, RingFile& file) {
  LineReader lines(input);
  MatrixReader reader(lines, false);
  try {
    for (std::vector<int> row = reader.first_row(); !row.empty(); row = reader.first_row()) {
      if (row.size() == 1 && row[0] > 1 && lines.peek() != nullptr) {  // a size above the matrix
        const int size = row[0];
        row = reader.first_row();
        if (std::ssize(row) != size)
          throw InputError(
              fmt::format("the size {} stands above rows of {} entries", size, row.size()));
      }
      ListedRing matrix;
      matrix.line = reader.first_line();
      const std::vector<int> first = row;
      for (std::size_t i = 0; i < first.size(); ++i) {
        if (i > 0) row = reader.next_row(first.size());
        if (row[i] != first[0] && !file.takes_configurations)
          throw InputError(
              "a relation matrix has one entry all along its diagonal, and basic sets need "
              "brackets");
        for (const int entry : row) matrix.sets.add_element(entry);
        matrix.sets.end_set();
      }
      file.add(std::move(matrix));
    }
  } catch (const Error&) {
    rethrow_in_context(fmt::format("line {}", reader.line()));
  }
}

/// Whether, after any comments, a line starts with relation 0 in the alphabet of the function
/// below.
bool starts_with_packed_scheme(TextInput& input) {
  std::string_view text = input.peek(4096);
  while (!text.empty() && (is_space(text[0]) || text[0] == '#'))
    text.remove_prefix(text[0] == '#' ? std::min(text.size(), text.find('\n')) : 1);
  return text.starts_with('!');
}

/// One byte for each character. Those past ASCII may be single bytes already, or else UTF-8.
std::string one_byte_each(std::string_view line) {
  const auto is_high = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
  if (std::ranges::none_of(line, is_high)) return std::string(line);
  // Relation 95 comes before any later one, and is written with the byte 0x80 either way.
  const std::size_t at = line.find('\x80');
  if (at == std::string_view::npos || line[at - 1] == '\xE2')
    return plain_text(line);  // curly quotes
  if (line[at - 1] != '\xC2') return std::string(line);
  std::string bytes;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const bool is_pair = (line[i] == '\xC2' || line[i] == '\xC3') && i + 1 < line.size();
    const int high_bits = line[i] == '\xC3' ? 0x40 : 0;
    bytes += is_pair ? static_cast<char>(line[++i] | high_bits) : line[i];
  }
  return bytes;
}

/// A scheme a line, as in Hanaki and Miyamoto's lists: n^2 characters, from ! for relation 0.
void read_packed_schemes(const ByteSource& source, RingFile& file) {
  TextInput input(source, Decoder::Mode::verbatim);
  while (const std::optional<Lines> lines = input.read_lines(1)) {
    const std::string_view content = content_of(lines->text);
    if (content.empty() || is_comment(content) || content.starts_with("```") || content == "\x1A")
      continue;
    const std::string line = content[0] == '!' ? one_byte_each(content) : plain_text(content);
    std::size_t n = 1;
    while (n * n < line.size()) ++n;
    if (n * n != line.size() || line[0] != '!' ||
        std::ranges::any_of(line, [](unsigned char c) { return c < '!'; }))
      throw InputError(fmt::format(
          "line {}: a scheme has n^2 characters from ! on and starts with !, but this has {}: {}",
          lines->first, line.size(), quote(plain_text(content))));
    ListedRing matrix;
    matrix.line = lines->first;
    for (std::size_t at = 0; at < line.size(); ++at) {
      matrix.sets.add_element(static_cast<unsigned char>(line[at]) - '!');
      if (at % n == n - 1) matrix.sets.end_set();
    }
    file.add(std::move(matrix));
  }
}

/// A dataset, lists in brackets, or plain matrices.
void read_numbered_rings(const ByteSource& source, std::string_view start, const RingNames& over,
                         RingFile& file) {
  const auto opened = [](TextInput& input) -> TextInput& {
    while (is_space(input.sgetc())) input.sbumpc();
    if (input.peek(3) == "```") input.read_lines(1);  // a Markdown fence
    return input;
  };
  TextInput glance(memory_source(start));
  const bool is_object = starts_like_object(opened(glance));
  if (starts_with_packed_scheme(glance)) return read_packed_schemes(source, file);
  TextInput input(source, is_object ? Decoder::Mode::escaped : Decoder::Mode::plain);
  opened(input);
  while (is_space(input.sgetc())) input.sbumpc();
  if (input.peek(1).empty()) throw InputError("the file is empty");
  if (is_object) {
    read_json_rings(input, over, file);
  } else {
    (starts_with_bare_rows(input) ? read_bare_matrices : read_bracketed_rings)(input, file);
  }
  const bool has_scheme = file.scheme.matrix.n > 0 || !file.scheme.constants.empty();
  if (file.rings.empty() && !(file.takes_configurations && has_scheme))
    throw InputError("the file lists no rings");
}

/// The entries of a relation matrix may be any numbers, so it stays as it is.
void count_from_one(const RingNames& over, RingFile& file) {
  if (file.version) throw InputError("a dataset counts from 0, so --first-element is not for it");
  for (ListedRing& ring : file.rings) {
    if (ring.sets.is_matrix()) continue;
    BasicSets sets = ring.sets.unfold();
    for (std::vector<int>& set : sets) {
      for (int& x : set) {
        if (x == 0)
          throw InputError(
              fmt::format("line {}: with --first-element 1 there is no element 0", ring.line));
        x = over.group ? over.group->element_at(x) : x - 1;
      }
    }
    ring.sets = ListedSets(sets);
  }
}

struct RingRow {
  std::string ring;
  std::string group;     ///< empty if the row names none
  bool is_open = false;  ///< whether another row must follow
};

/// "⟨0; 1,2,3⟩  # SmallGroup(4,2)", or any other line.
RingRow row_of_text(std::string_view line) {
  const std::string_view ring = without_comment(line);
  const std::string_view comment =
      trimmed(line.substr(std::min(line.find('#'), line.size() - 1) + 1));
  const auto order = 1 + std::ranges::count(ring, ',') + std::ranges::count(ring, ';');
  return {std::string(content_of(line)),
          ring.ends_with("⟩") && names_small_group(comment, order) ? std::string(comment) : ""};
}

/// A row of CSV under this header, which has the column basic_sets.
RingRow row_of_table(std::string_view line, const std::string& header) {
  line = content_of(line);
  if (is_blank(line) || line == header) return {};
  std::vector<std::string_view> titles;
  std::vector<std::string_view> cells;
  const char separator = header[header.find_first_of(",;\t")];
  split_cells(header, separator, titles);
  split_cells(line, separator, cells);
  if (cells.size() != titles.size()) {
    throw InputError(fmt::format("the row has {} cells, but the table has {} columns", cells.size(),
                                 titles.size()));
  }
  RingRow row;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (titles[i] == "group") row.group = cells[i];
    if (titles[i] != "basic_sets") continue;
    for (std::size_t at = 0; at < cells[i].size();
         at += cells[i].substr(at).starts_with("\"\"") ? 2 : 1)
      row.ring += cells[i][at];
  }
  if (!row.ring.starts_with('['))
    throw InputError("expected basic sets in [ ] at " + quote(row.ring));
  return row;
}

/// A line of our table over several groups, in GAP or JSON: a record that ends with its basic sets.
RingRow row_of_record(std::string_view line) {
  line = content_of(line);
  if (is_blank(line)) return {};
  const std::size_t group = line.find("\"SmallGroup(");
  const std::size_t sets = line.find('[', line.find("basic_sets"));
  const std::size_t end = line.find_last_of(")}");
  if (group > sets || sets > end || end == std::string_view::npos)
    throw InputError("expected a record with a group and its basic sets at " + quote(line));
  return {std::string(line.substr(sets, end - sets)),
          std::string(line.substr(group + 1, end_of_string(line, group) - group - 1)),
          !line.substr(end + 1).starts_with(']')};
}

/// The rings of one group, each on the line that it had.
std::string rings_of_one_group(ByteSource source,
                               const std::function<RingRow(std::string_view)>& row_of,
                               const RingNames& over, RingFile& file) {
  TextInput input(std::move(source), Decoder::Mode::verbatim);
  std::vector<RingRow> rows;
  std::set<std::string> named;
  bool is_open = false;
  while (const std::optional<Lines> line = input.read_lines(1)) {
    rows.push_back(
        with_context(fmt::format("line {}", line->first), [&] { return row_of(line->text); }));
    if (rows.back().group.empty()) continue;
    named.insert(rows.back().group);
    is_open = rows.back().is_open;
  }
  if (is_open) throw InputError("the file is cut short: its list of records is not closed");
  const std::string chosen = named.empty() ? "" : chosen_group(named, over, file);
  std::string text;
  for (const RingRow& row : rows)
    text.append(row.group.empty() || row.group == chosen ? row.ring : "").append("\n");
  return text;
}

/// Whether the elements of the group are numbered as those of Z_n are.
bool is_numbered_as_cyclic(const std::string& name) {
  Lexer lexer(name);
  if (!lexer.take_word("smallgroup(")) return name.starts_with("Z_");
  const std::int64_t n = lexer.take_integer();
  return lexer.rest() == ",1)" &&
         (n <= 4 || (n <= largest_group && divisors(static_cast<int>(n)).size() == 2));
}

/// How the lines of a file hold its rings, if they may name groups beside them.
std::function<RingRow(std::string_view)> rows_in(std::string_view bytes) {
  TextInput glance(memory_source(bytes), Decoder::Mode::verbatim);
  const std::string_view text = glance.peek(std::size_t{1} << 16U);
  if (text.find("# SmallGroup(") != std::string_view::npos &&
      text.find("⟩") != std::string_view::npos)
    return row_of_text;
  const std::string header(content_of(text.substr(0, text.find('\n'))));
  // JSON with numbers has a reader of its own, which takes any layout.
  if (header.find("\"SmallGroup(") != std::string::npos &&
      ((header.starts_with("rings := [rec(n := ") &&
        header.find("basic_sets :=") != std::string::npos) ||
       (header.starts_with("[{\"n\": ") &&
        header.find("\"basic_sets\": [[\"1\"]") != std::string::npos)))
    return row_of_record;
  if (header.find("basic_sets") == std::string::npos ||
      header.find_first_of(",;\t") == std::string::npos ||
      header.find_first_of("#/[{(:=") != std::string::npos)
    return nullptr;
  return [header](std::string_view line) { return row_of_table(line, header); };
}

void read_rings(ByteSource source, const RingNames& over, RingFile& file) {
  std::shared_ptr<const FileStart> start = look_at_start(source);
  if (const auto row_of = rows_in(start->bytes)) {
    source = owning_source(rings_of_one_group(std::move(source), row_of, over, file));
    start = look_at_start(source);
  }
  if (starts_with_named_ring(start->bytes, over))
    return read_named_rings(std::move(source), over, file);
  if (start->is_whole) refuse_empty_column(start->bytes);
  const RingFile empty = file;
  try {
    read_numbered_rings(source, start->bytes, over, file);
  } catch (const InputError&) {
    if (start->is_whole) refuse_intersection_array(plain_text(start->bytes));
    if (start->is_whole) refuse_stray_cell(start->bytes);
    const std::optional<BasicSets> matrix =
        start->is_whole ? matrix_in(start->bytes) : std::nullopt;
    if (!matrix && over.names.empty()) refuse_names(start->bytes);
    // A scheme has one number all along its diagonal.
    if (!matrix || (!file.takes_configurations && (*matrix)[0][0] != (*matrix)[1][1])) throw;
    file = empty;
    file.add({1, std::nullopt, ListedSets(*matrix), {}});
  }
  join_adjacency_matrices(file);
  if (over.counts_from_one) count_from_one(over, file);
}

}  // namespace

bool names_small_group(std::string_view text, std::int64_t order) {
  return text.starts_with("SmallGroup(") &&
         text.starts_with(fmt::format("SmallGroup({},", order)) &&
         text.find(')') + 1 == text.size();
}

std::string chosen_group(const std::set<std::string>& named, const RingNames& over,
                         RingFile& file) {
  std::string given = over.group ? over.group->name : "";
  if (named.contains(given)) return given;
  const std::string& name = *named.begin();
  if (named.size() > 1) {
    throw InputError(fmt::format(
        "its rings are over {} groups, from {} to {}; choose one by that name with --over",
        named.size(), quote(name), quote(*named.rbegin())));
  }
  if (over.names.empty() && is_numbered_as_cyclic(name)) return name;
  if (over.names.empty() || (name.starts_with("SmallGroup") && given.starts_with("SmallGroup"))) {
    throw InputError(fmt::format(
        "its rings are over {}; give that with --over, or as it was given when they were written",
        quote(name)));
  }
  // Another name may mean the same table. If not, that is the likely cause of any fault.
  if (over.group) file.name += fmt::format(", written over {}", quote(name));
  return name;
}

void refuse_nesting() {
  throw LimitError(fmt::format("brackets are nested past the limit of {} deep", deepest_nesting));
}

RingFile read_ring_file(ByteSource source, const std::string& name, std::int64_t max_rings,
                        const RingNames& over, bool takes_configurations) {
  RingFile file;
  file.name = name;
  file.takes_configurations = takes_configurations;
  file.max_rings = max_rings;
  with_context(name, [&] { read_rings(std::move(source), over, file); });
  return file;
}

}  // namespace slattice::io
