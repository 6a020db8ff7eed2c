# Finds the libraries. Nothing is downloaded.

set(hint "tools/run installs the packages on Debian and Ubuntu, and names them elsewhere.")

macro(slattice_find package)
  find_package(${package} ${ARGN} QUIET)
  if(NOT ${package}_FOUND)
    message(FATAL_ERROR "${package} was not found. ${hint}")
  endif()
endmacro()

slattice_find(Threads)
slattice_find(Boost 1.74 CONFIG)
slattice_find(TBB 2021 CONFIG)
slattice_find(fmt 8 CONFIG)
slattice_find(nlohmann_json 3.10 CONFIG)
slattice_find(CLI11 2 CONFIG)

include(${CMAKE_CURRENT_LIST_DIR}/SlatticeGmp.cmake)
if(NOT TARGET slattice::gmp)
  message(FATAL_ERROR "GMP was not found. ${hint}")
endif()

# Debian keeps nauty.h apart from the other headers, as it depends on the architecture.
find_path(NAUTY_INCLUDE_DIR nauty.h PATH_SUFFIXES nauty)
find_path(TRACES_INCLUDE_DIR traces.h PATH_SUFFIXES nauty)
find_library(NAUTY_LIBRARY nauty)
if(NOT NAUTY_INCLUDE_DIR OR NOT TRACES_INCLUDE_DIR OR NOT NAUTY_LIBRARY)
  message(FATAL_ERROR "nauty was not found. ${hint}")
endif()
