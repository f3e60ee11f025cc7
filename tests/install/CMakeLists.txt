# The examples are projects of their own. These targets are for the linter and for editors.
foreach(name verifier runtime)
  add_executable(embed_${name} EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/examples/embed_${name}/main.cpp)
  target_link_libraries(embed_${name} PRIVATE avm2::${name})
endforeach()

# Sanitized archives need their compiler's own run-time library.
if(NOT AVM2_SANITIZE)
  # The compiler that did not build the libraries is the harder case.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    find_program(other_compiler clang++ NO_CACHE)
  else()
    find_program(other_compiler g++ NO_CACHE)
  endif()
  if(NOT other_compiler)
    set(other_compiler ${CMAKE_CXX_COMPILER})
  endif()
  add_test(NAME install/examples
           COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/scratch
                   -DCOMPILER=${other_compiler} -DGENERATOR=${CMAKE_GENERATOR} -DNM=${CMAKE_NM} -P
                   ${CMAKE_CURRENT_SOURCE_DIR}/examples.cmake
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/examples)
endif()
