// What to type instead when a limit is passed. The library's errors name the limit alone.
#pragma once

#include <string>

#include "slattice/base/errors.hpp"

namespace slattice::app {

/// The error's message, and the option or command that helps if there is one.
std::string with_advice(const Error& error);

}  // namespace slattice::app
