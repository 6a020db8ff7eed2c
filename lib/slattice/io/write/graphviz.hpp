// Runs Graphviz's dot, found on the PATH. No shell is involved.
#pragma once

#include <string>

namespace slattice::io {

/// Its output in this format. Throws a SystemError if it is missing or fails.
std::string run_graphviz(const std::string& format, const std::string& dot);

}  // namespace slattice::io
