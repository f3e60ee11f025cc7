// What URLStream needs of url.h.
#include "builtins/bytes/byte_array.h"
#include "builtins/checks.h"
#include "builtins/player/net/declarations.h"
#include "builtins/player/net/url.h"

namespace avm2::builtins {
namespace {

vm::String* absolute(vm::String* url) { return vm::String::from_utf8(absolute_url(non_null(url, "url").utf8())); }

// Null where there is nothing to read.
ByteArray* read(vm::String* url) {
  const Resource resource = read_url(non_null(url, "url").utf8());
  return resource.bytes ? ByteArray::create(as_bytes(*resource.bytes)) : nullptr;
}

}  // namespace

void declare_absolute_url(Declaration& function) { function.function<&absolute>(); }
void declare_read_url(Declaration& function) { function.function<&read>(); }

}  // namespace avm2::builtins
