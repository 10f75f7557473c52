# Folders depend one way, in the order in which they are listed here. cli comes last.

function(sources_in result)
  list(TRANSFORM ARGN APPEND /*.cpp)
  file(GLOB found CONFIGURE_DEPENDS ${ARGN})
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# Sets `result` to C++ initializers, each with the NAME or the PATH of a file, and its text.
function(embed result label)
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

sources_in(base_sources base/* syntax/ir syntax/parse syntax/lower syntax/types)
sources_in(core_sources runtime/* runtime/eval/fast_paths translate translate/* syntax/layout dialects dialects/* dialects/*/translate tools/* tools/conform/*)
sources_in(front_end_sources syntax/parse/antlr)

# All that sees ANTLR's headers.
add_library(polyexpr_antlr OBJECT ${front_end_sources})
foreach(GRAMMAR IN LISTS POLYEXPR_GRAMMARS)
  set(grammar_file ${PROJECT_SOURCE_DIR}/grammars/${GRAMMAR}.g4)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${grammar_file})
  file(READ ${grammar_file} GRAMMAR_TEXT)
  configure_file(syntax/parse/antlr/grammar_unit.cpp.in ${GRAMMAR}Unit.cpp @ONLY)
  target_sources(polyexpr_antlr PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${GRAMMAR}Unit.cpp)
endforeach()
target_include_directories(polyexpr_antlr SYSTEM PRIVATE ${POLYEXPR_antlr4-runtime_INCLUDE} ${POLYEXPR_GENERATED})
target_compile_options(polyexpr_antlr PRIVATE -fno-char8_t)
target_precompile_headers(polyexpr_antlr PRIVATE syntax/parse/antlr/runtime.h)

add_library(polyexpr_base OBJECT ${base_sources})
target_include_directories(polyexpr_base SYSTEM PRIVATE ${Boost_INCLUDE_DIRS} ${POLYEXPR_gmp_INCLUDE}
                                                        ${POLYEXPR_mpfr_INCLUDE} ${POLYEXPR_utf8proc_INCLUDE})
polyexpr_precompile(polyexpr_base)
set_source_files_properties(base/text/format.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

# The rest. Only other people's headers are precompiled, so that a change to one of ours rebuilds just what includes it.
embed(HELPER_FILES PATH translate/helpers/*.ot dialects/*/helpers.ot dialects/*/helpers/*.ot)
configure_file(translate/read/helper_files.cpp.in helper_files.cpp @ONLY)
add_library(polyexpr_core OBJECT ${core_sources} ${CMAKE_CURRENT_BINARY_DIR}/helper_files.cpp)
target_include_directories(polyexpr_core SYSTEM PRIVATE ${POLYEXPR_toml_INCLUDE})
target_link_libraries(polyexpr_core PRIVATE nlohmann_json::nlohmann_json)
polyexpr_precompile(polyexpr_core)
# Several files are compiled as one, so that they share their template instances. Those of one group
# lie in different namespaces, and so no two of them can clash over a name.
set_target_properties(polyexpr_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
function(compile_across family)
  foreach(folder IN LISTS ARGN)
    sources_in(neighbours ${folder} ${folder}/*)
    set(group 0)
    foreach(file IN LISTS neighbours)
      math(EXPR group "${group} + 1")
      set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${family}_${group})
    endforeach()
  endforeach()
endfunction()
file(GLOB dialect_folders RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} dialects/*)
list(FILTER dialect_folders EXCLUDE REGEX "\\.")
compile_across(stages runtime/compile translate syntax/layout ${dialect_folders} tools/advice)
compile_across(users tools/pipeline tools/explain tools/verify tools/conform) # apart, since the public `Type` would hide the translator's

# What code inside the project needs to use the objects above.
add_library(polyexpr_internal INTERFACE)
target_include_directories(polyexpr_internal INTERFACE ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include)
target_include_directories(polyexpr_internal SYSTEM INTERFACE $<TARGET_PROPERTY:fmt::fmt,INTERFACE_INCLUDE_DIRECTORIES>)

foreach(target polyexpr_antlr polyexpr_base polyexpr_core)
  target_link_libraries(${target} PRIVATE polyexpr_internal)
  polyexpr_warnings(${target})
endforeach()
target_compile_definitions(polyexpr_core PRIVATE POLYEXPR_VERSION="${PROJECT_VERSION}")

# The library. It leaves the choice between static and shared dependencies to whoever links it.
add_library(polyexpr_archive STATIC $<TARGET_OBJECTS:polyexpr_base> $<TARGET_OBJECTS:polyexpr_core>
                                    $<TARGET_OBJECTS:polyexpr_antlr>)
set_target_properties(polyexpr_archive PROPERTIES OUTPUT_NAME polyexpr)
target_include_directories(polyexpr_archive INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(polyexpr_archive INTERFACE cxx_std_20)
target_link_libraries(polyexpr_archive INTERFACE Threads::Threads)

add_library(polyexpr_library INTERFACE)
add_library(polyexpr::polyexpr ALIAS polyexpr_library)
target_link_libraries(polyexpr_library INTERFACE polyexpr_archive)
foreach(name IN LISTS POLYEXPR_LINKED_LIBRARIES)
  target_link_libraries(polyexpr_library INTERFACE ${POLYEXPR_${name}_LIBRARY})
endforeach()

if(POLYEXPR_PROGRAM)
  add_subdirectory(app/cli)
endif()
