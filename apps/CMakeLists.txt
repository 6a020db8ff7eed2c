add_library(slattice_commands STATIC)
slattice_sources(slattice_commands commands slattice/*.cpp)
target_link_libraries(slattice_commands PUBLIC slattice_engine CLI11::CLI11)
set_target_properties(slattice_commands PROPERTIES OPTIMIZE_DEPENDENCIES ON) # compile it alongside
if(NOT SLATTICE_UNITY)
  target_precompile_headers(slattice_commands PRIVATE <CLI/CLI.hpp> <boost/multiprecision/gmp.hpp>)
endif()

add_executable(slattice slattice_main.cpp)
target_link_libraries(slattice PRIVATE slattice_commands)

add_executable(slattice_describe describe_main.cpp)
target_link_libraries(slattice_describe PRIVATE slattice_commands)
set(descriptions ${PROJECT_BINARY_DIR}/slattice.1 ${PROJECT_BINARY_DIR}/slattice.bash)
add_custom_command(OUTPUT ${descriptions}
  COMMAND slattice_describe ${descriptions}
  DEPENDS slattice_describe
  VERBATIM)
add_custom_target(descriptions ALL DEPENDS ${descriptions})

# All that `cmake --install` needs.
add_custom_target(installable)
add_dependencies(installable slattice slattice_library descriptions)
