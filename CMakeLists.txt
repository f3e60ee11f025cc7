cmake_minimum_required(VERSION 3.22)
project(avm2 DESCRIPTION "A verifier and interpreter for ActionScript 3 bytecode" LANGUAGES CXX)
set(PROJECT_VERSION 0.1.0) # project(VERSION) would also give it to a host project that has none.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# Inside another project there are only the libraries, built in its manner.
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  set(is_product OFF)
  if(CMAKE_BUILD_TYPE STREQUAL "Release" AND NOT AVM2_SANITIZE)
    set(is_product ON)
  endif()
  option(AVM2_TESTS "Build the tests" ON)
  option(AVM2_WERROR "Treat compiler warnings as errors" OFF)
  option(AVM2_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer, without mimalloc" OFF)
  option(AVM2_FUZZ "Count coverage for libFuzzer; needs Clang" OFF)
  option(AVM2_LTO "Optimise at link time" ${is_product})
  option(AVM2_PRECOMPILE "Precompile the standard headers, which shortens a first build" OFF)
  option(AVM2_STATIC "Link dependencies statically where an archive exists, which shortens start-up" ${is_product})
else()
  set_property(DIRECTORY PROPERTY EXCLUDE_FROM_ALL ON)
endif()

add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${AVM2_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # Its optimiser sees an impossible memcpy in `"a" + std::string()`.
  add_compile_options(-Wno-restrict)
  add_link_options(-Wno-stringop-overflow)
endif()
if(AVM2_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()
if(AVM2_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp) # That would take half of the time.
endif()
if(AVM2_LTO)
  set(CMAKE_INTERPROCEDURAL_OPTIMIZATION ON) # ThinLTO with Clang.
endif()

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

# Makes the target avm2_deps::NAME from a pkg-config module.
function(avm2_dependency name module)
  pkg_check_modules(avm2_${name} REQUIRED QUIET ${module})
  add_library(avm2_deps::${name} INTERFACE IMPORTED GLOBAL)
  target_include_directories(avm2_deps::${name} INTERFACE ${avm2_${name}_INCLUDE_DIRS})
  foreach(library IN LISTS avm2_${name}_LINK_LIBRARIES)
    string(REGEX REPLACE "\\.so$" ".a" archive ${library})
    if(AVM2_STATIC AND EXISTS ${archive} AND NOT archive MATCHES "/lib(pthread|dl|m)\\.a$")
      set(library ${archive})
    endif()
    target_link_libraries(avm2_deps::${name} INTERFACE ${library})
  endforeach()
endfunction()

avm2_dependency(zlib zlib)
avm2_dependency(lzma liblzma)
avm2_dependency(utf8proc libutf8proc)

# Debian has fmt only as a shared library, which would load the shared C++ library too.
if(NOT TARGET fmt::fmt)
  find_package(fmt REQUIRED)
endif()
add_library(avm2_deps::fmt INTERFACE IMPORTED GLOBAL)
target_link_libraries(avm2_deps::fmt INTERFACE $<IF:$<BOOL:${AVM2_STATIC}>,fmt::fmt-header-only,fmt::fmt>)
if(NOT TARGET nlohmann_json::nlohmann_json)
  find_package(nlohmann_json REQUIRED)
endif()

# Further arguments are further headers.
function(avm2_precompile target)
  if(AVM2_PRECOMPILE)
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <cmath> <deque> <functional> <map> <memory>
                              <memory_resource> <optional> <span> <string> <unordered_map> <vector> <fmt/core.h> ${ARGN})
  endif()
endfunction()

# Lets a target and its users include this folder's headers. The include path holds a link to this folder alone, so a
# file can include only what its target depends on.
function(avm2_folder_headers target)
  file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
  string(REPLACE / _ root_name ${folder})
  set(include_root ${PROJECT_BINARY_DIR}/include/${root_name})
  get_filename_component(parent ${include_root}/${folder} DIRECTORY)
  file(MAKE_DIRECTORY ${parent})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${include_root}/${folder} SYMBOLIC)
  target_include_directories(${target} PUBLIC ${include_root})
endfunction()

# Makes this folder a library. Its code is fit for a host's shared library; being hidden, it is no slower for that.
function(avm2_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  file(GLOB_RECURSE others host/*.cpp main.cpp allocator.cpp) # These have targets of their own.
  list(REMOVE_ITEM sources ${others})
  add_library(avm2_${name} STATIC ${sources} CMakeLists.txt)
  set_target_properties(avm2_${name} PROPERTIES LINKER_LANGUAGE CXX POSITION_INDEPENDENT_CODE ON
                        CXX_VISIBILITY_PRESET hidden)
  avm2_folder_headers(avm2_${name})
  target_compile_features(avm2_${name} PUBLIC cxx_std_20)
  target_link_libraries(avm2_${name} PRIVATE avm2_deps::fmt)
  avm2_precompile(avm2_${name})
endfunction()

add_subdirectory(abc)
add_subdirectory(verifier)
add_subdirectory(vm)
add_subdirectory(interp)
add_subdirectory(builtins)
add_subdirectory(shell/host)

if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(shell)
  if(AVM2_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
