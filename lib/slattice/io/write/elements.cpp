#include "slattice/io/write/elements.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/io/write/names.hpp"

namespace slattice::io {

std::string word_latex(const std::string& word) {
  constexpr std::string_view digits = "0123456789";
  const auto end_of_digits = [&](std::size_t at) {
    return std::min(word.find_first_not_of(digits, at), word.size());
  };
  std::string math;
  for (std::size_t at = 0; at < word.size();) {
    const unsigned char c = word[at++];
    const std::size_t end = end_of_digits(c == '^' && word[at] == '-' ? at + 1 : at);

    if (c == '^' && end > at && is_digit(word[end - 1]) && word[end] != '^') {
      math += "^{" + word.substr(at, end - at) + '}';
      at = end;
    } else if (is_letter(c) && end > at) {
      math += fmt::format("{}_{{{}}}", static_cast<char>(c), word.substr(at, end - at));
      at = end;
    } else if (c == '*' && at > 1 && is_letter(word[at])) {
      math += ' ';
    } else if (is_letter(c) || std::string_view("0123456789(),= ").find(static_cast<char>(c)) !=
                                   std::string_view::npos) {
      math += static_cast<char>(c);
    } else {
      return "\\mbox{" + latex_text(word) + '}';
    }
  }
  return math;
}

std::string ElementWriter::element(int x) const {
  if (names_.empty()) return std::to_string(x);
  return is_latex_ ? word_latex(names_[x]) : written_name(names_[x]);
}

std::string ElementWriter::joined(const std::vector<std::string>& items) const {
  return fmt::format("{}", fmt::join(items, is_latex_ ? ",\\allowbreak " : ", "));
}

std::string ElementWriter::list(const std::vector<int>& elements) const {
  std::vector<std::string> items(elements.size());
  std::ranges::transform(elements, items.begin(), [&](int x) { return element(x); });
  return joined(items);
}

std::string ElementWriter::set(const std::vector<int>& elements) const {
  return is_latex_ ? "\\{" + list(elements) + "\\}" : '{' + list(elements) + '}';
}

std::string ElementWriter::sets(const BasicSets& all) const {
  std::vector<std::string> items(all.size());
  std::ranges::transform(all, items.begin(),
                         [&](const std::vector<int>& each) { return set(each); });
  return joined(items);
}

std::string ElementWriter::subgroup(const std::vector<int>& generators) const {
  return is_latex_ ? "\\langle " + list(generators) + "\\rangle" : '<' + list(generators) + '>';
}

std::string ElementWriter::map(const std::vector<int>& from, const std::vector<int>& to) const {
  std::vector<std::string> items;
  items.reserve(from.size());
  for (std::size_t i = 0; i < from.size(); ++i)
    items.push_back(element(from[i]) + (is_latex_ ? " \\mapsto " : " -> ") + element(to[i]));
  return joined(items);
}

}  // namespace slattice::io
