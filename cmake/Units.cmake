# How sources are compiled. Most of a compiler's time goes into templates that every file instantiates anew, so the files
# of a folder, or of a few neighbours, are compiled as one unit. Two of them cannot give one name to two private things.

# usage: polyexpr_add_unit(TARGET NAME FOLDER-OR-FILE...)
# Those may be patterns. The last unit that names a file has it. One that has to stay apart sets SKIP_UNITY_BUILD_INCLUSION.
function(polyexpr_add_unit target name)
  list(TRANSFORM ARGN APPEND /*.cpp REGEX "^[^.]*$")
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  set_property(SOURCE ${sources} PROPERTY UNITY_GROUP ${name})
  target_sources(${target} PRIVATE ${sources})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

# Only other people's headers, so that a change to one of ours rebuilds just the units that include it.
function(polyexpr_precompile target)
  target_precompile_headers(${target} PRIVATE <algorithm> <array> <chrono> <deque> <filesystem> <functional> <map>
                            <memory> <memory_resource> <optional> <set> <span> <string> <unordered_map> <variant> <vector>
                            <fmt/format.h> ${ARGN})
endfunction()

# Sets `result` to C++ initializers, each with the NAME or the PATH of a file, and its text.
function(polyexpr_embed result label)
  file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${ARGN})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  set(rows "")
  foreach(PATH IN LISTS files)
    cmake_path(GET PATH FILENAME NAME)
    file(READ ${PATH} text)
    string(APPEND rows "\n{\"${${label}}\", R\"embedded(${text})embedded\"},")
  endforeach()
  set(${result} "${rows}" PARENT_SCOPE)
endfunction()
