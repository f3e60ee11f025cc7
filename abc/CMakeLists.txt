avm2_library(abc)
target_link_libraries(avm2_abc PRIVATE fmt::fmt)
