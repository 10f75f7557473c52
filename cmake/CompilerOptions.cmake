if(POLYEXPR_SANITIZE)
  add_compile_options(-fsanitize=${POLYEXPR_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${POLYEXPR_SANITIZE})
  set(POLYEXPR_STATIC OFF)
endif()
if(POLYEXPR_SANITIZE MATCHES address) # GCC and Clang have no macro in common for it
  add_compile_definitions(POLYEXPR_ADDRESS_SANITIZER)
endif()
if(POLYEXPR_FUZZERS)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# For our own code, not for generated/. Fields that an initializer leaves out take their defaults, on purpose.
function(polyexpr_warnings target)
  if(POLYEXPR_WERROR)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Werror -Wno-missing-field-initializers)
  endif()
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>) # it takes a unit's files for headers
endfunction()

# Position-independent code would otherwise not be inlined. Sections let the linker drop what the program never calls.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition> -ffunction-sections -fdata-sections)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

# GCC then collects its own garbage less often, which saves a tenth of its time for about 150 MB.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=524288>)
