// Runs another program, found on the PATH. No shell is involved.
#pragma once

#include <string>
#include <vector>

#include "slattice/base/errors.hpp"

namespace slattice::io {

class HelperMissing : public SystemError {
 public:
  using SystemError::SystemError;
};

/// Its output for this input. Throws a SystemError if it is missing or fails; `what` names it and
/// its job, and `remedy` says what to do without it.
std::string run_helper(std::vector<std::string> command, const std::string& input,
                       const std::string& what, const std::string& remedy);

}  // namespace slattice::io
