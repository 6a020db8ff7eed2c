#include "slattice/io/read/label_grid.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <nlohmann/json.hpp>

#include "slattice/base/errors.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/base/values/given_group.hpp"
#include "slattice/io/greek.hpp"
#include "slattice/io/read/brackets.hpp"
#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/numeral.hpp"
#include "slattice/io/read/ring_file.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

constexpr std::size_t not_in_text = std::string_view::npos;
constexpr std::size_t longest_label = 1000;
/// This leaves room for titles, labels and extra columns around the largest group.
constexpr std::size_t longest_grid_side = largest_group + 64;

/// A separator that belongs to a label is replaced by its stand-in while the row is split. The
/// stand-ins are bytes that UTF-8 never uses.
constexpr std::string_view label_separators = " \t,;|&";
constexpr std::string_view label_stand_ins = "\xF8\xF9\xFA\xFB\xFC\xFD";

void translate_bytes(std::string& text, std::size_t begin, std::size_t end, std::string_view from,
                     std::string_view to) {
  for (std::size_t i = begin; i < end; ++i) {
    if (const std::size_t k = from.find(text[i]); k != not_in_text) text[i] = to[k];
  }
}

/// For a character that is not ASCII.
std::string in_plain_typography(char32_t c) {
  if (c >= U'\u2500' && c <= U'\u256C')  // These draw boxes.
    return c == U'\u2502' || c == U'\u2503' || c == U'\u2551' ? "|" : "-";
  const std::string character = in_utf8(c);
  std::string storage;
  const std::string_view plain = plain_view(character, storage);
  // Letters, superscripts and subscripts stay as the user wrote them.
  return plain.find_first_of("\x7F^_xZ") == not_in_text ? std::string(plain) : character;
}

/// The rows of the array, tabular or matrix in a LaTeX source, or else the text as it is.
std::string latex_rows(std::string text) {
  std::vector<std::string> bodies;
  for (std::size_t i = 0; bodies.size() < 2 && (i = text.find("\\begin{", i)) != not_in_text; ++i) {
    const std::string name =
        text.substr(i + 7, std::min<std::size_t>(text.find('}', i) - i - 7, 20));
    const bool has_columns = name == "array" || name == "tabular" || name == "longtable";
    if (!has_columns && !name.ends_with("matrix")) continue;
    const std::size_t end = text.find("\\end{" + name, i);
    if (end == not_in_text) throw InputError("the table is cut short");
    std::size_t begin = i + 8 + name.size();
    if (has_columns) begin = std::min(text.find('{', begin), end);
    for (int depth = 0; has_columns && begin < end;) {
      depth += static_cast<int>(text[begin] == '{') - static_cast<int>(text[begin] == '}');
      ++begin;
      if (depth == 0) break;
    }
    bodies.push_back(text.substr(begin, end - begin));
  }
  if (bodies.size() > 1) throw InputError("the file has several LaTeX tables; keep one of them");
  if (!bodies.empty()) {
    text = std::move(bodies[0]);
    if (text.find("\\\\") != not_in_text) std::ranges::replace(text, '\n', ' ');
    text = replaced(std::move(text), "\\\\", "\n");
  }
  for (const char* rule : {"\\hline", "\\toprule", "\\midrule", "\\bottomrule"})
    text = replaced(std::move(text), rule, "");
  return text;
}

/// Hides the separators within brackets, as in (a, b), and cuts off a # comment. Where any
/// separator may part the cells, all of them become spaces.
std::string prepared_row(std::string_view line, char separator) {
  const bool keeps_quotes = separator != LabelGrid::any_separator_or_quote;
  const bool is_any = separator == LabelGrid::any_separator || !keeps_quotes;
  std::string row(line);
  row = replaced(std::move(row), "<identity> of ...", "<identity>\xF8of\xF8...");
  std::vector<std::size_t> open;
  for (std::size_t i = 0; (i = row.find_first_of("\"#([{)]}", i)) != not_in_text; ++i) {
    const char c = row[i];
    if (c == '"') {
      const std::size_t closing = row.find('"', i + 1);
      if (!keeps_quotes || closing == not_in_text) continue;
      translate_bytes(row, i, closing, label_separators, label_stand_ins);
      i = closing;
    } else if (c == '#') {
      if ((is_any || (i > 0 && row[i - 1] == ' ')) && is_comment(std::string_view(row).substr(i)))
        row.resize(i);
    } else if (c == '(' || c == '[' || c == '{') {
      open.push_back(i);
      if (std::ssize(open) > deepest_nesting) refuse_nesting();
    } else if (!open.empty()) {
      translate_bytes(row, open.back(), i, label_separators, label_stand_ins);
      open.pop_back();
    }
  }
  if (is_any) {
    row = replaced(std::move(row), " \\\\", " ");
    translate_bytes(row, 0, row.size(), keeps_quotes ? ",;|&\n" : ",;|&\n\"\\", "       ");
  }
  return row;
}

std::string label_without_markup(std::string label) {
  const bool has_font = label.find("\\math") != not_in_text ||
                        label.find("\\text") != not_in_text || label.find("\\bf") != not_in_text;
  if (label.starts_with('\'')) {  // This is a quote, whereas a' is a name of its own.
    label.erase(0, 1);
    if (label.ends_with('\'')) label.pop_back();
  }
  label = replaced(std::move(label), "\"\"", "\"");
  label = replaced(std::move(label), "\\bf ", "");
  for (unsigned k = 0; k < greek_letters.size(); ++k) {
    const std::string letter = in_utf8(U'α' + k);
    label = replaced(std::move(label), fmt::format("\\{} ", greek_letters[k]), letter);
    label = replaced(std::move(label), fmt::format("\\{}", greek_letters[k]), letter);
  }
  // Markup comes in pairs, so a lone sign belongs to the name.
  const bool has_lone_sign =
      std::ranges::count(label, '$') % 2 + std::ranges::count(label, '`') % 2 > 0;
  if (std::string plain = without_markup(label); !plain.empty() && !has_lone_sign)
    label = std::move(plain);
  if (has_font && label.starts_with('{') && label.ends_with('}'))
    label = label.substr(1, label.size() - 2);
  for (std::size_t i = 0; i + 3 < label.size(); ++i) {  // a^{2} is a^2.
    if ((label[i] == '^' || label[i] == '_') && label[i + 1] == '{' && label[i + 3] == '}')
      label.erase(i + 3, 1).erase(i + 1, 1);
  }
  const std::string whole =
      as_whole_number(label, true);  // a label need only differ from the others
  return is_number_label(whole.substr(whole.starts_with('-') ? 1 : 0)) ? whole : label;
}

bool has_nested_lists(std::string_view text) {
  for (std::size_t i = 0; (i = text.find_first_of("[{", i)) != std::string_view::npos; ++i) {
    const std::size_t next = text.find_first_not_of(" \t\n", i + 1);
    if (next != std::string_view::npos && text[next] == text[i]) return true;
  }
  return false;
}

}  // namespace

bool is_number_label(std::string_view label) {
  return is_numeral(label) && label.size() < 9;
}

std::string table_text(ByteSource source) {
  TextInput input(std::move(source), Decoder::Mode::verbatim);
  std::string_view rest = input.peek(longest_table_text);
  if (rest.size() == longest_table_text) {
    // A saved lattice may be longer, but it has its table at the start.
    if (rest.find("\"table\":") == not_in_text && rest.find("table :=") == not_in_text)
      throw LimitError("the table is past the limit of 512 MiB");
  }
  const bool is_latex = rest.find("\\begin{") != not_in_text;
  std::string text;
  while (!rest.empty()) {
    const char c = rest.front();
    if (static_cast<unsigned char>(c) >= 0x80) {
      text += in_plain_typography(take_character(rest));
    } else if (is_latex && c == '%' && !text.ends_with('\\')) {
      rest.remove_prefix(std::min(rest.find('\n'), rest.size()));
    } else {
      if (c != '\r' && c != '\x1A') text += c == '\f' ? ' ' : c;
      rest.remove_prefix(1);
    }
  }
  text = latex_rows(std::move(text));
  std::string lines;
  for (rest = text; !rest.empty();) {
    const std::string_view line = take_line(rest);
    if (!is_blank(trimmed(line))) lines.append(content_of(line)).append("\n");
  }
  return lines;
}

std::string LabelGrid::separators_of(std::string_view text) {
  const bool is_nested = has_nested_lists(text);
  std::string choices = is_nested ? "[" : "";
  for (const char c : std::string_view("&\t|;,")) {
    if (text.find(c) != std::string_view::npos) choices += c;
  }
  choices += any_separator;
  if (text.find_first_of("\"\\") != std::string_view::npos) choices += any_separator_or_quote;
  // One bracket alone, as in a title, is no list of rows.
  const auto lists = std::ranges::count(text, '[') + std::ranges::count(text, '{');
  if (!is_nested && lists > (std::ranges::count(text, '\n') > 1 ? 1 : 0)) choices += '[';
  return choices;
}

LabelGrid::LabelGrid(std::string_view text, char separator) {
  separator == '[' ? void(add_lists(text)) : add_lines(text, separator);
}

int LabelGrid::number_of(std::string_view cell, bool has_escapes) {
  std::string label(cell);
  if (const auto known = by_cell_.find(label); known != by_cell_.end()) return known->second;
  translate_bytes(label, 0, label.size(), label_stand_ins, label_separators);
  if (label.size() > longest_label)
    throw InputError(
        fmt::format("the cell {} is past the limit of {} bytes", quote(label), longest_label));
  if (by_cell_.size() > 16 * longest_grid_side)
    throw InputError("the table has too many different entries");
  // A string in a list is a name as it stands.
  const auto string =
      has_escapes ? nlohmann::json::parse('"' + label + '"', nullptr, false) : nlohmann::json();
  label = trimmed(string.is_string() ? string.get_ref<const std::string&>() : label);
  if (std::string plain = label_without_markup(label);
      !string.is_string() || is_number_label(plain))
    label = std::move(plain);
  // Two spellings are one label if they differ only in typography or in a space after a comma.
  std::string key;
  Decoder(Decoder::Mode::spelled).decode("    " + label, true, key);
  key = replaced(std::move(key), ", ", ",");
  const auto [entry, is_new] = by_label_.try_emplace(key.substr(4), labels.size());
  if (is_new) labels.push_back(label);
  return by_cell_[std::string(cell)] = entry->second;
}

void LabelGrid::add_row(std::string_view line, char separator, bool has_escapes) {
  checkpoint();
  const std::string row = prepared_row(line, separator);
  std::vector<std::string_view> cells;
  split_cells(row, separator == any_separator_or_quote ? any_separator : separator, cells);
  if (cells.size() > longest_grid_side) refuse_group_order();
  if (rows.size() > longest_grid_side)
    throw InputError(fmt::format("the table has more than {} rows", largest_group));
  Row numbers;
  numbers.reserve(cells.size());
  for (const std::string_view cell : cells)
    numbers.push_back(
        number_of(cell, has_escapes && cell.data() > row.data() && *(cell.data() - 1) == '"'));
  if (std::ranges::count(numbers, blank) < std::ssize(numbers)) rows.push_back(std::move(numbers));
}

void LabelGrid::add_lines(std::string_view text, char separator) {
  while (!text.empty()) add_row(take_line(text), separator, false);
}

void LabelGrid::add_list(std::string_view list) {
  std::string row;
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (list[i] == '#') {
      i = std::min(list.find('\n', i), list.size());
      row += ' ';
      continue;
    }
    const std::size_t end = list[i] == '"' ? end_of_string(list, i) : i;
    row += list.substr(i, end - i + 1);
    i = end;
  }
  // The reader of cells knows no backslash, so escapes that could mislead it are spelled out.
  row = replaced(std::move(row), "\\\\", "\\u005C");
  row = replaced(std::move(row), "\\\"", "\\u0022");
  const std::size_t dots = row.find("..");
  if (dots != not_in_text &&
      row.find_first_of("\"'<") == not_in_text) {  // This is a range of GAP's.
    const std::string first(trimmed(std::string_view(row).substr(0, dots)));
    const std::string last(trimmed(std::string_view(row).substr(dots + 2)));
    if (!is_number_label(first) || !is_number_label(last))
      throw InputError("expected a range such as 1 .. 4 at " + quote(row));
    if (std::stoi(last) - std::stoi(first) > largest_group) refuse_group_order();
    row.clear();
    for (int x = std::stoi(first); x <= std::stoi(last); ++x) row += std::to_string(x) + ' ';
  }
  add_row(row, any_separator, true);
}

std::string_view LabelGrid::add_lists(std::string_view text, bool only_one) {
  int depth = 0;
  std::size_t opening = not_in_text;
  for (std::size_t i = 0; (i = text.find_first_of("[{]}\"#", i)) != not_in_text; ++i) {
    if (text[i] == '#') {
      i = std::min(text.find('\n', i), text.size());
    } else if (text[i] == '"') {
      if (depth > 0) i = end_of_string(text, i);
    } else if (text[i] == '[' || text[i] == '{') {
      if (++depth > deepest_nesting) refuse_nesting();
      opening = i;
    } else if (depth > 0) {
      const bool is_row = opening != not_in_text;
      if (is_row) add_list(text.substr(opening + 1, i - opening - 1));
      opening = not_in_text;
      if (--depth == 0 && (only_one || !is_row)) return text.substr(0, i);
    }
  }
  if (depth != 0) throw InputError("the table is cut short");
  return text;
}

}  // namespace slattice::io
