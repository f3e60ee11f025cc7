find_package(doctest REQUIRED)

add_library(test_main OBJECT unit/main.cpp)
target_link_libraries(test_main PUBLIC doctest::doctest avm2_deps::fmt nlohmann_json::nlohmann_json)
target_include_directories(test_main PUBLIC ${PROJECT_SOURCE_DIR})

# Makes the executable test_FOLDER from unit/FOLDER/. It runs in the top folder of the project.
function(avm2_unit_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS unit/${folder}/*.cpp)
  if(sources)
    add_executable(test_${folder} ${sources})
    target_link_libraries(test_${folder} PRIVATE test_main ${ARGN})
    add_test(NAME unit/${folder} COMMAND test_${folder} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endif()
endfunction()

avm2_unit_tests(abc avm2_abc)
avm2_unit_tests(verifier avm2_verifier avm2_builtins)
avm2_unit_tests(vm avm2_builtins)
avm2_unit_tests(interp avm2_interp avm2_builtins)
avm2_unit_tests(builtins avm2_interp avm2_builtins)
avm2_unit_tests(shell avm2_shell)
