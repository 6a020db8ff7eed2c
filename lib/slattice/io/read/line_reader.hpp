// The lines of a text, with a look ahead. It reads no further than it is asked to.
#pragma once

#include <deque>
#include <optional>

#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/spelling.hpp"
#include "slattice/io/read/text_input.hpp"

namespace slattice::io {

class LineReader {
 public:
  explicit LineReader(TextInput& input) : input_(input) {}

  /// The line that is `ahead` lines from the next, with its line end; null past the last.
  const Lines* peek(std::size_t ahead = 0) {
    while (waiting_.size() <= ahead) {
      std::optional<Lines> line = input_.read_lines(1);
      if (!line) return nullptr;
      waiting_.push_back(std::move(*line));
    }
    return &waiting_[ahead];
  }

  bool has(std::size_t ahead) { return peek(ahead) != nullptr; }
  /// As content_of() gives it; empty past the last.
  std::string_view content(std::size_t ahead) {
    return has(ahead) ? content_of(peek(ahead)->text) : "";
  }
  /// The place of the first line from there on that is not blank, or else of the end.
  std::size_t filled_from(std::size_t ahead) {
    while (has(ahead) && is_blank(content(ahead))) ++ahead;
    return ahead;
  }

  /// From one to `most` lines.
  std::optional<Lines> take(std::size_t most = 1) {
    if (waiting_.empty()) return input_.read_lines(most);
    Lines line = std::move(waiting_.front());
    waiting_.pop_front();
    return line;
  }

 private:
  TextInput& input_;
  std::deque<Lines> waiting_;
};

}  // namespace slattice::io
