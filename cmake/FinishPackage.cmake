# CPack runs this on the staged files of each package.

if(CPACK_POLYEXPR_MISSING_NOTICES)
  list(JOIN CPACK_POLYEXPR_MISSING_NOTICES ", " names)
  message(FATAL_ERROR "A package must carry the licence notices of: ${names}. Name a file with all of them in POLYEXPR_NOTICES.")
endif()

# Debian wants a changelog, and both it and the man page compressed.
if(CPACK_GENERATOR STREQUAL DEB)
  set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
  string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
  file(WRITE ${share}/doc/polyexpr/changelog
       "polyexpr (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium\n\n"
       "  * The changes are in the project's git history.\n\n"
       " -- ${CPACK_PACKAGE_CONTACT}  ${now}\n")
  file(CHMOD ${share}/doc/polyexpr/changelog PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
  execute_process(COMMAND gzip -9 -n ${share}/doc/polyexpr/changelog ${share}/man/man1/polyexpr.1
                  COMMAND_ERROR_IS_FATAL ANY)
endif()
