#include "slattice/io/read/ring_tables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "slattice/base/arith/divisors.hpp"
#include "slattice/base/errors.hpp"
#include "slattice/base/values/given_group.hpp"
#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/lexer.hpp"
#include "slattice/io/read/source_code.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

struct RingRow {
  std::string ring;
  std::string group;  ///< empty if the row names none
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
    if (titles[i] == "basic_sets") row.ring = replaced(std::string(cells[i]), "\"\"", "\"");
  }
  if (!row.ring.starts_with('['))
    throw InputError("expected basic sets in [ ] at " + quote(row.ring));
  return row;
}

/// A row for each line.
std::vector<RingRow> rows_of_lines(const ByteSource& source,
                                   const std::function<RingRow(std::string_view)>& row_of) {
  TextInput input(source, Decoder::Mode::verbatim);
  std::vector<RingRow> rows;
  while (const std::optional<Lines> line = input.read_lines(1)) {
    rows.push_back(on_line(line->first, [&] { return row_of(line->text); }));
    rows.back().ring += '\n';
  }
  return rows;
}

/// Up to its first item. The list may be assigned to a name, or returned.
bool take_start_of_list(Lexer& code) {
  code.take_identifier();
  code.take(':');
  code.take('=');
  return code.take('[');
}

/// The values by name, of GAP's rec(a := 1) or JSON's {"a": 1}.
std::map<std::string, std::string_view> take_record(Lexer& list) {
  list.take_word("rec");
  const std::string_view text = list.rest();
  const std::size_t end = closing_bracket(text);
  if (end == std::string_view::npos)
    throw InputError("the file is cut short: its list of records is not closed");
  if (list.next() != '(' && list.next() != '{') list.fail("one record");
  std::map<std::string, std::string_view> fields;
  for (const std::string_view text_of_field : split_outside_brackets(text.substr(1, end - 1))) {
    Lexer field(text_of_field);
    field.take('"');
    const std::string name = field.take_identifier();
    field.take('"');
    field.expect(':');
    field.take('=');
    fields[name] = field.rest();
  }
  list = Lexer(trimmed(text.substr(end + 1)));
  return fields;
}

/// Whether it is a list of our records in GAP, or of any with names in JSON. JSON with numbers has
/// its own reader.
bool starts_with_records(std::string_view bytes) try {
  const std::string code = plain_text(code_of(memory_source(bytes)));
  Lexer list(trimmed(code));
  if (!take_start_of_list(list)) return false;
  const bool is_json = list.next() == '{';
  auto fields = take_record(list);
  const std::string_view sets = fields["basic_sets"];
  const auto is_matrix = [](const auto& field) {
    return simple_name(field.first).ends_with("matrix");
  };
  if (std::ranges::any_of(fields, is_matrix)) return false;
  if (!is_json) return sets.starts_with('[') && fields["group"].starts_with("\"SmallGroup(");
  // The trivial group has just the element "1".
  return sets.find('"') != std::string_view::npos &&
         (std::ranges::any_of(sets, is_letter) || fields["group"] == "\"SmallGroup(1,1)\"");
} catch (const InputError&) {
  return false;
}

/// A row for each record, with as many line ends as the record and the space before it.
std::vector<RingRow> rows_of_records(const ByteSource& source) {
  const std::string code = plain_text(code_of(source));
  Lexer list(trimmed(code));
  take_start_of_list(list);
  std::vector<RingRow> rows;
  for (const char* done = code.data(); !list.take(']');) {
    const std::string_view record = list.rest();
    auto fields = take_record(list);
    const std::string_view sets = fields["basic_sets"];
    const std::string group = unquoted(fields["group"]);
    if (sets.empty() || (!rows.empty() && group.empty() != rows.front().group.empty()))
      throw InputError("each record needs its basic sets, and all or none a group; see " +
                       quote(record));
    if (!list.take(',') && list.next() != ']' && !list.rest().empty())
      list.fail("a comma after one record");
    std::string ring(std::count(done, sets.data(), '\n'), '\n');
    rows.push_back({ring.append(sets), group});
    done = sets.data() + sets.size();
  }
  while (list.take(';')) {
  }
  if (!list.rest().empty()) list.fail("nothing after the records");
  return rows;
}

std::vector<RingRow> rows_in(const ByteSource& source, std::string_view start) {
  TextInput glance(memory_source(start), Decoder::Mode::verbatim);
  const std::string_view text = glance.peek(std::size_t{1} << 16U);
  if (text.find("# SmallGroup(") != std::string_view::npos &&
      text.find("⟩") != std::string_view::npos)
    return rows_of_lines(source, row_of_text);
  if (text.find("basic_sets") != std::string_view::npos && starts_with_records(text))
    return rows_of_records(source);
  const std::string header(content_of(text.substr(0, text.find('\n'))));
  if (header.find("basic_sets") == std::string::npos ||
      header.find_first_of(",;\t") == std::string::npos ||
      header.find_first_of("#/[{(:=") != std::string::npos)
    return {};
  return rows_of_lines(source, [&](std::string_view line) { return row_of_table(line, header); });
}

/// Whether the elements of the group are numbered as those of Z_n are.
bool is_numbered_as_cyclic(const std::string& name) {
  Lexer lexer(name);
  if (!lexer.take_word("smallgroup(")) return name.starts_with("Z_");
  const std::int64_t n = lexer.take_integer();
  return lexer.rest() == ",1)" && (n <= 4 || (n <= largest_group && is_prime(static_cast<int>(n))));
}

}  // namespace

std::optional<std::string> rings_in_table(const ByteSource& source, std::string_view start,
                                          const RingNames& over, RingFile& file) {
  const std::vector<RingRow> rows = rows_in(source, start);
  if (rows.empty()) return std::nullopt;
  std::set<std::string> named;
  for (const RingRow& row : rows) named.insert(row.group);
  named.erase("");
  const std::string chosen = named.empty() ? "" : chosen_group(named, over, file);
  std::string text;
  for (const RingRow& row : rows) {
    if (row.group.empty() || row.group == chosen) {
      text += row.ring;
    } else {
      text.append(std::ranges::count(row.ring, '\n'), '\n');
    }
  }
  return text;
}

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

}  // namespace slattice::io
