avm2_dependency(gc bdw-gc)
avm2_dependency(double_conversion double-conversion)

avm2_library(vm)
target_link_libraries(avm2_vm PUBLIC avm2_verifier avm2_deps::gc avm2_deps::double_conversion Threads::Threads)
# A slot or register is read as a word, a double or a pointer. And nothing reads errno, which keeps sqrt from being one
# instruction. Fusing a multiplication with an addition would round differently from Flash.
target_compile_options(avm2_vm PUBLIC -fno-strict-aliasing -fno-math-errno -ffp-contract=off)
