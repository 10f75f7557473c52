find_package(Catch2 REQUIRED)
include(Catch)

add_executable(polyexpr_tests)
polyexpr_add_unit(polyexpr_tests support support fuzz/r*.cpp fuzz/targets.cpp)
polyexpr_add_unit(polyexpr_tests lower_layers layers_test.cpp base syntax runtime dialects)
foreach(layer translate tools app)
  polyexpr_add_unit(polyexpr_tests ${layer} ${layer})
endforeach()
add_dependencies(polyexpr_tests polyexpr)
set_target_properties(polyexpr_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_include_directories(polyexpr_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(polyexpr_tests SYSTEM PRIVATE ${POLYEXPR_mpfr_INCLUDE})
target_link_libraries(polyexpr_tests PRIVATE polyexpr::polyexpr polyexpr_internal Catch2::Catch2WithMain
                                             nlohmann_json::nlohmann_json fmt::fmt util) # forkpty, before glibc 2.34
target_compile_definitions(polyexpr_tests PRIVATE POLYEXPR_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                  POLYEXPR_BINARY_DIR="${PROJECT_BINARY_DIR}")

target_compile_options(polyexpr_tests PRIVATE -O0) # optimizing assertions takes minutes and saves nothing
polyexpr_warnings(polyexpr_tests)
polyexpr_precompile(polyexpr_tests support/catch.h)

# Each test case is a process, so that CTest can run them side by side. So no name may start with a minus.
catch_discover_tests(polyexpr_tests EXTRA_ARGS --rng-seed 0
                     PROPERTIES SKIP_REGULAR_EXPRESSION "warning:.*skipped.*(All tests passed|assertions: - none -)")

# The longest one starts first.
file(CONFIGURE OUTPUT costs.cmake CONTENT [[set_tests_properties("the page works in a browser" PROPERTIES COST 1000)]])
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/costs.cmake)
