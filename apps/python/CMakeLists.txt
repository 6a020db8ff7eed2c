find_package(Python 3.10 COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND)
  message(FATAL_ERROR "Python's headers are missing. On Debian and Ubuntu: apt-get install python3-dev")
endif()
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(slattice_python NB_SUPPRESS_WARNINGS NB_DOMAIN slattice)
slattice_sources(slattice_python python core/*.cpp)
target_link_libraries(slattice_python PRIVATE slattice_engine)

# The build folder gets the whole package, for the tests.
set(package ${PROJECT_BINARY_DIR}/python/slattice)
set_target_properties(slattice_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})
file(GLOB modules CONFIGURE_DEPENDS slattice/*.py slattice/*.pyi slattice/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(module IN LISTS modules)
  configure_file(${module} ${package} COPYONLY)
endforeach()

if(SKBUILD)
  install(TARGETS slattice_python LIBRARY DESTINATION slattice)
  install(TARGETS slattice RUNTIME DESTINATION ${SKBUILD_SCRIPTS_DIR})
endif()
