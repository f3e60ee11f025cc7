avm2_dependency(expat expat)
avm2_dependency(pcre2_8 libpcre2-8)
avm2_dependency(pcre2_16 libpcre2-16)

avm2_library(builtins)
target_link_libraries(avm2_builtins
  PUBLIC avm2_vm
  PRIVATE avm2_deps::expat avm2_deps::pcre2_8 avm2_deps::pcre2_16 avm2_deps::utf8proc avm2_deps::zlib avm2_deps::lzma)
