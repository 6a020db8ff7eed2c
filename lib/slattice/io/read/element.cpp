#include "slattice/io/read/element.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>

#include "slattice/io/read/brackets.hpp"
#include "slattice/io/read/decoder.hpp"
#include "slattice/io/read/permutations.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

constexpr std::size_t longest_word = 400;
constexpr int deepest_word = 4;

/// A name that two elements share stands for neither.
constexpr int shared_name = -1;

/// Without spaces, but for those that part the points of a cycle, which become commas.
std::string unspaced(std::string_view text) {
  std::string result;
  bool after_space = false;
  for (const char c : text) {
    if (after_space && is_digit(c) && !result.empty() && is_digit(result.back())) result += ',';
    after_space = is_space(c);
    if (!after_space) result += c;
  }
  return result;
}

std::optional<int> integer_in(std::string_view text) {
  int value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(value)
                                                                  : std::nullopt;
}

/// Disjoint cycles as the names have them: each from its least point, and in the order of those.
std::string name_of_cycles(Cycles cycles) {
  std::erase_if(cycles, [](const std::vector<int>& cycle) { return cycle.size() < 2; });
  for (std::vector<int>& cycle : cycles)
    std::rotate(cycle.begin(), std::ranges::min_element(cycle), cycle.end());
  std::ranges::sort(cycles);
  std::string name;
  for (const std::vector<int>& cycle : cycles) name += fmt::format("({})", fmt::join(cycle, ","));
  return name.empty() ? "()" : name;
}

std::optional<std::string> in_normal_form(std::string_view text) {
  std::vector<std::vector<int>> cycles;
  while (!text.empty()) {
    const std::size_t end = text.find(')');
    if (text[0] != '(' || end == std::string_view::npos) return std::nullopt;
    std::vector<int> cycle;
    for (const std::string_view word : split_outside_brackets(text.substr(1, end - 1))) {
      if (!integer_in(word)) return std::nullopt;
      cycle.push_back(*integer_in(word));
    }
    // A fixed point may be written out, but (12) is short for (1,2) in many books.
    if (cycle.size() == 1 && end > 2) return std::nullopt;
    cycles.push_back(cycle);
    text.remove_prefix(end + 1);
  }
  return name_of_cycles(std::move(cycles));
}

/// The least and the largest number in these names.
std::pair<int, int> range_of_points(std::span<const std::string> names) {
  std::pair range{INT_MAX, 0};
  for (const std::string& name : names) {
    for (Lexer lexer(name); lexer.take('(');) {
      for (const int point : take_points(lexer, ')'))
        range = {std::min(range.first, point), std::max(range.second, point)};
    }
  }
  return range;
}

/// Takes "^-1" or "^{12}" off the front. The exponent is 1 if there is none.
int take_exponent(std::string_view& text) {
  if (!text.starts_with('^')) return 1;
  const std::size_t start = text.starts_with("^{") || text.starts_with("^(") ? 2 : 1;
  const std::size_t end = std::min(text.find_first_not_of("0123456789", start + 1), text.size());
  const std::optional<int> exponent =
      start < text.size() ? integer_in(text.substr(start, end - start)) : std::nullopt;
  if (!exponent || (start == 2 && end == text.size())) return 1;
  text.remove_prefix(end + start - 1);
  return *exponent;
}

bool is_balanced(std::string_view word) {
  int open = 0;
  for (const char c : word) {
    if ((open += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0)) < 0) return false;
  }
  return open == 0 && !word.empty();
}

/// As in (1,0)(0,1).
bool has_adjacent_brackets(std::string_view word) {
  for (std::size_t end = 1; end < word.size(); ++end) {
    if (word.substr(end - 1, 2) == ")(" && is_balanced(word.substr(0, end))) return true;
  }
  return false;
}

bool is_bracketed(std::string_view text) {
  return text.size() > 2 && text.front() == '(' && text.back() == ')';
}

}  // namespace

ElementReader::ElementReader(const NamedGroup& group) : group_(group) {
  const std::string identity = unspaced(group.elements[0]);
  const auto places = [](std::string_view name) {
    return is_bracketed(name) ? split_outside_brackets(name.substr(1, name.size() - 2))
                              : std::vector<std::string_view>();
  };
  const std::vector<std::string_view> ones = places(identity);
  const std::string last = unspaced(group.elements.back());
  has_permutations_ = ones.empty() && in_normal_form(last) == last;
  if (has_permutations_ && identity != "()") names_.emplace("()", 0);
  components_.resize(ones.size());
  for (int x = 0; x < group.table.order(); ++x) {
    if (const auto [place, is_new] = exact_names_.try_emplace(group.elements[x], x); !is_new)
      place->second = shared_name;
    const std::string name = unspaced(group.elements[x]);
    if (const auto [place, is_new] = names_.try_emplace(name, x); !is_new)
      place->second = shared_name;
    const std::vector<std::string_view> parts = places(name);
    for (std::size_t i = 0; i < ones.size() && parts.size() == ones.size(); ++i) {
      std::vector<std::string_view> others = parts;
      others[i] = ones[i];
      if (others == ones) components_[i].emplace(parts[i], x);
    }
  }
}

// The product of the places is trusted only if its own name has those places.
std::optional<int> ElementReader::of_tuple(std::string_view tuple, int depth) const {
  const std::vector<std::string_view> parts =
      split_outside_brackets(tuple.substr(1, tuple.size() - 2));
  if (parts.size() != components_.size() || parts.size() < 2) return std::nullopt;
  std::vector<std::string_view> places;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const std::vector<int> found = readings(parts[i], components_[i], depth + 1);
    const auto name = std::ranges::find_if(
        components_[i], [&](const auto& entry) { return found == std::vector{entry.second}; });
    if (name == components_[i].end()) return std::nullopt;
    places.emplace_back(name->first);
  }
  const auto found = names_.find(fmt::format("({})", fmt::join(places, ",")));
  return found == names_.end() || found->second == shared_name ? std::nullopt
                                                               : std::optional(found->second);
}

std::vector<int> ElementReader::of_factor(std::string_view factor, const Names& names,
                                          int depth) const {
  // Digits run together, and a name such as r^2*s would take the exponent of its last letter.
  if (factor.find_first_of("*^") == std::string_view::npos && !is_digit(factor[0])) {
    if (const auto found = names.find(factor); found != names.end() && found->second != shared_name)
      return {found->second};
  }
  if (!is_bracketed(factor)) return {};
  if (const std::optional<std::string> cycles = in_normal_form(factor);
      cycles && names.contains("()")) {
    const auto found = names.find(*cycles);
    return found == names.end() ? std::vector<int>() : std::vector{found->second};
  }
  if (const std::optional<int> element = &names == &names_ ? of_tuple(factor, depth) : std::nullopt)
    return {*element};
  return readings(factor.substr(1, factor.size() - 2), names, depth + 1);
}

/// Takes an exponent and a sign of multiplication off the front of `rest`, and gives that power.
int ElementReader::take_power(int base, std::string_view& rest) const {
  const std::vector<int> powers = group_.table.powers(base);
  const int power =
      powers[(take_exponent(rest) % std::ssize(powers) + powers.size()) % powers.size()];
  if (rest.size() > 1 && rest[0] == '*') rest.remove_prefix(1);
  return power;
}

std::vector<int> ElementReader::readings(std::string_view word, const Names& names,
                                         int depth) const {
  const GroupTable& table = group_.table;
  if (const auto found = names.find(word); found != names.end()) return {found->second};
  if (const auto found = word.starts_with('-') ? names.find(word.substr(1)) : names.end();
      found != names.end() && found->second != shared_name &&
      (table.is_abelian() || &names != &names_) && names.contains("0"))
    return {table.inverse(found->second)};
  return depth > deepest_word || !is_balanced(word) ? std::vector<int>()
                                                    : products(word, names, depth);
}

std::vector<int> ElementReader::products(std::string_view word, const Names& names,
                                         int depth) const {
  const GroupTable& table = group_.table;
  // For each place in the word, the elements that the text before it can mean.
  std::vector<std::vector<int>> before(word.size() + 1);
  before[0] = {0};
  for (std::size_t start = 0; start < word.size(); ++start) {
    for (std::size_t end = start + 1; end <= word.size() && !before[start].empty(); ++end) {
      for (const int factor : of_factor(word.substr(start, end - start), names, depth)) {
        if (factor == shared_name) continue;
        std::string_view rest = word.substr(end);
        const int power = take_power(factor, rest);
        std::vector<int>& after = before[word.size() - rest.size()];
        for (const int x : before[start]) {
          if (after.size() < 2 && std::ranges::count(after, table.product(x, power)) == 0)
            after.push_back(table.product(x, power));
        }
      }
    }
  }
  return before.back();
}

// A list of images that counts from 0 is moved up by one if the group's points count from 1, and
// the other way round.
std::string ElementReader::list_as_name(std::string_view list) const {
  const std::string_view inner = list.substr(1, list.size() - 2);
  if (components_.size() > 1) return fmt::format("({})", inner);
  if (!has_permutations_ || inner.find_first_not_of("0123456789,") != std::string_view::npos)
    return std::string(list);
  Lexer lexer(list.substr(1));
  const std::vector<int> images = take_points(lexer, ']');
  std::optional<Cycles> cycles = cycles_of_images(images);
  if (!cycles) return std::string(list);
  const auto [least, largest] = range_of_points(group_.elements);
  const int first = std::ranges::min(images);
  const int shift = least < first                                              ? -1
                    : first == 0 && least > 0 && largest == std::ssize(images) ? 1
                                                                               : 0;
  for (std::vector<int>& cycle : *cycles) {
    for (int& point : cycle) point += shift;
  }
  return name_of_cycles(std::move(*cycles));
}

int ElementReader::number_of(std::string_view text) const {
  for (const std::string& name : {std::string(text), unquoted(text)}) {
    if (const auto found = exact_names_.find(name);
        found != exact_names_.end() && found->second != shared_name)
      return found->second;
  }
  std::string word = unspaced(unquoted(text));
  if (!names_.contains(word) && word.size() > longest_word)
    throw LimitError(fmt::format("a word is past the limit of {} characters", longest_word));
  if (!names_.contains(word) && word.starts_with('[') && word.ends_with(']'))
    word = list_as_name(word);
  if (components_.size() > 1 && !names_.contains(word) && has_adjacent_brackets(word))
    throw InputError(quote(text) + " needs a comma between its tuples, or * for their product");
  std::vector<int> found = readings(word, names_, 0);
  if (found.empty()) found = readings(word = unspaced(without_markup(plain_text(text))), names_, 0);
  if (found == std::vector{shared_name})
    throw InputError(quote(text) + " is the name of several elements; give its number");
  if (found.size() > 1) {
    throw InputError(
        fmt::format("{} can be read as {} or as {}; part its factors with * and brackets",
                    quote(text), group_.elements[found[0]], group_.elements[found[1]]));
  }
  if (!found.empty()) return found[0];
  if (is_number(word)) return std::stoi(word);
  throw InputError(fmt::format("{} is no element of {}, whose elements are written like {}",
                               quote(text), group_.name, quote(group_.elements.back())));
}

bool ElementReader::is_number(std::string_view text) const {
  const int number = integer_in(text).value_or(-1);
  // Beside labels that are numbers themselves, any other number is more likely a slip.
  return number >= 0 && number < group_.table.order() && text == std::to_string(number) &&
         !names_.contains(text) && !std::ranges::all_of(names_, [](const auto& entry) {
           return integer_in(entry.first).has_value();
         });
}

bool ElementReader::may_be_tuple(std::string_view text) const {
  return text.size() > 1 && text.size() == components_.size() &&
         std::ranges::all_of(text, is_digit) &&
         names_.contains(fmt::format("({})", fmt::join(text, ",")));
}

}  // namespace slattice::io
