add_executable(soundness grammar.cpp isolation.cpp main.cpp mutator.cpp trial.cpp)
target_include_directories(soundness PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(soundness PRIVATE avm2_shell avm2_deps::fmt)

add_test(NAME soundness/generated WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
         COMMAND soundness --count 40 --output ${CMAKE_CURRENT_BINARY_DIR} tests/soundness/methods.grammar)
add_test(NAME soundness/mutated WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
         COMMAND soundness --count 150 --output ${CMAKE_CURRENT_BINARY_DIR} tests/programs)
set_tests_properties(soundness/generated soundness/mutated PROPERTIES ENVIRONMENT
                     ASAN_OPTIONS=detect_stack_use_after_return=0)
