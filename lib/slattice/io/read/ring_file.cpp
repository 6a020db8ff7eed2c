#include "slattice/io/read/ring_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/base/limits.hpp"
#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/lexer.hpp"
#include "slattice/io/read/matrix.hpp"
#include "slattice/io/read/number_grid.hpp"
#include "slattice/io/read/ring_tables.hpp"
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
    if (line.find_first_not_of(is_digit(line[0]) ? "0123456789 \t,;.\"eE+"
                                                 : "0123456789 \t,;.\"") == std::string_view::npos)
      return true;
  }
  return false;
}

/// Relation matrices without brackets, one after another.
void read_bare_matrices(TextInput& input, RingFile& file) {
  LineReader lines(input);
  MatrixReader reader(lines, false);
  on_line_of(reader, [&] {
    for (std::vector<int> row = reader.first_row(); !row.empty(); row = reader.first_row()) {
      if (row.size() == 1 && row[0] > 1 && lines.has(0)) {  // a size above the matrix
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
  });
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
  while (!line.empty()) {
    const char32_t character = take_character(line);
    bytes += character <= 0xFF ? static_cast<char>(character) : ' ';  // which is no relation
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
    std::string_view ahead = input.peek(80);
    if (ahead.starts_with("```") && !may_hold_ring(take_line(ahead)))
      input.read_lines(1);  // a Markdown fence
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

void read_rings(ByteSource source, const RingNames& over, RingFile& file) {
  std::shared_ptr<const FileStart> start = look_at_start(source);
  if (std::optional<std::string> rings = rings_in_table(source, start->bytes, over, file)) {
    source = owning_source(std::move(*rings));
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
    const auto matrices =
        start->is_whole ? matrices_in(start->bytes) : std::vector<DressedMatrix>();
    if (matrices.empty() && over.names.empty()) refuse_names(start->bytes);
    // A scheme has one number all along its diagonal.
    const auto may_be_scheme = [](const DressedMatrix& each) {
      return each.rows[0][0] == each.rows[1][1];
    };
    if (matrices.empty() ||
        (!file.takes_configurations && !std::ranges::all_of(matrices, may_be_scheme)))
      throw;
    file = empty;
    for (const DressedMatrix& each : matrices)
      file.add({each.lines.first, std::nullopt, ListedSets(each.rows), {}});
  }
  join_adjacency_matrices(file);
  if (over.counts_from_one) count_from_one(over, file);
}

}  // namespace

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
