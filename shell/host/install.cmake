# Installs the public libraries as the component `libraries`, with what find_package(avm2) needs.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/avm2)
foreach(name verifier runtime)
  install(TARGETS avm2_public_${name} EXPORT avm2_${name} COMPONENT libraries
          INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT avm2_${name} NAMESPACE avm2:: FILE avm2-${name}.cmake DESTINATION ${package_folder}
          COMPONENT libraries)
endforeach()
install(DIRECTORY include/avm2 TYPE INCLUDE COMPONENT libraries)

configure_file(avm2Config.cmake.in avm2Config.cmake @ONLY)
write_basic_package_version_file(avm2ConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/avm2Config.cmake ${CMAKE_CURRENT_BINARY_DIR}/avm2ConfigVersion.cmake
        DESTINATION ${package_folder} COMPONENT libraries)
