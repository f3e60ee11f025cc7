add_library(test_fuzz_targets OBJECT formats.cpp library.cpp mending.cpp parts.cpp reports.cpp target.cpp
            verification.cpp wrappers.cpp)
target_link_libraries(test_fuzz_targets PUBLIC test_trial)

add_executable(test_fuzz replay_test.cpp)
target_link_libraries(test_fuzz PRIVATE test_fuzz_targets test_main)
add_test(NAME fuzz/replay COMMAND test_fuzz WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

add_executable(fuzz EXCLUDE_FROM_ALL libfuzzer.cpp)
target_link_libraries(fuzz PRIVATE test_fuzz_targets)
target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
