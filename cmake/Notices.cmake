# Gathers the licence notices of the libraries that the program contains. They are taken from the packages that it is
# built against, so they belong to the very versions that are in it.

set(POLYEXPR_NOTICES "" CACHE FILEPATH "The dependencies' licence notices, where they are not those of Debian's packages")

# Sets `result` to the file, and `missing` to the libraries whose notices were not found.
function(polyexpr_gather_notices result missing)
  set(libraries
      "ANTLR 4 C++ runtime=libantlr4-runtime-dev" "Boost=libboost1.*[0-9]-dev" "GMP=libgmp-dev" "MPFR=libmpfr-dev"
      "{fmt}=libfmt-dev" "nlohmann/json=nlohmann-json3-dev" "toml++=libtomlplusplus-dev" "utf8proc=libutf8proc-dev"
      "CLI11=libcli11-dev" "libedit=libedit-dev" "libtinfo (ncurses)=libncurses-dev" "libbsd=libbsd-dev"
      "libmd=libmd-dev" "libcsv=libcsv-dev" "libstdc++ and libgcc=libstdc++6")
  set(text "polyexpr contains code from the libraries below. The licences that their notices refer to are at the end.\n")
  set(absent "")
  foreach(entry IN LISTS libraries)
    string(REPLACE "=" ";" entry "${entry}")
    list(POP_FRONT entry name package)
    file(GLOB found /usr/share/doc/${package}/copyright)
    if(NOT found)
      list(APPEND absent "${name}")
      continue()
    endif()
    list(GET found 0 path)
    file(READ ${path} notice)
    # Boost's notice lists every file of all its libraries, in megabytes. Ours are under its own licence.
    string(FIND "${notice}" " Boost Software License - Version 1.0" start)
    if(name STREQUAL Boost AND start GREATER 0)
      string(SUBSTRING "${notice}" ${start} 4000 notice)
      string(REGEX REPLACE "\n\n.*" "\n" notice "${notice}")
    endif()
    string(APPEND text "\n\n======== ${name} ========\n\n${notice}")
  endforeach()
  foreach(licence LGPL-3 LGPL-2.1 GPL-3 GPL-2 CC0-1.0 Artistic)
    if(EXISTS /usr/share/common-licenses/${licence})
      file(READ /usr/share/common-licenses/${licence} terms)
      string(APPEND text "\n\n======== ${licence} ========\n\n${terms}")
    else()
      list(APPEND absent ${licence})
    endif()
  endforeach()
  file(WRITE ${PROJECT_BINARY_DIR}/THIRD-PARTY-NOTICES "${text}")
  set(${result} ${PROJECT_BINARY_DIR}/THIRD-PARTY-NOTICES PARENT_SCOPE)
  set(${missing} "${absent}" PARENT_SCOPE)
endfunction()
