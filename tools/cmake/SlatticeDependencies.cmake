# Finds the libraries, and names all that are missing in one message. Nothing is downloaded.

# slattice_find(PACKAGE DEBIAN-PACKAGE [ARGUMENT...])
macro(slattice_find package debian)
  find_package(${package} ${ARGN} QUIET)
  if(NOT ${package}_FOUND)
    list(APPEND missing ${debian})
  endif()
endmacro()

function(slattice_report_missing)
  if(missing)
    list(JOIN missing " " packages)
    message(FATAL_ERROR "slattice needs libraries that were not found. On Debian and Ubuntu, run\n"
      "  apt-get install ${packages}\n" "and elsewhere, install their equivalents.")
  endif()
endfunction()

set(missing "")
find_package(Threads REQUIRED)
slattice_find(Boost libboost-dev 1.74 CONFIG)
slattice_find(TBB libtbb-dev 2021 CONFIG)
slattice_find(fmt libfmt-dev 8 CONFIG)
slattice_find(nlohmann_json nlohmann-json3-dev 3.10 CONFIG)
slattice_find(CLI11 libcli11-dev 2 CONFIG)

include(${CMAKE_CURRENT_LIST_DIR}/SlatticeGmp.cmake)
if(NOT TARGET slattice::gmp)
  list(APPEND missing libgmp-dev)
endif()

# Debian keeps nauty.h apart from the other headers, as it depends on the architecture.
find_path(NAUTY_INCLUDE_DIR nauty.h PATH_SUFFIXES nauty)
find_path(TRACES_INCLUDE_DIR traces.h PATH_SUFFIXES nauty)
find_library(NAUTY_LIBRARY nauty)
if(NOT NAUTY_INCLUDE_DIR OR NOT TRACES_INCLUDE_DIR OR NOT NAUTY_LIBRARY)
  list(APPEND missing "libnauty2-dev  # libnauty-dev after Debian 12")
endif()
slattice_report_missing()
