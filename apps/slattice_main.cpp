#include "slattice/program.hpp"

int main(int argc, char** argv) {
  return slattice::app::run_command_line({argv + (argc > 0 ? 1 : 0), argv + argc});
}
