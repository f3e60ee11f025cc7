avm2_library(interp)
target_link_libraries(avm2_interp PUBLIC avm2_vm)

# Turns on fused handlers, and tail calls under GCC, which makes them from -O2 on. __OPTIMIZE__ would not do: it is also
# set at lower levels, and by a pragma in fmt.
if(NOT AVM2_SANITIZE)
  target_compile_definitions(avm2_interp PRIVATE $<$<CONFIG:Release,RelWithDebInfo>:AVM2_OPTIMIZED>)
endif()
