cmake_minimum_required(VERSION 3.22)
project(slattice
  VERSION 1.3.0
  DESCRIPTION "S-rings over cyclic and small groups, and the circulant graphs that they classify"
  LANGUAGES CXX)

option(SLATTICE_TESTS "Build the tests" OFF)
option(SLATTICE_PYTHON "Build the Python module (needs nanobind)" OFF)
option(SLATTICE_BENCHMARKS "Build the benchmarks" OFF)
option(SLATTICE_FUZZ "Build the libFuzzer target (needs Clang)" OFF)
option(SLATTICE_SANITIZE "Build with ASan and UBSan" OFF)
option(SLATTICE_WERROR "Treat warnings as errors" OFF)
option(SLATTICE_UNITY "Compile several files as one unit" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# GMP takes machine words as `unsigned long`, and slattice gives it 64-bit values.
include(CheckTypeSize)
check_type_size(long SLATTICE_LONG_BYTES LANGUAGE CXX)
if(NOT SLATTICE_LONG_BYTES EQUAL 8)
  message(FATAL_ERROR "slattice needs a target with a 64-bit long, such as 64-bit Linux. "
    "32-bit targets and native Windows have none; on Windows, use WSL.")
endif()

include(GNUInstallDirs)
include(tools/cmake/SlatticeDependencies.cmake)
include(tools/cmake/SlatticeTargets.cmake)

add_subdirectory(lib)
add_subdirectory(apps)
if(SLATTICE_PYTHON)
  add_subdirectory(apps/python)
endif()
if(NOT SKBUILD) # pip installs the module and the program alone
  include(tools/cmake/SlatticeInstall.cmake)
endif()

if(SLATTICE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(SLATTICE_BENCHMARKS)
  add_subdirectory(tools/benchmarks)
endif()
if(SLATTICE_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
