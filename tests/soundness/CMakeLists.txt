add_library(test_trial STATIC mutator.cpp trial.cpp)
target_include_directories(test_trial PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(test_trial PUBLIC avm2_shell avm2_deps::fmt)

add_executable(soundness grammar.cpp isolation.cpp main.cpp source.cpp)
target_link_libraries(soundness PRIVATE test_trial $<TARGET_NAME_IF_EXISTS:avm2_allocator>)

set(count $<IF:$<BOOL:${AVM2_SANITIZE}>,100,3000>)
add_test(NAME soundness/generated WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
         COMMAND soundness --count $<IF:$<BOOL:${AVM2_SANITIZE}>,50,1500> --output ${CMAKE_CURRENT_BINARY_DIR}
                 tests/soundness/methods.grammar)
add_test(NAME soundness/floats WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
         COMMAND soundness --count $<IF:$<BOOL:${AVM2_SANITIZE}>,10,300> --output ${CMAKE_CURRENT_BINARY_DIR}/floats
                 tests/soundness/methods.grammar tests/soundness/floats.grammar)
add_test(NAME soundness/mutated WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
         COMMAND soundness --count ${count} --output ${CMAKE_CURRENT_BINARY_DIR} tests/programs/collections tests/programs/core
                 tests/programs/engines tests/programs/language tests/programs/text tests/programs/xml)
