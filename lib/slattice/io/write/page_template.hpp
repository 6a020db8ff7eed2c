// The text of apps/explorer/, which CMake joins and embeds.
#pragma once

#include <string_view>

namespace slattice::io {

extern const std::string_view page_before_data;
extern const std::string_view page_after_data;

}  // namespace slattice::io
