find_package(CLI11 2.1 REQUIRED)
polyexpr_find(edit histedit.h libedit-dev)

polyexpr_embed(PAGE_FILES NAME serve/page/*.html serve/page/*.css serve/page/*.js serve/page/*.svg)
polyexpr_embed(SAMPLE_FILES NAME ../../samples/*/*.emojic ../../samples/*/*.ot ../../samples/*/*.ms ../../samples/*/*.bch)
configure_file(serve/files.cpp.in served_files.cpp @ONLY)

add_library(polyexpr_cli OBJECT)
polyexpr_add_unit(polyexpr_cli serve serve ${CMAKE_CURRENT_BINARY_DIR}/served_files.cpp)
polyexpr_add_unit(polyexpr_cli cli json cli)
target_include_directories(polyexpr_cli SYSTEM PRIVATE ${POLYEXPR_edit_INCLUDE} ${Boost_INCLUDE_DIRS})
target_link_libraries(polyexpr_cli PRIVATE polyexpr_internal CLI11::CLI11 nlohmann_json::nlohmann_json)
polyexpr_warnings(polyexpr_cli)
polyexpr_compile_cold(polyexpr_cli)

# The rows of a file, which are hot code.
add_library(polyexpr_rows OBJECT)
polyexpr_add_unit(polyexpr_rows rows rows)
target_link_libraries(polyexpr_rows PRIVATE polyexpr_internal nlohmann_json::nlohmann_json)
polyexpr_warnings(polyexpr_rows)

# conda-forge has no libcsv, and a compiler from there cannot use the system's headers.
include(CheckIncludeFileCXX)
check_include_file_cxx(csv.h POLYEXPR_HAS_LIBCSV)
if(POLYEXPR_HAS_LIBCSV)
  polyexpr_find(csv csv.h libcsv-dev)
  target_compile_definitions(polyexpr_rows PRIVATE POLYEXPR_HAS_LIBCSV)
else()
  unset(POLYEXPR_HAS_LIBCSV CACHE) # so that the next configuration looks again
  message(WARNING "libcsv is missing, so --rows will refuse a CSV row with a quote in it. Debian's package is libcsv-dev.")
endif()

# Debian wants a program to use the system's shared libraries, so the .deb gets this link of it.
if(PROJECT_IS_TOP_LEVEL)
  add_executable(polyexpr_for_deb $<TARGET_OBJECTS:polyexpr_rows> $<TARGET_OBJECTS:polyexpr_cli>)
  target_link_libraries(polyexpr_for_deb PRIVATE polyexpr::polyexpr ${POLYEXPR_edit_LIBRARY} ${POLYEXPR_csv_LIBRARY})
  target_link_options(polyexpr_for_deb PRIVATE LINKER:--gc-sections -s)
endif()

# The linker keeps the first copy of a template that it sees, so the best optimized objects come first.
add_executable(polyexpr $<TARGET_OBJECTS:polyexpr_hot> $<TARGET_OBJECTS:polyexpr_rows> $<TARGET_OBJECTS:polyexpr_antlr>
                        $<TARGET_OBJECTS:polyexpr_cli>)
set_target_properties(polyexpr PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(polyexpr PRIVATE polyexpr_archive)

# Loading shared libraries would take longer than all the rest of a short run. The C library stays shared, because
# iconv loads its code pages as modules.
foreach(name IN LISTS POLYEXPR_LINKED_LIBRARIES)
  target_link_libraries(polyexpr PRIVATE ${POLYEXPR_${name}_FOR_PROGRAM})
endforeach()
set(editor ${POLYEXPR_edit_LIBRARY})
if(POLYEXPR_STATIC AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  cmake_path(GET editor PARENT_PATH folder)
  set(archives "")
  foreach(name edit tinfo bsd md) # libedit, and what Debian's build of it needs
    find_library(POLYEXPR_${name}_ARCHIVE lib${name}.a PATHS ${folder} NO_DEFAULT_PATH)
    list(APPEND archives ${POLYEXPR_${name}_ARCHIVE})
  endforeach()
  if(NOT archives MATCHES NOTFOUND)
    set(editor ${archives})
  endif()
  target_link_options(polyexpr PRIVATE -static-libstdc++ -static-libgcc LINKER:--gc-sections -no-pie LINKER:--wrap=__dynamic_cast)
  target_sources(polyexpr PRIVATE link/dynamic_cast.cpp)
  polyexpr_warnings(polyexpr)
endif()
target_link_libraries(polyexpr PRIVATE ${editor} ${POLYEXPR_csv_FOR_PROGRAM})

# `conform` looks for the shipped suites beside the program, and then where they are installed.
file(RELATIVE_PATH suites_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/polyexpr/suites)
target_compile_definitions(polyexpr_cli PRIVATE POLYEXPR_SUITES_FROM_BIN="${suites_from_bin}")
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/suites ${PROJECT_BINARY_DIR}/suites SYMBOLIC)

# A linker writes in small pieces, and Linux then caches the file in small pieces. A copy starts an eighth sooner.
add_custom_command(TARGET polyexpr POST_BUILD
                   COMMAND ${CMAKE_COMMAND} -E rename $<TARGET_FILE:polyexpr> linked
                   COMMAND cp linked $<TARGET_FILE:polyexpr>
                   COMMAND ${CMAKE_COMMAND} -E rm linked)

add_custom_command(TARGET polyexpr POST_BUILD
                   COMMAND ${CMAKE_COMMAND} -E make_directory manual
                   COMMAND polyexpr manual man > manual/polyexpr.1
                   COMMAND polyexpr manual bash > manual/polyexpr
                   COMMAND polyexpr manual zsh > manual/_polyexpr
                   COMMAND polyexpr manual fish > manual/polyexpr.fish
                   WORKING_DIRECTORY ${PROJECT_BINARY_DIR})
