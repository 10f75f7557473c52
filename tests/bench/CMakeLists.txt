find_package(benchmark REQUIRED)
polyexpr_find(muparser muParser.h libmuparser-dev)

# Linked as the program is, so that neither has a head start.
add_executable(bench_gmp gmp.cpp)
target_link_libraries(bench_gmp PRIVATE ${POLYEXPR_gmp_FOR_PROGRAM})

add_executable(bench_formula formula.cpp)
target_link_libraries(bench_formula PRIVATE polyexpr::polyexpr benchmark::benchmark ${POLYEXPR_muparser_LIBRARY})
add_dependencies(bench_formula bench_gmp polyexpr)

foreach(target bench_gmp bench_formula)
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  polyexpr_warnings(${target})
endforeach()
