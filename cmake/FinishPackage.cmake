# CPack runs this on the staged files of each package.

if(CPACK_POLYEXPR_MISSING_NOTICES)
  list(JOIN CPACK_POLYEXPR_MISSING_NOTICES ", " names)
  message(FATAL_ERROR "A package must carry the licence notices of: ${names}. Name a file with all of them in POLYEXPR_NOTICES.")
endif()

# Debian wants shared libraries, a changelog, and both that and the man page compressed.
if(CPACK_GENERATOR STREQUAL DEB)
  set(prefix ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX})
  set(share ${prefix}/share)
  file(COPY_FILE ${CPACK_POLYEXPR_PROGRAM_FOR_DEB} ${prefix}/bin/polyexpr)
  file(CHMOD ${prefix}/bin/polyexpr
       PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
  string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
  file(WRITE ${share}/doc/polyexpr/changelog
       "polyexpr (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium\n\n"
       "  * The changes are in the project's git history.\n\n"
       " -- ${CPACK_PACKAGE_CONTACT}  ${now}\n")
  file(CHMOD ${share}/doc/polyexpr/changelog PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
  execute_process(COMMAND gzip -9 -n ${share}/doc/polyexpr/changelog ${share}/man/man1/polyexpr.1
                  COMMAND_ERROR_IS_FATAL ANY)
endif()
