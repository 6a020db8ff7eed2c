// Takes the typography out of a circulant, so that one small grammar reads every spelling.
#pragma once

#include <string>
#include <string_view>

namespace slattice::io {

/// Plain text without LaTeX and Markdown: "$C_{13}\langle 1,\pm 5\rangle$" gives "C_{13}<1,+-5>".
/// Commands that mean something else, such as \dots or \overline, stay and are then refused.
std::string without_markup(std::string_view text);

/// Whether the text starts with a cell such as #N/A or #REF!, which a spreadsheet saves where a
/// formula failed. A sentence, such as "#N/A means unknown", is none.
bool starts_with_failed_cell(std::string_view text);

/// Whether the text starts with a # that is no such cell.
bool is_comment(std::string_view text);

/// Whether the text has a bracket with which a ring could start.
bool may_hold_ring(std::string_view text);

/// Trimmed, and up to its comment.
std::string_view without_comment(std::string_view line);

/// Whether a line holds no data in any kind of file: it is empty, a # comment, an empty row, a
/// graph6 header, a Markdown fence, or a rule of a Markdown or LaTeX table.
bool is_blank(std::string_view line);

/// In lower case, without all but letters and digits: for the names of columns.
std::string simple_name(std::string_view name);

}  // namespace slattice::io
