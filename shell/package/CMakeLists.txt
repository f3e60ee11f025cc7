# Installs the command, and makes Debian packages of it and of the libraries.
include(GNUInstallDirs)

set(manual ${PROJECT_BINARY_DIR}/avm2.1.gz)
add_custom_command(
  OUTPUT ${manual}
  COMMAND ${CMAKE_COMMAND} -DAVM2=$<TARGET_FILE:avm2> -DVERSION=${PROJECT_VERSION} -DOUTPUT=${manual} -P
          ${CMAKE_CURRENT_SOURCE_DIR}/manual.cmake
  DEPENDS avm2 manual.cmake avm2.1.in
  VERBATIM)
add_custom_target(manual ALL DEPENDS ${manual})
add_custom_target(installable)
add_dependencies(installable manual avm2_public_verifier avm2_public_runtime)

install(TARGETS avm2 COMPONENT command)
install(FILES ${manual} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT command)
install(FILES completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME avm2
        COMPONENT command)
# As in the source tree, so that the links between them hold.
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC COMPONENT command)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples TYPE DOC COMPONENT command
        PATTERN build EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_VERSION ${PROJECT_VERSION})
set(CPACK_PACKAGE_CONTACT "The avm2 project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "") # Each description below starts with its own.
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)

set(CPACK_DEBIAN_COMMAND_PACKAGE_NAME avm2)
set(CPACK_DEBIAN_COMMAND_PACKAGE_SECTION interpreters)
set(CPACK_DEBIAN_COMMAND_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_COMMAND_PACKAGE_RECOMMENDS tzdata)
set(CPACK_DEBIAN_COMMAND_PACKAGE_SUGGESTS "default-jre-headless, npm")
set(CPACK_DEBIAN_COMMAND_DESCRIPTION "verifier and interpreter for ActionScript 3 bytecode
Verifies ABC, SWF and SWC files as Flash Player does, explains what it
rejects, and runs programs and unit tests without a screen.")

# A package of their own, since the archives need development packages and the command does not.
set(CPACK_DEBIAN_LIBRARIES_PACKAGE_NAME libavm2-dev)
set(CPACK_DEBIAN_LIBRARIES_PACKAGE_SECTION libdevel)
set(depends libdouble-conversion-dev libexpat1-dev libgc-dev libgif-dev libjpeg-dev liblzma-dev libminizip-dev
            libpcre2-dev libpng-dev libutf8proc-dev zlib1g-dev)
if(NOT AVM2_STATIC)
  list(APPEND depends libfmt-dev)
endif()
list(JOIN depends ", " CPACK_DEBIAN_LIBRARIES_PACKAGE_DEPENDS)
set(CPACK_DEBIAN_LIBRARIES_PACKAGE_SUGGESTS "avm2, cmake")
set(CPACK_DEBIAN_LIBRARIES_DESCRIPTION "C++ libraries that verify and run ActionScript 3 bytecode
Static libraries, headers and the CMake targets avm2::verifier and
avm2::runtime. The package avm2 has their manual and examples.")
include(CPack)
