cmake_minimum_required(VERSION 3.22)
project(polyexpr VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Evaluates, translates and conformance-tests Emojicode, ObjectTalk, Melon and Bleach")

option(POLYEXPR_PROGRAM "Build the command-line program" ${PROJECT_IS_TOP_LEVEL})
option(POLYEXPR_TESTS "Build the tests" OFF)
option(POLYEXPR_BENCHMARKS "Build the programs that scripts/bench needs" OFF)
option(POLYEXPR_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(POLYEXPR_WERROR "Treat warnings as errors" OFF)
option(POLYEXPR_STATIC "Link the program's libraries statically where possible, so that it starts faster" ON)
set(POLYEXPR_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG") # -O3 compiles for longer and runs no faster
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

include(GNUInstallDirs)
include(cmake/CompilerOptions.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Grammars.cmake)

add_subdirectory(src)
