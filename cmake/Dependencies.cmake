if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 11)
  message(FATAL_ERROR "GCC ${CMAKE_CXX_COMPILER_VERSION} lacks parts of C++20 that polyexpr uses.")
endif()

find_package(Threads REQUIRED)
find_package(Iconv REQUIRED)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

# Sets POLYEXPR_<name>_INCLUDE and _LIBRARY, and _FOR_PROGRAM, which is the static archive if one is wanted and found.
function(polyexpr_find name header package)
  find_path(POLYEXPR_${name}_INCLUDE ${header} PATH_SUFFIXES ${name})
  find_library(POLYEXPR_${name}_LIBRARY ${name})
  if(NOT POLYEXPR_${name}_INCLUDE OR NOT POLYEXPR_${name}_LIBRARY)
    message(FATAL_ERROR "${name} is missing. On Debian its package is ${package}; scripts/run installs all of them.")
  endif()
  cmake_path(REPLACE_FILENAME POLYEXPR_${name}_LIBRARY lib${name}.a OUTPUT_VARIABLE archive) # elsewhere is another version
  if(NOT POLYEXPR_STATIC OR NOT EXISTS ${archive})
    set(archive ${POLYEXPR_${name}_LIBRARY})
  endif()
  set(POLYEXPR_${name}_FOR_PROGRAM ${archive} PARENT_SCOPE)
endfunction()

polyexpr_find(antlr4-runtime antlr4-runtime.h libantlr4-runtime-dev)
polyexpr_find(boost_context boost/context/fiber.hpp libboost-context-dev)
polyexpr_find(mpfr mpfr.h libmpfr-dev)
polyexpr_find(gmp gmp.h libgmp-dev)
polyexpr_find(utf8proc utf8proc.h libutf8proc-dev)

find_path(POLYEXPR_toml_INCLUDE toml++/toml.h) # only its headers are used
if(NOT POLYEXPR_toml_INCLUDE)
  message(FATAL_ERROR "toml++ is missing. On Debian its package is libtomlplusplus-dev; scripts/run installs all of them.")
endif()

# In link order.
set(POLYEXPR_LINKED_LIBRARIES antlr4-runtime boost_context mpfr gmp utf8proc)
