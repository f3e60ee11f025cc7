avm2_library(interp)
target_link_libraries(avm2_interp PUBLIC avm2_vm)

# See registers/dispatch.h. These kinds of build have -O2 or more, at which GCC turns a call in tail position into a jump.
if(NOT AVM2_SANITIZE)
  target_compile_definitions(avm2_interp PRIVATE $<$<CONFIG:Release,RelWithDebInfo>:AVM2_SIBLING_CALLS>)
endif()
