# Installs the libraries of BUILD below SCRATCH, moves them, and builds and runs the examples against them.
cmake_minimum_required(VERSION 3.22)

function(run)
  execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

function(build_example name)
  run(${CMAKE_COMMAND} -S embed_${name} -B ${SCRATCH}/${name} -G ${GENERATOR} -DCMAKE_CXX_COMPILER=${COMPILER}
      -DCMAKE_PREFIX_PATH=${SCRATCH}/moved "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror" ${ARGN})
  run(${CMAKE_COMMAND} --build ${SCRATCH}/${name})
endfunction()

function(expect_run name expected_status expected_output)
  execute_process(COMMAND ${SCRATCH}/${name}/embed_${name} ${ARGN} OUTPUT_VARIABLE output RESULT_VARIABLE status)
  if(NOT status STREQUAL expected_status OR NOT output STREQUAL expected_output)
    message(FATAL_ERROR "embed_${name} ended with ${status}, and printed:\n${output}")
  endif()
endfunction()

function(expect_no_symbol name pattern)
  execute_process(COMMAND ${NM} ${SCRATCH}/${name}/embed_${name} OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
  if(symbols MATCHES "${pattern}[^\n]*")
    message(FATAL_ERROR "embed_${name} has the symbol${CMAKE_MATCH_0}")
  endif()
endfunction()

file(REMOVE_RECURSE ${SCRATCH})
run(${CMAKE_COMMAND} --install ${BUILD} --component libraries --prefix ${SCRATCH}/installed)
file(RENAME ${SCRATCH}/installed ${SCRATCH}/moved)

build_example(verifier -Davm2_gc_LIBRARY=OFF) # As on a machine without the collector.
expect_run(verifier 1 [[
calculator.swf: accepted
unbalanced.abcs: rejected
  VerifyError: Error #1030: Stack depth is unbalanced. 1 != 0.
  in global/greeting() at 7
]] calculator.swf unbalanced.abcs)

build_example(runtime)
expect_run(runtime 0 "trace: buying apple
cost: 1.5
trace: buying pear
RangeError 404: no pear in stock
\tat global/price()
\tat global/total()
")

set(allocator " mi_| [TW] (malloc|_Znwm)\n")
expect_no_symbol(verifier "( GC_|${allocator})")
expect_no_symbol(runtime "(${allocator})")

# A host may be a shared library.
file(GLOB_RECURSE archives ${SCRATCH}/moved/*.a)
run(${COMPILER} -shared -Wl,-z,text -Wl,--whole-archive ${archives} -Wl,--no-whole-archive -o ${SCRATCH}/host.so)
file(REMOVE_RECURSE ${SCRATCH})
