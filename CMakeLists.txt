cmake_minimum_required(VERSION 3.22)
project(avm2 VERSION 0.1.0 DESCRIPTION "A verifier and interpreter for ActionScript 3 bytecode" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

find_package(PkgConfig REQUIRED)
find_package(fmt REQUIRED)

# Makes this folder a library. Its include path holds a link to this folder alone, so a file can include only what its
# target depends on.
function(avm2_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(avm2_${name} STATIC ${sources})
  set(include_root ${PROJECT_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${include_root})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${include_root}/${name} SYMBOLIC)
  target_include_directories(avm2_${name} PUBLIC ${include_root})
  target_compile_options(avm2_${name} PRIVATE -Wall -Wextra -Wno-missing-field-initializers)
endfunction()

add_subdirectory(abc)
