#include "slattice/io/read/cayley.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "slattice/base/values/digraph.hpp"
#include "slattice/io/read/brackets.hpp"
#include "slattice/io/read/colours.hpp"
#include "slattice/io/read/element.hpp"
#include "slattice/io/read/graph6.hpp"
#include "slattice/io/read/label_grid.hpp"
#include "slattice/io/read/named.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

struct Written {
  std::string_view group;  // empty if the set stands alone
  std::string_view set;    // or several in braces, with commas between
  std::string_view rest;
};

/// The two arguments of Cay(G,S). The group may have commas of its own.
std::optional<Written> arguments_of(std::string_view text) {
  const bool is_quoted = text.starts_with('"');
  Lexer lexer(text.substr(is_quoted ? 1 : 0));
  if (!(lexer.take_word("cayley") || lexer.take_word("cay")) || lexer.next() != '(')
    return std::nullopt;
  text = lexer.rest();
  const std::size_t end = closing_bracket(text);
  if (end == std::string_view::npos) return std::nullopt;
  std::vector<std::string_view> parts = split_outside_brackets(text.substr(1, end - 1), ';');
  if (parts.size() != 2 || parts[1].find_first_of("{[") != 0)
    parts = split_outside_brackets(text.substr(1, end - 1));
  if (parts.size() < 2 || parts.front().empty() || parts.back().empty()) return std::nullopt;
  auto first = parts.end() - 1;
  while (first - 1 != parts.begin() && first->starts_with('{') && (first - 1)->starts_with('{'))
    --first;
  const std::string_view sets(first->begin(), parts.back().end());
  const std::string_view group = trimmed(text.substr(1, sets.data() - text.data() - 1));
  std::string_view rest = text.substr(end + 1);
  if (is_quoted && rest.starts_with('"')) rest.remove_prefix(1);
  return Written{trimmed(group.substr(0, group.size() - 1)), sets, trimmed(rest)};
}

/// Whether the reader of circulants takes it, as it does 8, Z_8 and \mathbb{Z}/8\mathbb{Z}.
bool starts_circulant(std::string_view text) {
  try {
    const std::string plain = without_markup(plain_text(text));
    Lexer lexer(plain);
    Circulant circulant;
    BasicSets colours;
    return take_named(lexer, {}, circulant, colours);
  } catch (const Error&) {
    return false;
  }
}

/// Numbers, and lists in square brackets, may have spaces in place of commas. Between names, a
/// space could be either that or a product.
std::vector<std::string_view> words_of(std::string_view set) {
  std::vector<std::string_view> words;
  for (std::string_view part : split_outside_brackets(set)) {
    const bool has_numbers = part.find_first_not_of("-0123456789 \t") == std::string_view::npos;
    for (std::size_t at = 0; at < part.size(); ++at) {
      if (const std::size_t length = closing_bracket(part.substr(at));
          length > 0 && length != std::string_view::npos)
        at += length;
      const std::string_view after = trimmed(part.substr(at));
      if (!is_space(part[at]) || after.find_first_of("*^") == 0 ||
          std::string_view("*^- \t").find(part[at - 1]) != std::string_view::npos)
        continue;
      if (!has_numbers && !(part[at - 1] == ']' && after.starts_with('[')))
        throw InputError(
            quote(part) +
            " could be one product or several elements; write * or a comma in place of the space");
      words.push_back(part.substr(0, at));
      part = after;
      at = part.starts_with('[') ? std::min(closing_bracket(part), part.size() - 1) : 0;
    }
    words.push_back(part);
  }
  return words;
}

[[noreturn]] void refuse_loop(std::string_view word, const NamedGroup& group) {
  const bool may_be_number = word == "1" && group.elements.size() > 1;
  throw InputError(fmt::format(
      "{} is the identity, which would be a loop{}", quote(word),
      may_be_number ? "; write " + quote(group.elements[1]) + " for the element numbered 1" : ""));
}

/// Reads the connection sets over one group.
class SetReader {
 public:
  explicit SetReader(const NamedGroup& group) : group_(group), elements_(group) {}

  /// Without `first_element`, numbers count from 0 and raise a doubt.
  std::vector<int> read(std::string_view set, std::optional<int> first_element,
                        std::string_view& doubt) const {
    std::string storage;
    const std::vector<std::string_view> words = words_in(without_brackets(set), storage);
    // One word such as 001, which is no element's number, shows that all are tuples.
    const auto is_number = [&](std::string_view word) {
      return first_element == 1
                 ? is_position(word) && std::stoi(std::string(word)) <= group_.table.order()
                 : elements_.is_number(word);
    };
    const auto may_be_tuple = [&](std::string_view word) { return elements_.may_be_tuple(word); };
    const bool has_tuples =
        std::ranges::all_of(words, may_be_tuple) && !std::ranges::all_of(words, is_number);
    std::vector<int> found;
    for (const std::string_view word : words) {
      const bool has_both_signs = word.starts_with("+-") && !is_name(word);
      const std::string_view own = trimmed(word.substr(has_both_signs ? 2 : 0));
      const int element = has_tuples
                              ? elements_.number_of(fmt::format("({})", fmt::join(word, ",")))
                              : element_of(own, first_element, doubt);
      if (element == 0) refuse_loop(word, group_);
      found.push_back(element);
      if (has_both_signs) found.push_back(group_.table.inverse(element));
    }
    if (!has_tuples && std::ranges::any_of(words, may_be_tuple))
      doubt = "digits are read as the number of an element; write a tuple with brackets and commas";
    if (!first_element && std::ranges::all_of(words, is_number) && is_one_element(set))
      doubt =
          "read as the numbers of elements, from 0; one tuple or list of images needs a second "
          "pair of brackets, and positions in GAP's Elements(G) need --first-element 1";
    return found;
  }

 private:
  [[nodiscard]] bool is_one_element(std::string_view list) const {
    try {
      return list.starts_with('[') && elements_.number_of(list) > 0;
    } catch (const Error&) {
      return false;
    }
  }

  /// A table that labels its elements 1..n has given each its number.
  [[nodiscard]] bool is_position(std::string_view word) const {
    return is_number_label(word) && (word[0] != '0' || word.size() == 1) &&
           !is_name(std::to_string(group_.table.order()));
  }

  int element_of(std::string_view word, std::optional<int> first_element,
                 std::string_view& doubt) const {
    if (first_element == 1 && is_position(word)) {
      if (!group_.listed_first)
        doubt =
            "positions are those in the list of `slattice group`, from 1; GAP has another order "
            "for this group, but the same for SmallGroup(n,k), permutations and tables";
      return group_.element_at(std::stoi(std::string(word)));
    }
    if (!first_element && word == std::to_string(group_.table.order()) && is_position(word))
      throw InputError(
          fmt::format("the elements of {} are numbered 0 to {}; for positions from 1, as in GAP's "
                      "Elements(G), give --first-element 1",
                      group_.name, group_.table.order() - 1));
    if (!first_element && elements_.is_number(word))
      doubt =
          "numbers of elements count from 0; for positions in GAP's Elements(G), give "
          "--first-element 1";
    return elements_.number_of(word);
  }

  [[nodiscard]] bool is_name(std::string_view word) const {
    return std::ranges::count(group_.elements, unquoted(word)) > 0;
  }

  /// A list of numbers that holds 0 is no connection set, so it is one element.
  [[nodiscard]] std::string_view without_brackets(std::string_view set) const {
    const bool is_list = set.starts_with('[') && !group_.elements.back().starts_with('[');
    if (!(set.starts_with('{') || is_list) || closing_bracket(set) + 1 != set.size()) return set;
    const std::string_view inner = set.substr(1, set.size() - 2);
    const bool is_element = is_list && group_.elements.back().starts_with('(') &&
                            std::ranges::count(split_outside_brackets(inner), "0") > 0;
    return is_element ? set : inner;
  }

  std::vector<std::string_view> words_in(std::string_view set, std::string& storage) const {
    std::vector<std::string_view> whole = split_outside_brackets(set);
    if (set.find_first_of(" \t\n+\\±") == std::string_view::npos ||
        std::ranges::all_of(whole, [&](std::string_view word) { return is_name(word); }))
      return whole;
    const auto has_sign = [](const std::string& name) {
      return name.find('+') != std::string::npos || name.find("±") != std::string::npos;
    };
    if (std::ranges::any_of(group_.elements, has_sign)) return words_of(set);
    storage = replaced(replaced(std::string(set), "±", "+-"), "\\pm", "+-");
    if (const std::size_t plus = storage.find('+');
        plus != std::string::npos && storage[plus + 1] != '-')
      throw InputError(
          fmt::format("{} is a polynomial, or a sum in the group ring; list its elements with "
                      "commas, each written like {}",
                      quote(set), quote(group_.elements.back())));
    return words_of(storage);
  }

  const NamedGroup& group_;
  ElementReader elements_;
};

/// The lines of a file are most often over one group.
const SetReader& reader_for(const std::shared_ptr<const NamedGroup>& group) {
  static thread_local std::weak_ptr<const NamedGroup> last;
  static thread_local std::optional<SetReader> reader;
  if (last.lock() != group) reader.emplace(*group);
  last = group;
  return *reader;
}

/// "{r},{s}" as its two sets, and any other text as one.
std::vector<std::string_view> sets_in(std::string_view text, const NamedGroup& group) {
  if (!text.starts_with('{') || group.elements.back().starts_with('{')) return {text};
  const std::vector<std::string_view> sets = split_outside_brackets(text);
  return std::ranges::all_of(sets, [](std::string_view set) { return set.starts_with('{'); })
             ? sets
             : std::vector{text};
}

/// A word such as A_ may be both a graph in graph6 and an element. Then it is the element.
bool is_graph_beside_group(std::string_view text, const ReadRules& options) {
  if (!is_whole_graph6(text) || text == "{}" || text == "[]") return false;
  try {
    std::string_view doubt;
    reader_for(options.over).read(text, options.first_element, doubt);
    return false;
  } catch (const InputError&) {
    return text.size() > 1;
  }
}

}  // namespace

bool is_cayley_cell(std::string_view cell) {
  const std::optional<Written> written = arguments_of(cell);
  return written && written->rest.empty() && written->set.find_first_of("{[") == 0;
}

bool starts_cayley(std::string_view text, const ReadRules& options) {
  if (!options.group_named || text.empty()) return false;
  if (const std::optional<Written> written = arguments_of(text)) {
    if (options.over && unquoted(written->group) == options.over->name) return true;
    return written->group.find_first_not_of("0123456789Z_ ") != std::string_view::npos &&
           !starts_circulant(text);
  }
  if (!options.over) return false;
  return options.needs_braces ? text.starts_with('{') && (text == "{}" || !is_whole_graph6(text))
                              : !starts_named(text) && !is_graph_beside_group(text, options);
}

void read_cayley(std::string_view text, const ReadRules& options, bool columns_may_follow,
                 GivenGraph& result) {
  check_no_jump_is_added(options);
  const Written written = arguments_of(text).value_or(Written{"", text, ""});
  if (written.rest.find_first_not_of(";.") != std::string_view::npos &&
      (!columns_may_follow || written.rest.find("Cay(") != std::string_view::npos))
    throw InputError("expected the end of the Cayley graph at " + quote(written.rest));
  if (!written.group.empty() && written.set.find_first_of("{[") != 0)
    throw InputError("the connection set needs braces, as in Cay(D8,{r,s})");
  const bool is_given = options.over && (written.group.empty() || written.group == "G" ||
                                         unquoted(written.group) == options.over->name);
  CayleyGraph graph{is_given ? options.over : options.group_named(std::string(written.group)), {}};
  const int n = graph.group->table.order();
  if (options.n.value_or(n) != n)
    throw InputError(
        fmt::format("--n is {}, but {} has order {}", *options.n, graph.group->name, n));
  // Cay(G,{1,4}) is our own output, so its numbers raise no doubt.
  const bool is_own = !written.group.empty() && written.set.starts_with('{');
  const std::optional<int> first_element =
      is_own ? options.first_element.value_or(0) : options.first_element;
  BasicSets sets;
  for (const std::string_view set : sets_in(written.set, *graph.group))
    sets.push_back(reader_for(graph.group).read(set, first_element, result.doubt));
  if (sets.size() > 1)
    return keep_colouring(colouring_of_sets(n, graph.group, sets, options.undirected), options,
                          result);
  graph.set = std::move(sets[0]);
  normalise(graph, options.undirected);
  result.circulant = {n, std::move(graph.set)};
  result.group = std::move(graph.group);
}

}  // namespace slattice::io
