// The filter of `canon`: circulants in, canonical forms out, line for line.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "slattice/io/read/notation.hpp"
#include "slattice/io/read/text_input.hpp"
#include "slattice/io/write/format.hpp"

namespace slattice::app {

struct CanonOptions {
  io::BareSets bare;
  io::Format format = io::Format::text;
  bool unique = false;
};

struct CanonOutputs {
  std::function<void(std::string_view lines, std::int64_t lines_read)> write;
  std::function<void(std::int64_t line, const std::exception_ptr& error)> refuse;
  std::function<void(std::int64_t first_line, std::int64_t last_line)> skip_header;
};

/// Blank lines and # comments are passed over. So are lines of words before the first circulant,
/// which are reported as a header. Any other line that fails is refused, and the rest go on.
void filter_canonical(io::TextInput& input, const CanonOptions& options,
                      const CanonOutputs& outputs);

}  // namespace slattice::app
