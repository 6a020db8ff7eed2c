# The mathematics.
add_library(slattice_core OBJECT)
slattice_sources(slattice_core rings slattice/arith/*.cpp slattice/sring/*.cpp
  slattice/lattice/*.cpp slattice/groups/*.cpp slattice/structural/*.cpp)
slattice_sources(slattice_core circulants slattice/multiplier/*.cpp slattice/circulant/*.cpp
  slattice/verify/*.cpp slattice/api/*.cpp)
set_source_files_properties(slattice/groups/nauty.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(slattice_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(slattice_core SYSTEM PRIVATE ${NAUTY_INCLUDE_DIR} ${TRACES_INCLUDE_DIR})
target_link_libraries(slattice_core PUBLIC slattice_settings ${NAUTY_LIBRARY})

# The installed library, which exports the functions of slattice.hpp alone.
add_library(slattice_library SHARED)
add_library(slattice::slattice ALIAS slattice_library)
set_target_properties(slattice_library PROPERTIES
  OUTPUT_NAME slattice
  EXPORT_NAME slattice
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR})
target_compile_features(slattice_library PUBLIC cxx_std_20)
target_include_directories(slattice_library PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(slattice_library PRIVATE slattice_core PUBLIC Boost::headers slattice::gmp)

# The mathematics with the readers and writers, for the program and the tests.
add_library(slattice_engine STATIC)
slattice_sources(slattice_engine read slattice/io/*.cpp slattice/io/read/*.cpp)
slattice_sources(slattice_engine write slattice/io/write/*.cpp)
target_link_libraries(slattice_engine PUBLIC slattice_core nlohmann_json::nlohmann_json)
