#include "slattice/io/read/scheme_fields.hpp"

#include <algorithm>

#include "slattice/io/read/decoder.hpp"
#include "slattice/io/read/numeral.hpp"

namespace slattice::io {

void SchemeFieldReader::add(std::string_view field, std::size_t depth, std::string_view text) {
  if (field == "fusions" && depth == 0) scheme_.name = text;
  if (field == "basis" && depth == 0) scheme_.is_central = text == "classes";
  if ((field != "matrix" && field != "constants") || !fault_.empty()) return;
  const std::string digits(without_leading_zeros(as_whole_number(trimmed(text))));
  const std::size_t longest = constant_.size() == 3 ? 40 : 4;
  if (depth != 2 || !is_numeral(digits) || digits.size() > longest) {
    fault_ =
        '"' + std::string(field) + "\" must hold rows of small whole numbers, not " + quote(text);
  } else if (field == "matrix") {
    matrix_.colours.push_back(static_cast<std::uint16_t>(std::stoi(digits)));
  } else {
    constant_.emplace_back(digits);
  }
}

void SchemeFieldReader::end_row(std::string_view field) {
  if (!fault_.empty()) return;
  if (field == "matrix") {
    if (++rows_ == 1) matrix_.n = static_cast<int>(matrix_.colours.size());
    if (matrix_.colours.size() != rows_ * matrix_.n)
      fault_ = "the rows of \"matrix\" differ in length";
  } else if (field == "constants" && constant_.size() == 4) {
    scheme_.constants.push_back({std::stoi(constant_[0]), std::stoi(constant_[1]),
                                 std::stoi(constant_[2]), Integer(constant_[3])});
    constant_.clear();
  } else if (field == "constants") {
    fault_ = "each row of \"constants\" must have four numbers";
  }
}

GivenScheme SchemeFieldReader::scheme() && {
  if (!fault_.empty()) throw InputError(fault_);
  if (rows_ != static_cast<std::size_t>(matrix_.n)) throw InputError("\"matrix\" is not square");
  if (has_matrix() == !scheme_.constants.empty())
    throw InputError(
        "a dataset of version 3 needs either the \"matrix\" or the \"constants\" of its scheme");
  scheme_.matrix = std::move(matrix_);
  return std::move(scheme_);
}

}  // namespace slattice::io
