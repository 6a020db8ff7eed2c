# Defines slattice::gmp if GMP is found. The build and the installed package both use this file.

find_path(GMP_INCLUDE_DIR gmp.h)
find_library(GMP_LIBRARY gmp)
if(GMP_INCLUDE_DIR AND GMP_LIBRARY AND NOT TARGET slattice::gmp)
  add_library(slattice::gmp UNKNOWN IMPORTED)
  set_target_properties(slattice::gmp PROPERTIES
    IMPORTED_LOCATION ${GMP_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${GMP_INCLUDE_DIR})
endif()
