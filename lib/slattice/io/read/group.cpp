// A group in one line of text: by its name (group_names.hpp), by its number, or by permutations.
#include "slattice/io/read/group.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "slattice/base/values/group_bounds.hpp"
#include "slattice/io/read/group_names.hpp"
#include "slattice/io/read/permutations.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

/// Generators on 4,096 points take some tens of kilobytes each.
constexpr std::size_t longest_group_text = std::size_t{1} << 22U;

/// Plain text, with the signs for products as they are typed.
std::string plain_group_text(std::string_view written) {
  if (written.size() > longest_group_text)
    throw LimitError("the text of a group is past the limit of 4 MiB");
  std::string text(written);
  // Magma marks a list of images with a backslash, and GAP a line that goes on.
  const std::string_view list = text.find('|') == std::string::npos ? "" : "[";
  for (const auto& [sign, typed] :
       std::initializer_list<std::pair<std::string_view, std::string_view>>{{"⊕", "x"},
                                                                            {"\\oplus", "x"},
                                                                            {"\\times", "x"},
                                                                            {"⋊", ":"},
                                                                            {"\\rtimes", ":"},
                                                                            {"⋉", "<:"},
                                                                            {"\\ltimes", "<:"},
                                                                            {"\\[", list},
                                                                            {"\\\n", ""},
                                                                            {"≀", " wr "},
                                                                            {"\\wr", " wr "}})
    text = replaced(std::move(text), sign, typed);
  return std::string(without_assignment(without_markup(plain_text(text))));
}

/// Whether a line ends with one cycle, and the next starts with another.
bool breaks_between_cycles(std::string_view text) {
  for (std::size_t at = 0; (at = text.find('\n', at)) != std::string_view::npos; ++at) {
    if (trimmed(text.substr(0, at)).ends_with(')') && trimmed(text.substr(at)).starts_with('('))
      return true;
  }
  return false;
}

/// "16.3" or "[16,3]".
std::optional<GivenGroup> numbered_group(const std::string& text) {
  const bool is_listed = text.starts_with('[') && text.ends_with(']');
  const std::string_view inner =
      is_listed ? std::string_view(text).substr(1, text.size() - 2) : text;
  const std::size_t mark = inner.find(is_listed ? ',' : '.');
  if (mark == std::string_view::npos) return std::nullopt;
  const std::string_view order = trimmed(inner.substr(0, mark));
  const std::string_view number = trimmed(inner.substr(mark + 1));
  if (!is_numeral(order) || !is_numeral(number)) return std::nullopt;
  GivenGroup group = read_group_text(fmt::format("SmallGroup({},{})", order, number));
  if (is_listed)
    group.doubt = fmt::format(
        "{} was read as GAP's number of a group; the product of two cyclic groups is "
        "AbelianGroup({})",
        text, text);
  return group;
}

}  // namespace

std::string_view without_assignment(std::string_view text) {
  Lexer lexer(trimmed(text));
  lexer.take_word("gap>");
  Lexer ahead = lexer;
  const std::string name = ahead.take_identifier();
  // GAP's descriptions, such as S4=C2^2:S3, have the sign too.
  const bool is_assigned = ahead.take_word(":=") || (name.size() == 1 && ahead.take('='));
  text = (is_assigned ? ahead : lexer).rest();
  return text.substr(0, text.find_last_not_of("; ") + 1);
}

GivenGroup read_group_text(std::string_view text) {
  const std::string plain = plain_group_text(text);
  if (plain == "G")
    throw InputError(
        "G stands in output for a group that was given without a name; give that table or those "
        "permutations");
  const bool is_magma = plain.starts_with("PermutationGroup") || plain.starts_with("sub");
  if ((plain.find('|') != std::string::npos && !is_magma) ||
      (plain.starts_with('<') && std::ranges::any_of(plain, is_letter))) {
    throw InputError(
        "this is a presentation, which slattice does not read; give the group by its name, "
        "permutations or table, or as the "
        "SmallGroup that GAP's IdGroup finds for it");
  }
  if (std::optional<GivenGroup> group = numbered_group(plain)) return *group;
  Lexer lexer(plain);
  GivenGroup given = starts_generators(plain) ? take_generators(lexer) : take_named_group(lexer);
  if (given.permutations.size() == 1 && !is_letter(plain[0]) && breaks_between_cycles(plain))
    given.doubt =
        "the lines were read as one permutation, their product; commas part the generators";
  if (!lexer.rest().empty()) lexer.fail("the end of the group");
  return given;
}

GivenGroup parse_group(std::string_view text) {
  GivenGroup given = read_group_text(text);
  if (bounds_of_product(given.factors).order > largest_group) refuse_group_order();
  if (!given.structure.empty()) return described_group(given);
  if (Lexer call(given.name);
      given.factors.size() == 1 && call.take_word("smallgroup(") && given.name.ends_with(')')) {
    const int order = call.take_number();
    call.expect(',');
    const int number = call.take_number();
    if (number < 1) throw InputError("the groups of an order are numbered from 1");
    try {
      GivenGroup group = small_groups({order}, number).front().front();
      group.doubt = given.doubt;
      return group;
    } catch (const InputError& error) {
      if (given.doubt.empty()) throw;
      throw InputError(fmt::format("{}; {}", error.what(), given.doubt));
    }
  }
  std::map<std::string, std::shared_ptr<const GivenGroup>> built;
  for (NamedFactor& factor : given.factors) {
    if (factor.kind != NamedFactor::Kind::from_gap) continue;
    std::shared_ptr<const GivenGroup>& group = built[factor.in_gap];
    if (!group) group = std::make_shared<const GivenGroup>(group_from_gap(factor.in_gap));
    factor.built = group;
  }
  return given;
}

std::string gap_expression(const GivenGroup& group) {
  std::vector<std::string> parts;
  for (const NamedFactor& factor : group.factors) parts.push_back(factor.in_gap);
  if (parts.size() == 1) return parts[0];
  if (!parts.empty()) return fmt::format("DirectProduct({})", fmt::join(parts, ", "));
  // GAP counts points from 1.
  std::string text = "Group(()";
  for (const Cycles& cycles : group.permutations) {
    text += ", ()";
    for (std::vector<int> cycle : cycles) {
      for (int& point : cycle) ++point;
      if (cycle.size() > 1) text += fmt::format(" * ({})", fmt::join(cycle, ","));
    }
  }
  return text + ')';
}

}  // namespace slattice::io
