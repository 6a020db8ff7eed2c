# Every compiler can check the target; only Clang has libFuzzer to link it with.
add_library(fuzz_entry OBJECT fuzz_parsers.cpp)
target_include_directories(fuzz_entry PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(fuzz_entry PUBLIC slattice_engine)

if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  add_executable(fuzz_parsers)
  target_link_libraries(fuzz_parsers PRIVATE fuzz_entry)
  target_link_options(fuzz_parsers PRIVATE -fsanitize=fuzzer)
endif()
