# Sets POLYEXPR_GRAMMARS, and POLYEXPR_GENERATED: the folder whose lexers and parsers suit the installed runtime.

set(POLYEXPR_ANTLR_GENERATOR "" CACHE STRING
    "A command that runs the ANTLR tool, such as \"java -jar antlr.jar\". With runtime 4.10 or later, the default is antlr4.")

file(GLOB grammar_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/grammars/*.g4)
list(TRANSFORM grammar_files REPLACE ".*/(.*)\\.g4" "\\1" OUTPUT_VARIABLE POLYEXPR_GRAMMARS)

# Version.h came with 4.10, the first runtime that cannot read generated/.
set(runtime_version "")
if(EXISTS ${POLYEXPR_antlr4-runtime_INCLUDE}/Version.h)
  file(STRINGS ${POLYEXPR_antlr4-runtime_INCLUDE}/Version.h parts REGEX "define ANTLRCPP_VERSION_(MAJOR|MINOR|PATCH) ")
  list(TRANSFORM parts REPLACE ".* ([0-9]+)$" "\\1")
  list(JOIN parts . runtime_version)
endif()

separate_arguments(generator UNIX_COMMAND "${POLYEXPR_ANTLR_GENERATOR}")
if(runtime_version AND NOT generator)
  execute_process(COMMAND antlr4 OUTPUT_VARIABLE usage ERROR_QUIET)
  if(usage MATCHES "Version ${runtime_version}\n")
    set(generator antlr4)
  endif()
endif()

if(generator)
  set(POLYEXPR_GENERATED ${PROJECT_BINARY_DIR}/generated)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${grammar_files})
  execute_process(COMMAND ${PROJECT_SOURCE_DIR}/scripts/generate-parsers ${POLYEXPR_GENERATED} ${generator}
                  COMMAND_ERROR_IS_FATAL ANY)
elseif(runtime_version)
  message(FATAL_ERROR
          "The ANTLR C++ runtime in ${POLYEXPR_antlr4-runtime_INCLUDE} is version ${runtime_version}, which cannot "
          "read the parsers in generated/ (they are for 4.9). Install the ANTLR tool of the same version as "
          "antlr4, or name it with -DPOLYEXPR_ANTLR_GENERATOR. environment.yml has a pair that fits.")
else()
  set(POLYEXPR_GENERATED ${PROJECT_SOURCE_DIR}/generated)
endif()

if(PROJECT_IS_TOP_LEVEL AND POLYEXPR_PROGRAM)
  add_custom_target(regenerate COMMAND ${PROJECT_SOURCE_DIR}/scripts/generate-parsers ${PROJECT_SOURCE_DIR}/generated
                    COMMAND ${PROJECT_SOURCE_DIR}/scripts/generate-tables ${PROJECT_SOURCE_DIR}/generated/tables
                            $<TARGET_FILE:polyexpr> $<TARGET_FILE:precompute>
                    COMMENT "Rewriting generated/ with Debian's antlr4")
endif()
