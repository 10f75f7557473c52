# Sets POLYEXPR_GRAMMARS, and POLYEXPR_GENERATED: the folder whose lexers and parsers suit the installed runtime.

set(POLYEXPR_ANTLR_GENERATOR "" CACHE STRING
    "A command that runs the ANTLR tool, such as \"java -jar antlr.jar\". Needed with runtime 4.10 or later.")

file(GLOB grammar_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/grammars/*.g4)
list(TRANSFORM grammar_files REPLACE ".*/(.*)\\.g4" "\\1" OUTPUT_VARIABLE POLYEXPR_GRAMMARS)
separate_arguments(generator UNIX_COMMAND "${POLYEXPR_ANTLR_GENERATOR}")

# Version.h came with 4.10, the first runtime that cannot read generated/.
set(runtime_version "")
if(EXISTS ${POLYEXPR_antlr4-runtime_INCLUDE}/Version.h)
  file(STRINGS ${POLYEXPR_antlr4-runtime_INCLUDE}/Version.h parts REGEX "define ANTLRCPP_VERSION_(MAJOR|MINOR|PATCH) ")
  list(TRANSFORM parts REPLACE ".* ([0-9]+)$" "\\1")
  list(JOIN parts . runtime_version)
endif()

if(POLYEXPR_ANTLR_GENERATOR)
  set(POLYEXPR_GENERATED ${PROJECT_BINARY_DIR}/generated)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${grammar_files})
  execute_process(COMMAND ${PROJECT_SOURCE_DIR}/scripts/generate-parsers ${POLYEXPR_GENERATED} ${generator}
                  COMMAND_ERROR_IS_FATAL ANY)
elseif(runtime_version)
  message(FATAL_ERROR
          "The ANTLR C++ runtime in ${POLYEXPR_antlr4-runtime_INCLUDE} is version ${runtime_version}, which cannot "
          "read the parsers in generated/ (they are for 4.9). Get the ANTLR tool of the same version, "
          "antlr-${runtime_version}-complete.jar, and configure again with\n"
          "  -DPOLYEXPR_ANTLR_GENERATOR=\"java -jar /path/to/antlr-${runtime_version}-complete.jar\"\n"
          "The parsers are then generated into the build folder.")
else()
  set(POLYEXPR_GENERATED ${PROJECT_SOURCE_DIR}/generated)
endif()

if(PROJECT_IS_TOP_LEVEL)
  add_custom_target(regenerate COMMAND ${PROJECT_SOURCE_DIR}/scripts/generate-parsers ${PROJECT_SOURCE_DIR}/generated
                    COMMENT "Rewriting generated/ with Debian's antlr4")
endif()
