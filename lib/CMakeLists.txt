# The mathematics, the engine, the readers and the writers.
add_library(slattice_core OBJECT)
slattice_folders(slattice_core cyclic base base/arith base/family nauty sources/cyclic)
slattice_folders(slattice_core circulants count/multiplier graph/circulant graph/listing)
slattice_folders(slattice_core rings base/values group ring/ambient ring)
slattice_folders(slattice_core searches sources/search sources/scheme graph)
slattice_folders(slattice_core methods lattice count/structural count/burnside count/exhaustive
  count/plain count classify)
slattice_folders(slattice_core engine engine engine/detail engine/requests engine/released)
slattice_folders(slattice_core read io io/read)
slattice_folders(slattice_core write io/write)
include(${PROJECT_SOURCE_DIR}/tools/cmake/SlatticeExplorer.cmake)
target_sources(slattice_core PRIVATE ${explorer_source})
if(NOT SLATTICE_UNITY) # Nearly every file includes this, and it takes most of a file's time.
  target_precompile_headers(slattice_core PRIVATE <boost/multiprecision/gmp.hpp>)
endif()
# nauty's headers leak short macros.
set_source_files_properties(slattice/nauty/nauty.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(slattice_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(slattice_core SYSTEM PRIVATE ${NAUTY_INCLUDE_DIR} ${TRACES_INCLUDE_DIR})
target_link_libraries(slattice_core PUBLIC slattice_settings ${NAUTY_LIBRARY}
  nlohmann_json::nlohmann_json)

# The installed library, which exports the functions of slattice.hpp alone.
# The soname changes whenever the binary interface does; tools/check-interface tells when that is.
set(soversion 2)
add_library(slattice_library SHARED)
add_library(slattice::slattice ALIAS slattice_library)
set_target_properties(slattice_library PROPERTIES
  OUTPUT_NAME slattice
  EXPORT_NAME slattice
  VERSION ${soversion}.${PROJECT_VERSION}
  SOVERSION ${soversion})
target_compile_features(slattice_library PUBLIC cxx_std_20)
target_include_directories(slattice_library PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(slattice_library PRIVATE slattice_core PUBLIC Boost::headers slattice::gmp)

# The same code as an archive, for the program and the tests.
add_library(slattice_engine STATIC)
target_link_libraries(slattice_engine PUBLIC slattice_core)
