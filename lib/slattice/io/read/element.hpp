// The elements of a group as users write them: by name, as a word in named elements, or by number.
//
// A name comes first, so a table's own labels win over numbers. A permutation may start its cycles
// anywhere or be a list of images, and each place of a tuple may hold a word of its own. A word
// that can be cut into names in two ways, with different results, is refused.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "slattice/base/values/given_group.hpp"

namespace slattice::io {

class ElementReader {
 public:
  /// The group must outlive this.
  explicit ElementReader(const NamedGroup& group);

  /// Throws an InputError that names the text.
  [[nodiscard]] int number_of(std::string_view text) const;

  /// Whether the text is read as the number of an element, since it is no element's name.
  [[nodiscard]] bool is_number(std::string_view text) const;

  /// Whether the text, such as 10, is no name, but has one digit for each place of a tuple.
  [[nodiscard]] bool may_be_tuple(std::string_view text) const;

 private:
  using Names = std::map<std::string, int, std::less<>>;

  [[nodiscard]] std::vector<int> readings(std::string_view word, const Names& names,
                                          int depth) const;
  [[nodiscard]] std::vector<int> products(std::string_view word, const Names& names,
                                          int depth) const;
  int take_power(int base, std::string_view& rest) const;
  [[nodiscard]] std::vector<int> of_factor(std::string_view factor, const Names& names,
                                           int depth) const;
  [[nodiscard]] std::optional<int> of_tuple(std::string_view tuple, int depth) const;
  [[nodiscard]] std::string list_as_name(std::string_view list) const;

  const NamedGroup& group_;
  bool has_permutations_ = false;
  Names exact_names_;
  Names names_;                    // without spaces
  std::vector<Names> components_;  // of a direct product: the names in each place of a tuple
};

}  // namespace slattice::io
