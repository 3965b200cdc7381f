# Run by CPack on the staged files: Debian wants man pages compressed, and one copyright file.

set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)

if(EXISTS ${share}/man/man1/limn.1)
  execute_process(COMMAND gzip --best --no-name ${share}/man/man1/limn.1 COMMAND_ERROR_IS_FATAL ANY)
endif()

file(READ ${share}/doc/limn/LICENSE license)
file(READ ${share}/doc/limn/LICENSE.fonts fonts_license)
file(WRITE ${share}/doc/limn/copyright "${license}\n${fonts_license}")
file(REMOVE ${share}/doc/limn/LICENSE ${share}/doc/limn/LICENSE.fonts)
