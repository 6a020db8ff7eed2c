#include "slattice/io/read/numeral.hpp"

namespace slattice::io {

std::string_view without_leading_zeros(std::string_view digits) {
  while (digits.size() > 1 && digits[0] == '0') digits.remove_prefix(1);
  return digits;
}

std::string as_whole_number(std::string_view text, bool may_be_rounded) {
  constexpr int largest_exponent = 9;
  const auto is_zero_from = [](std::string_view digits, std::size_t start) {
    return digits.find_first_not_of('0', start) == std::string_view::npos;
  };
  const std::size_t mark = std::min(text.find("e+"), text.find("E+"));
  const std::size_t point = std::min(text.find('.'), mark);
  if (mark == std::string_view::npos)
    return std::string(is_zero_from(text, point + 1) ? text.substr(0, point) : text);

  std::string digits(text.substr(0, mark));
  digits.erase(point, 1);
  const std::string_view exponent = text.substr(mark + 2);
  if (!is_numeral(digits) || !is_numeral(exponent)) return std::string(text);
  const std::int64_t shift = value_up_to(largest_exponent + 1, exponent);
  if (shift > largest_exponent || !is_zero_from(digits, point + shift)) return std::string(text);
  if (point + shift > digits.size() && !may_be_rounded) return std::string(text);
  digits.resize(point + shift, '0');
  return std::string(without_leading_zeros(digits));
}

}  // namespace slattice::io
