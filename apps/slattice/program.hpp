// The two ways into the program: running a command line, and describing all of them.
#pragma once

#include <string>
#include <vector>

namespace slattice::app {

/// Runs the words after the program's name, reports any error, and returns the exit code.
int run_command_line(const std::vector<std::string>& arguments);

/// These come from the parser itself, so they cannot fall behind it.
std::string man_page();
std::string bash_completion();

}  // namespace slattice::app
