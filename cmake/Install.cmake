# Installing and packaging. Every path is relative to the prefix, so the installed tree can be moved.

include(CMakePackageConfigHelpers)

set(manual ${PROJECT_BINARY_DIR}/manual)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/polyexpr)

install(TARGETS polyexpr polyexpr_archive)
install(DIRECTORY src/polyexpr TYPE INCLUDE)
install(DIRECTORY suites DESTINATION ${CMAKE_INSTALL_DATADIR}/polyexpr)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
install(FILES ${manual}/polyexpr.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${manual}/polyexpr DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES ${manual}/_polyexpr DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
install(FILES ${manual}/polyexpr.fish DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)

configure_package_config_file(cmake/polyexprConfig.cmake.in polyexprConfig.cmake INSTALL_DESTINATION ${package_folder}
                              PATH_VARS CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file(polyexprConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/polyexprConfig.cmake ${PROJECT_BINARY_DIR}/polyexprConfigVersion.cmake
        DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The polyexpr maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON) # what the program needs
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libantlr4-runtime-dev, libgmp-dev, libmpfr-dev, libutf8proc-dev") # and the library
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS antlr4) # for dialect files and --grammar
include(CPack)
