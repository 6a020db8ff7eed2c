# Settings that all of the project's own targets share.

add_library(slattice_settings INTERFACE)
target_compile_options(slattice_settings INTERFACE
  -Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${SLATTICE_WERROR}>:-Werror>)
target_compile_definitions(slattice_settings INTERFACE SLATTICE_VERSION="${PROJECT_VERSION}")
target_include_directories(slattice_settings INTERFACE ${PROJECT_SOURCE_DIR}/lib)
target_link_libraries(slattice_settings INTERFACE
  Boost::headers slattice::gmp TBB::tbb fmt::fmt Threads::Threads)

if(SLATTICE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_definitions(SLATTICE_SANITIZE _GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# slattice_sources(TARGET GROUP PATTERN...) adds the matching files. With SLATTICE_UNITY, a group is
# compiled as one unit: most of the time goes into Boost's headers, and is then spent once.
function(slattice_sources target group)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  target_sources(${target} PRIVATE ${sources})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${SLATTICE_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# slattice_folders(TARGET GROUP FOLDER...) adds the sources in these folders of lib/slattice.
function(slattice_folders target group)
  list(TRANSFORM ARGN REPLACE "^(.+)$" "${PROJECT_SOURCE_DIR}/lib/slattice/\\1/*.cpp")
  slattice_sources(${target} ${group} ${ARGN})
endfunction()
