find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

# Sets POLYEXPR_<name>_INCLUDE and _LIBRARY, and _FOR_PROGRAM, which is the static archive if one is wanted and found.
function(polyexpr_find name header package)
  find_path(POLYEXPR_${name}_INCLUDE ${header} PATH_SUFFIXES ${name})
  find_library(POLYEXPR_${name}_LIBRARY ${name})
  find_library(POLYEXPR_${name}_ARCHIVE lib${name}.a)
  if(NOT POLYEXPR_${name}_INCLUDE OR NOT POLYEXPR_${name}_LIBRARY)
    message(FATAL_ERROR "${name} is missing. On Debian its package is ${package}; scripts/run installs all of them.")
  endif()
  set(archive ${POLYEXPR_${name}_LIBRARY})
  if(POLYEXPR_STATIC AND POLYEXPR_${name}_ARCHIVE)
    set(archive ${POLYEXPR_${name}_ARCHIVE})
  endif()
  set(POLYEXPR_${name}_FOR_PROGRAM ${archive} PARENT_SCOPE)
endfunction()

polyexpr_find(antlr4-runtime antlr4-runtime.h libantlr4-runtime-dev)
polyexpr_find(mpfr mpfr.h libmpfr-dev)
polyexpr_find(gmp gmp.h libgmp-dev)
polyexpr_find(utf8proc utf8proc.h libutf8proc-dev)

find_path(POLYEXPR_toml_INCLUDE toml++/toml.h) # only its headers are used
if(NOT POLYEXPR_toml_INCLUDE)
  message(FATAL_ERROR "toml++ is missing. On Debian its package is libtomlplusplus-dev; scripts/run installs all of them.")
endif()

# In link order.
set(POLYEXPR_LINKED_LIBRARIES antlr4-runtime mpfr gmp utf8proc)
