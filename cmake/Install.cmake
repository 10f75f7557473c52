# Installing and packaging. Every path is relative to the prefix, so the installed tree can be moved.

include(CMakePackageConfigHelpers)
include(cmake/Notices.cmake)

set(manual ${PROJECT_BINARY_DIR}/manual)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/polyexpr)

install(TARGETS polyexpr polyexpr_archive)
install(DIRECTORY include/polyexpr TYPE INCLUDE)
install(DIRECTORY suites DESTINATION ${CMAKE_INSTALL_DATADIR}/polyexpr)
install(DIRECTORY grammars DESTINATION ${CMAKE_INSTALL_DATADIR}/polyexpr FILES_MATCHING PATTERN *.toml)
install(FILES README.md TYPE DOC)
set(notices ${POLYEXPR_NOTICES})
if(NOT notices)
  polyexpr_gather_notices(notices CPACK_POLYEXPR_MISSING_NOTICES)
endif()
install(FILES ${notices} TYPE DOC RENAME THIRD-PARTY-NOTICES)
install(DIRECTORY docs TYPE DOC)
install(FILES ${manual}/polyexpr.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${manual}/polyexpr DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES ${manual}/_polyexpr DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
install(FILES ${manual}/polyexpr.fish DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)

configure_package_config_file(cmake/polyexprConfig.cmake.in polyexprConfig.cmake INSTALL_DESTINATION ${package_folder}
                              PATH_VARS CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file(polyexprConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/polyexprConfig.cmake ${PROJECT_BINARY_DIR}/polyexprConfigVersion.cmake
        DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The polyexpr maintainers" CACHE STRING "The packages' maintainer, as 'Name <address>'")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "evaluator and translator for Emojicode, ObjectTalk, Melon and Bleach")
set(CPACK_PACKAGE_DESCRIPTION
    "polyexpr evaluates, translates and conformance-tests the expressions and
programs of four small languages, and of dialects that a TOML file describes.
This package has the command-line program and the C++ library.")
set(CPACK_POLYEXPR_PROGRAM_FOR_DEB ${PROJECT_BINARY_DIR}/src/app/polyexpr_for_deb)
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/cmake/FinishPackage.cmake)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON) # what the program needs
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libantlr4-runtime-dev, libboost-context${Boost_VERSION_MAJOR}.${Boost_VERSION_MINOR}-dev, libgmp-dev, libmpfr-dev, libutf8proc-dev") # and the library
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS antlr4) # for dialect files and --grammar
include(CPack)
