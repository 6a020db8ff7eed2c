#include "slattice/io/read/ring_file.hpp"

#include <fmt/format.h>

#include "slattice/base/limits.hpp"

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

RingFile read_rings(TextInput& input, std::int64_t max_rings) {
  RingFile file;
  file.max_rings = max_rings;
  const bool is_object = starts_like_object(input);
  if (input.peek(1).empty()) throw InputError("the file is empty");
  try {
    (is_object ? read_json_rings : read_bracketed_rings)(input, file);
  } catch (const Error&) {
    rethrow_in_context(fmt::format("line {}", input.line()));
  }
  if (file.rings.empty()) throw InputError("the file lists no rings");
  return file;
}

}  // namespace

void refuse_nesting() {
  throw LimitError(fmt::format("brackets are nested past the limit of {} deep", deepest_nesting));
}

RingFile read_ring_file(ByteSource source, const std::string& name, std::int64_t max_rings) {
  TextInput input(std::move(source));
  RingFile file = with_context(name, [&] { return read_rings(input, max_rings); });
  file.name = name;
  return file;
}

RingFile load_ring_file(const std::string& path, std::int64_t max_rings) {
  return read_ring_file(file_source(path, largest_dataset_gibibytes), source_name(path), max_rings);
}

}  // namespace slattice::io
