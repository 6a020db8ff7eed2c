slattice_find(benchmark libbenchmark-dev CONFIG)
slattice_report_missing()

add_executable(inner_loops inner_loops.cpp)
target_link_libraries(inner_loops PRIVATE slattice_engine benchmark::benchmark_main)

add_executable(candidates candidates.cpp)
target_link_libraries(candidates PRIVATE slattice_engine)

add_executable(plain_search plain_search.cpp)
