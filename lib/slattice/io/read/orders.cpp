#include "slattice/io/read/orders.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/base/errors.hpp"
#include "slattice/io/read/decoder.hpp"
#include "slattice/io/read/numeral.hpp"

namespace slattice::io {
namespace {

/// Arithmetic stops growing here, past every limit.
constexpr std::int64_t beyond_limits = 2'000'000'000;

std::vector<std::string_view> split(std::string_view text, std::string_view separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    parts.push_back(trimmed(text.substr(0, end)));
    text.remove_prefix(end + separator.size());
  }
  parts.push_back(trimmed(text));
  return parts;
}

[[noreturn]] void refuse_spelling(std::string_view text) {
  throw InputError(fmt::format("--n: {} is not an order; write it like 27, 3^3, 1..100 or 8,27,125",
                               quote(text)));
}

int parse_product(std::string_view text, const OrderLimit& limit) {
  const auto number = [&](std::string_view digits) {
    if (!is_numeral(digits)) refuse_spelling(text);
    return value_up_to(beyond_limits, digits);
  };
  std::int64_t product = 1;
  const bool is_negative = text.starts_with('-');
  for (const std::string_view factor : split(text.substr(is_negative ? 1 : 0), "*")) {
    const std::vector<std::string_view> parts = split(factor, "^");
    if (parts.size() > 2) refuse_spelling(text);
    const std::int64_t base = number(parts[0]);
    const std::int64_t exponent = parts.size() == 2 ? number(parts[1]) : 1;
    for (std::int64_t i = 0; i < std::min<std::int64_t>(exponent, 64); ++i) {
      product = std::min(beyond_limits, product * base);
    }
  }
  if (is_negative || product == 0) {
    throw InputError(fmt::format("--n: the order must be at least 1, not {}", quote(text)));
  }
  if (product > limit.largest) limit.refuse(text.substr(0, 40));
  return static_cast<int>(product);
}

}  // namespace

std::vector<int> parse_orders(std::string_view text, const OrderLimit& limit) {
  const std::string plain = plain_text(text);
  std::vector<int> orders;
  for (const std::string_view item : split(plain, ",")) {
    const std::vector<std::string_view> ends = split(item, "..");
    if (ends.size() > 2 || ends.front().empty() || ends.back().empty()) refuse_spelling(plain);
    // 1,000,000 is one number to its writer, so it must not be read as the orders 1, 0 and 0.
    if (!orders.empty() && item.size() == 3 && item.starts_with('0')) {
      throw InputError(fmt::format("--n: commas part orders; write {} without them", quote(plain)));
    }
    const int first = parse_product(ends.front(), limit);
    const int last = parse_product(ends.back(), limit);
    if (first > last) throw InputError(fmt::format("--n: the range {} is empty", quote(item)));
    for (int n = first; n <= last; ++n) orders.push_back(n);
    if (std::ssize(orders) > limits::totals.largest) {
      throw LimitError(fmt::format("--n: the limit is {} orders in a run", limits::totals.largest));
    }
  }
  return orders;
}

int parse_order(std::string_view text, const OrderLimit& limit) {
  const std::vector<int> orders = parse_orders(text, limit);
  if (orders.size() != 1) {
    throw InputError(fmt::format("--n: one order is needed here, not {}", quote(text)));
  }
  return orders.front();
}

}  // namespace slattice::io
