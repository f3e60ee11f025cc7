// avmplus.File.
#include "builtins/bytes/charsets.h"
#include "builtins/checks.h"
#include "builtins/error_classes.h"
#include "builtins/system/declarations.h"
#include "builtins/system/sandbox.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

SandboxedFile allowed_file(vm::String* name) {
  const std::string& directory = vm::runtime().host.allowed_directory;
  const std::string path = given(name, "filename").utf8();
  if (std::optional<SandboxedFile> file = SandboxedFile::find(directory, path)) return *std::move(file);
  const std::string reason =
      directory.empty() ? "no directory is allowed (see --allow-dir)" : "it is outside the allowed directory";
  const Value message = vm::String::from_utf8("Cannot use the file " + path + ": " + reason + ".");
  vm::throw_value(vm::construct(&vm::builtin_class(kSecurityError), {message}));
}

std::string read_bytes(vm::String* name) {
  std::optional<std::string> bytes = allowed_file(name).read(vm::String::kMaxLength);
  if (!bytes) vm::throw_error(vm::Error::kClass, vm::ErrorCode::FileOpen, {name->utf8()});
  return *std::move(bytes);
}

void write_bytes(vm::String* name, std::string_view bytes) {
  if (!allowed_file(name).write(bytes)) vm::throw_error(vm::Error::kClass, vm::ErrorCode::FileWrite, {name->utf8()});
}

bool exists(vm::String* name) { return allowed_file(name).is_readable(); }

vm::String* read(vm::String* name) { return decode_by_mark(as_bytes(read_bytes(name))); }

void write(vm::String* name, vm::String* text) { write_bytes(name, given(text, "data").utf8()); }

ByteArray* read_byte_array(vm::String* name) { return ByteArray::create(as_bytes(read_bytes(name))); }

bool write_byte_array(vm::String* name, ByteArray* content) {
  write_bytes(name, as_text(given(content, "bytes").bytes.span()));
  return true;
}

}  // namespace

void declare_file(Declaration& file) {
  file.native_class().construct = refuse_instantiation;
  file.static_method<&exists>("exists");
  file.static_method<&read>("read");
  file.static_method<&write>("write");
  file.static_method<&read_byte_array>("readByteArray");
  file.static_method<&write_byte_array>("writeByteArray");
}

}  // namespace avm2::builtins
