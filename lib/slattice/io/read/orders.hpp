// The value of --n: 27, 3^3, 2^3*5, 1..100, and lists of those with commas.
#pragma once

#include <string_view>
#include <vector>

#include "slattice/base/limits.hpp"

namespace slattice::io {

/// In the order given. Each is checked against the limit.
std::vector<int> parse_orders(std::string_view text, const OrderLimit& limit);

/// Where only one order makes sense.
int parse_order(std::string_view text, const OrderLimit& limit);

}  // namespace slattice::io
