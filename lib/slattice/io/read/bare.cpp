#include "slattice/io/read/bare.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/base/limits.hpp"
#include "slattice/io/read/named.hpp"
#include "slattice/values/circulant.hpp"

namespace slattice::io {
namespace {

/// `bits` holds the entries from column 1 on.
void set_from_bits(std::string_view bits, std::size_t n, bool undirected, Circulant& circulant) {
  limits::connection_sets.check(static_cast<std::int64_t>(n));
  circulant.n = static_cast<int>(n);
  for (int x = 1; x <= std::ssize(bits); ++x) {
    if (bits[x - 1] == '1') circulant.connection_set.push_back(x);
  }
  normalise(circulant, undirected);
}

void read_row(std::string_view text, std::optional<int> order, bool undirected,
              Circulant& circulant) {
  const std::optional<std::string> bits = row_of_bits(text);
  if (!bits) throw InputError(fmt::format("{} is no row of the entries 0 and 1", quote(text)));
  const std::size_t n = order ? *order : bits->size();
  if (bits->size() + 1 == n || (undirected && bits->size() == n / 2)) {
    return set_from_bits(*bits, n, undirected, circulant);
  }
  if (bits->size() != n) {
    throw InputError(
        fmt::format("the row has {} entries, but order {} needs {}, or {} without the first 0, or "
                    "{} with --undirected",
                    bits->size(), n, n, n - 1, n / 2));
  }
  if (bits->front() == '1') {
    throw InputError(
        "the row starts with 1, which is a loop; if its first 0 is left out, give the order with "
        "--n");
  }
  set_from_bits(std::string_view(*bits).substr(1), n, undirected, circulant);
}

/// Whether 0s and 1s are a whole first row and can be nothing else. Throws if they might be a part.
bool is_plainly_a_row(std::string_view text, const std::string& bits, std::optional<int> order) {
  const bool is_one_number = text.find(bits) != std::string_view::npos;
  if (!order) {
    // Half a row, as lists of Ramsey colourings have, would hardly be symmetric.
    if (bits.size() < 3) return false;
    if (bits[0] == '0' && std::equal(bits.begin() + 1, bits.end(), bits.rbegin())) return true;
    throw Ambiguous(fmt::format(
        "{} may be a whole first row or a part of one; give the order with --n, or use --from row",
        quote(text)));
  }
  const std::size_t n = *order;
  if (bits.size() == n && bits[0] == '0') return true;
  if (bits.size() == 1) return false;
  const bool has_length = bits.size() == n || bits.size() + 1 == n;
  const std::size_t digits = bits.size() - std::min(bits.find('1'), bits.size());
  const bool is_large = digits > 7 || std::stoul('0' + bits.substr(bits.size() - digits)) >= n;
  if (is_one_number && !has_length && !(is_large && bits.size() > 2)) return false;
  throw Ambiguous(fmt::format(
      "{} looks like a row of the matrix, but {}; --from row reads it as a row, and --from set as "
      "{}",
      quote(text),
      bits.size() + 1 == n ? "without its first 0" : fmt::format("is no first row of order {}", n),
      is_one_number ? "one number" : "elements"));
}

/// Whether the numbers could be a colour for each distance: there are as many, and some repeat.
bool could_be_colours(std::string_view text, const Circulant& circulant) {
  const std::size_t n = circulant.n;
  const std::vector<int>& numbers = circulant.connection_set;
  if (numbers.size() == 1 && n > 3 && (text.size() == n || text.size() + 1 == n)) {
    return std::ranges::all_of(text, is_digit);
  }
  if (numbers.size() != n && numbers.size() + 1 != n && (numbers.size() != n / 2 || n < 6))
    return false;
  if (std::ranges::adjacent_find(numbers, std::greater_equal<>()) == numbers.end()) return false;
  std::vector<int> sorted = numbers;
  std::ranges::sort(sorted);
  return std::ranges::adjacent_find(sorted) != sorted.end();
}

}  // namespace

std::optional<std::string> row_of_bits(std::string_view text) {
  std::string bits;
  std::size_t numbers = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '0' || text[i] == '1') {
      numbers += i == 0 || !is_digit(text[i - 1]) ? 1 : 0;
      bits += text[i];
    } else if (text[i] == '.' && numbers > 0) {  // 1.0, or 1. as numpy prints it
      i = std::min(text.find_first_not_of("0e+", i + 1), text.size()) - 1;
      if (i + 1 < text.size() && is_digit(text[i + 1])) return std::nullopt;
    } else if (std::string_view(" \t,;&|\\[]{}()\"'").find(text[i]) == std::string_view::npos) {
      return std::nullopt;
    }
  }
  return numbers == 1 || (numbers > 1 && numbers == bits.size()) ? std::optional(bits)
                                                                 : std::nullopt;
}

void read_bare(std::string_view text, std::optional<int> n, const ReadOptions& options,
               Circulant& circulant) {
  if (options.from == InputForm::row) return read_row(text, n, options.undirected, circulant);
  const bool may_be_row = options.from != InputForm::set;
  const std::optional<std::string> bits = may_be_row ? row_of_bits(text) : std::nullopt;
  if (bits && is_plainly_a_row(text, *bits, n))
    return read_row(text, n, options.undirected, circulant);
  if (!n) throw InputError("a bare list of elements needs --n for its order");

  circulant.n = *n;
  Cursor cursor(text);
  take_set(cursor, circulant);
  while (cursor.take(',') || cursor.take(';')) {
  }
  if (!cursor.rest().empty()) cursor.fail("a whole number");
  if (may_be_row && could_be_colours(text, circulant)) {
    throw Ambiguous(
        fmt::format("{} looks like a row of colours, one for each distance: it has a row's length, "
                    "and repeats; give the "
                    "distances of one colour, or use --from set if these are elements",
                    quote(text)));
  }
  normalise(circulant, options.undirected);
}

}  // namespace slattice::io
