# Installs the command, and makes a Debian package of it.
include(GNUInstallDirs)

set(manual ${PROJECT_BINARY_DIR}/avm2.1.gz)
add_custom_command(
  OUTPUT ${manual}
  COMMAND ${CMAKE_COMMAND} -DAVM2=$<TARGET_FILE:avm2> -DVERSION=${PROJECT_VERSION} -DOUTPUT=${manual} -P
          ${CMAKE_CURRENT_SOURCE_DIR}/manual.cmake
  DEPENDS avm2 manual.cmake avm2.1.in
  VERBATIM)
add_custom_target(manual ALL DEPENDS ${manual})

install(TARGETS avm2 COMPONENT command)
install(FILES ${manual} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT command)
install(FILES completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME avm2
        COMPONENT command)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples TYPE DOC COMPONENT command)

set(CPACK_GENERATOR DEB)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};avm2;command;/")
set(CPACK_PACKAGE_CONTACT "The avm2 project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION interpreters)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS tzdata)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "default-jre-headless, npm")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Verifies ABC, SWF and SWC files as Flash Player does, explains what it
rejects, and runs programs that need only the core library.")
include(CPack)
