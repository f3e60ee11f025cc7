find_package(CLI11 REQUIRED)

avm2_library(shell)
target_link_libraries(avm2_shell PUBLIC avm2_interp avm2_builtins
                      PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json avm2_deps::pcre2_8 avm2_deps::utf8proc
                              avm2_deps::zlib)
# Little time is spent in these. Made small, they leave less of the executable in memory.
file(GLOB cool_sources commands/*.cpp source/*.cpp testing/*.cpp testing/unit/*.cpp testing/unit/*/*.cpp bench/*.cpp)
set_source_files_properties(${cool_sources} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-Os>
                            SKIP_PRECOMPILE_HEADERS ON)
set_source_files_properties(commands/command_line.cpp PROPERTIES COMPILE_DEFINITIONS AVM2_VERSION="${PROJECT_VERSION}")

# The HTML report is one file, so its script modules become one. Each comes after those that it imports.
foreach(part page.html page.css report.js dom.js layout.js graph.js listing.js frame.js method.js tree.js summary.js page.js)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS report/page/${part})
  file(READ report/page/${part} ${part})
  if(part MATCHES "js$")
    string(APPEND script "${${part}}")
  endif()
endforeach()
string(REGEX REPLACE "\nimport [^\n]*" "" script "${script}")
string(REPLACE "@STYLE@" "${page.css}" page "${page.html}")
string(REPLACE "@SCRIPT@" "${script}" page "${page}")
file(CONFIGURE OUTPUT generated/page.inc CONTENT "R\"page(@page@)page\"\n" @ONLY)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS report/first_library.abcs)
file(READ report/first_library.abcs first_library)
file(CONFIGURE OUTPUT generated/first_library.inc CONTENT "R\"text(@first_library@)text\"\n" @ONLY)
set_source_files_properties(report/html.cpp report/first_library.cpp
                            PROPERTIES INCLUDE_DIRECTORIES ${CMAKE_CURRENT_BINARY_DIR}/generated)

add_executable(avm2 main.cpp)
set_target_properties(avm2 PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(avm2 PRIVATE avm2_shell)
if(NOT AVM2_SANITIZE)
  find_package(mimalloc REQUIRED)
  add_library(avm2_allocator OBJECT allocator.cpp)
  target_link_libraries(avm2_allocator PUBLIC mimalloc)
  target_link_libraries(avm2 PRIVATE avm2_allocator)
endif()
if(AVM2_STATIC)
  target_link_options(avm2 PRIVATE -static-libstdc++ -static-libgcc LINKER:--gc-sections)
endif()

add_subdirectory(package)
