// Run by the build: writes the man page and the bash completion to the two files named.
#include <fstream>

#include "slattice/program.hpp"

int main(int argc, char** argv) {
  const bool is_written = argc == 3 &&
                          std::ofstream(argv[1]) << slattice::app::man_page() << std::flush &&
                          std::ofstream(argv[2]) << slattice::app::bash_completion() << std::flush;
  return is_written ? 0 : 1;
}
