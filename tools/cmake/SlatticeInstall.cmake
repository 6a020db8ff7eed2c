# What `cmake --install` and the .deb of `cpack` hold.

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/slattice)

# A build of single targets, such as that of tools/test, may leave out the rest of what is installed.
install(CODE "
  if(NOT EXISTS \"$<TARGET_FILE:slattice_library>\" OR NOT EXISTS \"${PROJECT_BINARY_DIR}/slattice.1\")
    message(FATAL_ERROR \"The library and the man page are not built yet. First run:\\n\"
      \"  cmake --build ${PROJECT_BINARY_DIR}\")
  endif()")

install(TARGETS slattice)
install(TARGETS slattice_library EXPORT slatticeTargets)
install(FILES lib/slattice/slattice.hpp lib/slattice/types.hpp lib/slattice/results.hpp lib/slattice/unpacking.hpp
  lib/slattice/classification.hpp lib/slattice/colourings.hpp lib/slattice/lattice_graph.hpp
  DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/slattice)
install(EXPORT slatticeTargets NAMESPACE slattice:: DESTINATION ${package_dir})
write_basic_package_version_file(slatticeConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES
  tools/cmake/slatticeConfig.cmake
  tools/cmake/SlatticeGmp.cmake
  ${PROJECT_BINARY_DIR}/slatticeConfigVersion.cmake
  DESTINATION ${package_dir})

install(DIRECTORY data/ DESTINATION ${CMAKE_INSTALL_DATADIR}/slattice)
install(PROGRAMS tools/spread DESTINATION ${CMAKE_INSTALL_DATADIR}/slattice)
install(FILES apps/checker/check.g DESTINATION ${CMAKE_INSTALL_DATADIR}/slattice)
install(DIRECTORY apps/gap/ DESTINATION ${CMAKE_INSTALL_DATADIR}/gap/pkg/slattice)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md CITATION.cff DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
install(FILES ${PROJECT_BINARY_DIR}/slattice.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/slattice.bash
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME slattice)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The slattice contributors")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Lists the Schur rings over Z_n with their lattice and groups, and counts,
compares and generates circulant graphs up to isomorphism, exactly.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# Graphviz lays out svg and tikz; the headers are for programs that use the library.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "graphviz, libboost-dev, libgmp-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gap-core, gap-smallgrp, gap-grape, nauty, parallel")
include(CPack)
