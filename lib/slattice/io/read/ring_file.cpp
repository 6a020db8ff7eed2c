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

}  // namespace

void ListedSets::count(std::int64_t element, std::int64_t more) {
  if (element < 0) {
    throw InputError(fmt::format("the element {} is negative; elements run 0..n-1", element));
  }
  if (element > limits::rings.largest ||
      elements_ + more > std::int64_t{2} * limits::rings.largest) {
    throw LimitError(fmt::format("a ring is past the limit of n <= {}", limits::rings.largest));
  }
  elements_ += static_cast<int>(more);
  largest_ = std::max(largest_, static_cast<int>(element));
}

void ListedSets::add_element(std::int64_t element) {
  count(element, 1);
  tokens_.push_back(static_cast<std::int16_t>(element));
}

void ListedSets::add_range(std::int64_t first, std::int64_t last, std::int64_t step) {
  if (step == 0 || (last - first) % step != 0 || (last - first) / step < 0) {
    throw InputError(
        fmt::format("a range from {} does not reach {} in steps of {}", first, last, step));
  }
  const std::int64_t length = (last - first) / step + 1;
  count(first, 0);
  count(last, length);
  for (const std::int64_t token : {std::int64_t{range}, first, length == 1 ? 1 : step, length}) {
    tokens_.push_back(static_cast<std::int16_t>(token));
  }
}

BasicSets ListedSets::unfold() const {
  BasicSets sets;
  std::vector<int> set;
  for (std::size_t i = 0; i < tokens_.size(); ++i) {
    if (tokens_[i] == set_end) {
      sets.push_back(set);
      set.clear();
    } else if (tokens_[i] == range) {
      for (int k = 0; k < tokens_[i + 3]; ++k) set.push_back(tokens_[i + 1] + k * tokens_[i + 2]);
      i += 3;
    } else {
      set.push_back(tokens_[i]);
    }
  }
  return sets;
}

void RingFile::add(ListedRing ring) {
  if (std::ssize(rings) >= max_rings) {
    throw PastLimit(Limit::listed_rings,
                    fmt::format("the list is past the limit of {} rings", max_rings));
  }
  rings.push_back(std::move(ring));
}

void refuse_nesting() {
  throw LimitError(fmt::format("brackets are nested past the limit of {} deep", deepest_nesting));
}

RingFile read_ring_file(TextInput& input, std::int64_t max_rings) {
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

}  // namespace slattice::io
