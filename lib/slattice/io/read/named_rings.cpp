#include "slattice/io/read/named_rings.hpp"

#include <set>
#include <span>

#include "slattice/io/read/brackets.hpp"
#include "slattice/io/read/element.hpp"
#include "slattice/io/read/lexer.hpp"
#include "slattice/io/read/source_code.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

constexpr std::string_view opening_angle = "⟨";
constexpr std::string_view closing_angle = "⟩";

using WrittenRing = std::vector<std::vector<std::string_view>>;

std::vector<std::string_view> items_of(std::string_view list) {
  if (list.size() < 2 || list.find_first_of("[{") != 0 || closing_bracket(list) + 1 != list.size())
    throw InputError("expected a list in [ ] or { } at " + quote(list));
  return split_outside_brackets(list.substr(1, list.size() - 2));
}

std::string_view first_of(std::string_view list) {
  const std::vector<std::string_view> items = items_of(list);
  if (items.empty()) throw InputError("a basic set or a ring is empty");
  return items.front();
}

class NamedRingReader {
 public:
  explicit NamedRingReader(const RingNames& over) : over_(over) {
    if (over.group) words_.emplace(*over.group);
  }

  /// Takes one ring, or one list of rings, off the front. Empty at the end.
  [[nodiscard]] std::vector<WrittenRing> take_rings(std::string_view& text) const {
    const std::size_t start = std::min(text.find(opening_angle), text.find_first_of("[{<"));
    const std::string_view before = trimmed(text.substr(0, start));
    if (before.find_first_not_of(";,") != std::string_view::npos && !before.ends_with(":=") &&
        before != "return" && before != "\uFEFF")
      throw InputError("expected a ring at " + quote(before));
    if (start == std::string_view::npos) return {};
    text.remove_prefix(start);
    if (text[0] != '[' && text[0] != '{') return {take_ring_on_line(text)};
    const std::size_t end = closing_bracket(text);
    if (end == std::string_view::npos)
      throw InputError("the file is cut short: a bracket is not closed");
    const std::string_view list = std::exchange(text, text.substr(end + 1)).substr(0, end + 1);
    const std::string_view first = first_of(first_of(list));
    const bool is_one_ring = first.find_first_of("[{") != 0 || is_element(first);
    std::vector<WrittenRing> rings;
    for (const std::string_view ring : is_one_ring ? std::vector{list} : items_of(list))
      std::ranges::transform(items_of(ring), std::back_inserter(rings.emplace_back()), items_of);
    return rings;
  }

  [[nodiscard]] int number_of(std::string_view word) const {
    if (words_) return words_->number_of(word);
    const auto found = std::ranges::find(over_.names, unquoted(word));
    if (found == over_.names.end()) throw InputError(quote(word) + " is the name of no relation");
    return static_cast<int>(found - over_.names.begin());
  }

  [[nodiscard]] bool is_element(std::string_view word) const {
    try {
      return number_of(word) >= 0;
    } catch (const Error&) {
      return false;
    }
  }

 private:
  static WrittenRing take_ring_on_line(std::string_view& text) {
    std::string_view line = trimmed(text.substr(0, text.find('\n')));
    text.remove_prefix(line.size());
    const std::size_t width = line[0] == '<' ? 1 : opening_angle.size();
    if (line.size() < 2 * width || !line.ends_with(width == 1 ? ">" : closing_angle))
      throw InputError("a ring must end with its line, at " + quote(line));
    WrittenRing ring;
    for (const std::string_view set :
         split_outside_brackets(line.substr(width, line.size() - 2 * width), ';'))
      ring.push_back(split_outside_brackets(set));
    return ring;
  }

  const RingNames& over_;
  std::optional<ElementReader> words_;
};

/// Not a number, a range or a universe of Magma's.
bool has_letters(std::string_view name) {
  return std::ranges::any_of(name, is_letter) && name.find("..") == std::string::npos &&
         name.find('|') == std::string::npos;
}

}  // namespace

void refuse_names(std::string_view bytes) {
  std::string name;
  try {
    const std::string code = code_of(memory_source(bytes));
    std::string_view text = code;
    const std::vector<WrittenRing> rings = NamedRingReader(RingNames()).take_rings(text);
    if (rings.empty() || rings[0].size() < 2) return;
    // The identity, in the first set, may be called 1.
    for (const std::vector<std::string_view>& set : std::span(rings[0]).subspan(1)) {
      for (const std::string_view word : set) {
        name = unquoted(word);
        const bool is_field = name.find(':') != std::string::npos;
        if (is_field || (!has_letters(name) && !name.starts_with('('))) return;
      }
    }
  } catch (const InputError&) {
    return;
  }
  if (name.empty()) return;
  throw InputError(fmt::format("names such as {} need their group: give it with --over or --table",
                               quote(name)));
}

bool starts_with_named_ring(std::string_view bytes, const RingNames& over) {
  if (over.names.empty() || bytes.find("basic_sets") != std::string_view::npos) return false;
  try {
    const NamedRingReader reader(over);
    const std::string code = code_of(memory_source(bytes));
    std::string_view text = code;
    const WrittenRing ring = reader.take_rings(text).at(0);
    // Numbers from 0 are numbers, unless we have put them in quotes.
    const std::string_view first = ring.at(0).at(0);
    bool has_names = first.starts_with('"') && code.find(opening_angle) != std::string::npos;
    std::multiset<int> elements;
    for (const std::vector<std::string_view>& set : ring) {
      for (const std::string_view word : set) {
        const std::string name = unquoted(word);
        if (has_letters(name)) return true;
        has_names = has_names || !std::ranges::all_of(name, is_digit) ||
                    std::strtoul(name.c_str(), nullptr, 10) >= over.names.size();
        elements.insert(reader.number_of(word));
      }
    }
    return has_names && elements.size() + (elements.contains(0) ? 0 : 1) == over.names.size();
  } catch (const Cancelled&) {
    throw;
  } catch (const std::exception&) {
    return false;
  }
}

void read_named_rings(ByteSource source, const RingNames& over, RingFile& file) {
  const NamedRingReader reader(over);
  const std::string code = code_of(std::move(source));
  const char* counted = code.data();
  std::int64_t line = 1;
  std::string_view text = code;
  for (std::vector<WrittenRing> rings; !(rings = reader.take_rings(text)).empty();) {
    for (const WrittenRing& written : rings) {
      if (written.empty() || std::ranges::any_of(written, &std::vector<std::string_view>::empty))
        throw InputError("a basic set or a ring is empty");
      line += std::count(counted, written[0][0].data(), '\n');
      counted = written[0][0].data();
      ListedRing ring;
      ring.line = line;
      on_line(line, [&] {
        for (const std::vector<std::string_view>& set : written) {
          for (const std::string_view word : set) ring.sets.add_element(reader.number_of(word));
          ring.sets.end_set();
        }
      });
      file.add(std::move(ring));
    }
  }
}

}  // namespace slattice::io
