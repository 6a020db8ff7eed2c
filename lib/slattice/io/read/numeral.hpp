// Whole numbers, in the spellings that people, spreadsheets and programs give them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "slattice/io/text.hpp"

namespace slattice::io {

/// Digits alone.
inline bool is_numeral(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

/// The value of a numeral. It stops growing at `most`, which the caller chooses past its limit.
inline std::int64_t value_up_to(std::int64_t most, std::string_view digits) {
  std::int64_t value = 0;
  for (const char digit : digits) value = std::min(most, value * 10 + (digit - '0'));
  return value;
}

/// "007" gives "7", and "000" gives "0".
std::string_view without_leading_zeros(std::string_view digits);

/// "13.0", as a spreadsheet saves it, and NumPy's "1.300e+01" give "13". Other text is unchanged.
/// So is "2.5e+02", whose last digit is not written, unless it may be rounded.
std::string as_whole_number(std::string_view text, bool may_be_rounded = false);

}  // namespace slattice::io
