avm2_dependency(gc bdw-gc)
avm2_dependency(double_conversion double-conversion)

avm2_library(vm)
target_link_libraries(avm2_vm PUBLIC avm2_verifier avm2_deps::gc avm2_deps::double_conversion Threads::Threads)
