avm2_library(interp)
target_link_libraries(avm2_interp PUBLIC avm2_vm)
