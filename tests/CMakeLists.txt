find_package(Catch2 2.13 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp */*_test.cpp)
add_executable(polyexpr_tests main.cpp fuzz/random_functions.cpp fuzz/random_program.cpp fuzz/targets.cpp ${sources})
add_dependencies(polyexpr_tests polyexpr)
set_target_properties(polyexpr_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_include_directories(polyexpr_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(polyexpr_tests SYSTEM PRIVATE ${POLYEXPR_mpfr_INCLUDE})
target_link_libraries(polyexpr_tests PRIVATE polyexpr::polyexpr polyexpr_internal Catch2::Catch2
                                             nlohmann_json::nlohmann_json)
target_compile_definitions(polyexpr_tests PRIVATE POLYEXPR_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                  POLYEXPR_BINARY_DIR="${PROJECT_BINARY_DIR}")
if(POLYEXPR_SANITIZE MATCHES address) # GCC and Clang have no macro in common for it
  target_compile_definitions(polyexpr_tests PRIVATE POLYEXPR_ADDRESS_SANITIZER)
endif()
target_compile_options(polyexpr_tests PRIVATE -O0) # optimizing assertions takes minutes and saves nothing
polyexpr_warnings(polyexpr_tests)
target_precompile_headers(polyexpr_tests PRIVATE <catch2/catch.hpp> <filesystem> <functional> <map> <set> <fmt/core.h>)
set_source_files_properties(main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

add_test(NAME polyexpr_tests COMMAND polyexpr_tests)
