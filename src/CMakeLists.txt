# The library: every layer but app.

# What code inside the project needs to include ours.
add_library(polyexpr_internal INTERFACE)
target_include_directories(polyexpr_internal INTERFACE ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include)
target_include_directories(polyexpr_internal SYSTEM INTERFACE $<TARGET_PROPERTY:fmt::fmt,INTERFACE_INCLUDE_DIRECTORIES>)

# For code that more optimization would hardly speed up. Its precompiled headers have a target of their own, so that those
# which share them need not wait for one another.
function(polyexpr_compile_cold target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  target_precompile_headers(${target} REUSE_FROM polyexpr_headers)
endfunction()
file(CONFIGURE OUTPUT headers.cpp CONTENT "")
add_library(polyexpr_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/headers.cpp)
target_link_libraries(polyexpr_headers PRIVATE polyexpr_internal)
target_compile_options(polyexpr_headers PRIVATE $<$<CONFIG:Release>:-O1>)
polyexpr_precompile(polyexpr_headers)

# All that sees ANTLR's headers.
add_library(polyexpr_antlr OBJECT)
polyexpr_add_unit(polyexpr_antlr antlr syntax/parse/antlr)
foreach(GRAMMAR IN LISTS POLYEXPR_GRAMMARS)
  set(grammar_file ${PROJECT_SOURCE_DIR}/grammars/${GRAMMAR}.g4)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${grammar_file})
  file(READ ${grammar_file} GRAMMAR_TEXT)
  set(unit ${CMAKE_CURRENT_BINARY_DIR}/${GRAMMAR}Unit.cpp)
  configure_file(syntax/parse/antlr/grammar_unit.cpp.in ${unit} @ONLY)
  polyexpr_add_unit(polyexpr_antlr antlr ${unit})
endforeach()
target_include_directories(polyexpr_antlr SYSTEM PRIVATE ${POLYEXPR_antlr4-runtime_INCLUDE} ${POLYEXPR_GENERATED})
target_compile_options(polyexpr_antlr PRIVATE -fno-char8_t)

# What evaluation spends its time in.
add_library(polyexpr_hot OBJECT)
polyexpr_add_unit(polyexpr_hot base base/*)
polyexpr_add_unit(polyexpr_hot syntax syntax/*)
polyexpr_add_unit(polyexpr_hot runtime runtime/*)
polyexpr_add_unit(polyexpr_hot fast_paths runtime/eval/fast_paths)
foreach(GRAMMAR IN LISTS POLYEXPR_GRAMMARS)
  string(TOLOWER ${GRAMMAR} dialect)
  polyexpr_add_unit(polyexpr_hot ${dialect} dialects/${dialect})
endforeach()
polyexpr_add_unit(polyexpr_hot api tools/pipeline tools/explain tools/api)
set_source_files_properties(runtime/eval/interpreter.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
# GCC would merge the ends of the inner loop's handlers, though a shared jump is predicted worse.
set_property(SOURCE runtime/eval/interpreter.cpp PROPERTY COMPILE_OPTIONS
             "$<$<CXX_COMPILER_ID:GNU>:-fno-crossjumping;-fno-tree-tail-merge;-fno-gcse;-fno-tree-slp-vectorize>")
set_source_files_properties(base/text/format.cpp base/limits/stack.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
set_source_files_properties(base/limits/stack.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=all)
polyexpr_precompile(polyexpr_hot)

# The rest.
polyexpr_embed(HELPER_FILES PATH translate/helpers/*.ot dialects/*/helpers.ot dialects/*/helpers/*.ot)
configure_file(translate/read/helper_files.cpp.in helper_files.cpp @ONLY)
polyexpr_embed(SHIPPED_FILES NAME ../grammars/*.toml ../generated/tables/*.interp)
configure_file(dialects/file/shipped_files.cpp.in shipped_files.cpp @ONLY)
add_library(polyexpr_cold OBJECT)
polyexpr_add_unit(polyexpr_cold advice tools/advice)
polyexpr_add_unit(polyexpr_cold conform tools/conform tools/conform/grammar)
polyexpr_add_unit(polyexpr_cold file_values dialects/file/values)
polyexpr_add_unit(polyexpr_cold dialect_files dialects/file ${CMAKE_CURRENT_BINARY_DIR}/shipped_files.cpp)
# Only these include the translator's headers.
polyexpr_add_unit(polyexpr_cold translator translate translate/entries translate/proofs)
polyexpr_add_unit(polyexpr_cold passes translate/source translate/target)
polyexpr_add_unit(polyexpr_cold reader_and_printer translate/read translate/print ${CMAKE_CURRENT_BINARY_DIR}/helper_files.cpp)
polyexpr_add_unit(polyexpr_cold dialects dialects dialects/file/file.cpp dialects/*/translate
                  dialects/file/translate/arithmetic)
polyexpr_add_unit(polyexpr_cold verify tools/verify tools/conform/generate tools/api/translation)
polyexpr_compile_cold(polyexpr_cold)

foreach(target polyexpr_hot polyexpr_cold)
  target_include_directories(${target} SYSTEM PRIVATE ${Boost_INCLUDE_DIRS} ${POLYEXPR_gmp_INCLUDE}
                             ${POLYEXPR_mpfr_INCLUDE} ${POLYEXPR_utf8proc_INCLUDE} ${POLYEXPR_toml_INCLUDE})
  target_link_libraries(${target} PRIVATE Iconv::Iconv nlohmann_json::nlohmann_json)
  target_compile_definitions(${target} PRIVATE POLYEXPR_VERSION="${PROJECT_VERSION}")
endforeach()
foreach(target polyexpr_antlr polyexpr_hot polyexpr_cold)
  target_link_libraries(${target} PRIVATE polyexpr_internal)
  polyexpr_warnings(${target})
endforeach()

# It leaves the choice between static and shared dependencies to whoever links it.
add_library(polyexpr_archive STATIC $<TARGET_OBJECTS:polyexpr_hot> $<TARGET_OBJECTS:polyexpr_antlr>
                                    $<TARGET_OBJECTS:polyexpr_cold>)
set_target_properties(polyexpr_archive PROPERTIES OUTPUT_NAME polyexpr)
target_include_directories(polyexpr_archive INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(polyexpr_archive INTERFACE cxx_std_20)
target_link_libraries(polyexpr_archive INTERFACE Iconv::Iconv Threads::Threads)

add_library(polyexpr_library INTERFACE)
add_library(polyexpr::polyexpr ALIAS polyexpr_library)
target_link_libraries(polyexpr_library INTERFACE polyexpr_archive)
foreach(name IN LISTS POLYEXPR_LINKED_LIBRARIES)
  target_link_libraries(polyexpr_library INTERFACE ${POLYEXPR_${name}_LIBRARY})
endforeach()

if(PROJECT_IS_TOP_LEVEL) # for the target `regenerate`
  add_executable(precompute EXCLUDE_FROM_ALL syntax/parse/antlr/precompute/main.cpp)
  set_target_properties(precompute PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_include_directories(precompute SYSTEM PRIVATE ${POLYEXPR_antlr4-runtime_INCLUDE})
  target_compile_options(precompute PRIVATE -fno-char8_t)
  target_link_libraries(precompute PRIVATE polyexpr_internal polyexpr_library)
  polyexpr_warnings(precompute)
endif()

if(POLYEXPR_PROGRAM)
  add_subdirectory(app)
endif()
