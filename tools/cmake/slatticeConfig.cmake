# find_package(slattice) reads this file, which defines slattice::slattice.

include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74 CONFIG)

include(${CMAKE_CURRENT_LIST_DIR}/SlatticeGmp.cmake)
if(NOT TARGET slattice::gmp)
  set(slattice_FOUND FALSE)
  set(slattice_NOT_FOUND_MESSAGE "slattice's headers need GMP (on Debian, libgmp-dev)")
  return()
endif()

include(${CMAKE_CURRENT_LIST_DIR}/slatticeTargets.cmake)
