// flash.system.ApplicationDomain and avmplus.Domain. Every instance sees the one set of definitions that there is.
#include <memory>

#include "abc/program.h"
#include "builtins/bytes/byte_array.h"
#include "builtins/checks.h"
#include "builtins/core/reflection.h"
#include "builtins/player/player.h"
#include "builtins/system/declarations.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

using vm::ErrorCode;

struct Domain : vm::Object {
  bool is_current = false;
  // Of any other domain. No code runs there, so its memory is only kept.
  Domain* parent = nullptr;
  ByteArray* memory = nullptr;
};

struct ApplicationDomain : Domain {
  static constexpr ClassName kClass{"flash.system", "ApplicationDomain"};
};

struct ShellDomain : Domain {
  static constexpr ClassName kClass{"avmplus", "Domain"};
};

// What li and si reach while no ByteArray is set.
struct Scratch {
  vm::Buffer<std::uint8_t>* memory = nullptr;
};

template <class T>
T* current() {
  T* domain = vm::make<T>();
  domain->is_current = true;
  return domain;
}

template <class T>
void initialize(T& domain, T* parent) {
  domain.parent = parent;
}

ApplicationDomain* parent(Domain& domain) { return static_cast<ApplicationDomain*>(domain.parent); }
std::uint32_t min_memory_length() { return kMinDomainMemoryLength; }

ByteArray* memory(Domain& domain) {
  return domain.is_current ? static_cast<ByteArray*>(vm::runtime().domain_memory_owner) : domain.memory;
}

void set_memory(Domain& domain, ByteArray* memory) {
  if (memory != nullptr && memory->bytes.size() < kMinDomainMemoryLength) {
    vm::throw_error(vm::Error::kClass, ErrorCode::EndOfFile);
  }
  if (!domain.is_current) {
    domain.memory = memory;
    return;
  }
  vm::Runtime& runtime = vm::runtime();
  auto& scratch = runtime.state<Scratch>();
  if (runtime.domain_memory_owner == nullptr) scratch.memory = runtime.domain_memory;
  runtime.domain_memory = memory != nullptr ? &memory->bytes : scratch.memory;
  runtime.domain_memory_owner = memory;
}

bool has_definition(Domain& /*domain*/, vm::String* name) {
  return name != nullptr && find_definition(name->utf8()).has_value();
}

ObjectValue definition(Domain& /*domain*/, vm::String* name) {
  return get_definition_as_object(non_null(name, "definitionName"));
}

vm::ClassObject* class_named(Domain& /*domain*/, vm::String* name) { return get_class_by_name(name); }

std::shared_ptr<const abc::File> read_file(Bytes bytes) {
  try {
    return std::make_shared<const abc::File>(abc::read_abc(bytes));
  } catch (const abc::FormatError& error) {
    const Value message = vm::String::from_utf8(abc::format_message(error.code, error.arguments));
    const Value number = Value::integer(static_cast<std::int32_t>(error.code));
    vm::throw_value(vm::construct(&vm::builtin_class(vm::kVerifyError), {message, number}));
  } catch (const abc::InputError&) {
    vm::throw_error(vm::kVerifyError, ErrorCode::CorruptAbc);
  }
}

void load_bytes(Domain& /*domain*/, ByteArray* bytes, std::uint32_t swf_version) {
  constexpr std::uint32_t kFirstSwfVersion = 9;
  if (bytes == nullptr) vm::throw_error(vm::kTypeError, ErrorCode::NullArgument, {"bytes"});
  if (swf_version == 0) swf_version = abc::kLatestSwfVersion;
  if (swf_version < kFirstSwfVersion || swf_version > abc::kLatestSwfVersion) {
    vm::throw_error(vm::kTypeError, ErrorCode::InvalidArgument, {"swfVersion"});
  }
  abc::Program program{.blocks = {{.file = read_file(bytes->bytes.span())}},
                       .swf_version = static_cast<int>(swf_version),
                       .name = "Domain.loadBytes"};
  play(std::make_shared<const abc::Program>(std::move(program)));
}

void load(Domain& domain, vm::String* path, std::uint32_t swf_version) {
  static constexpr ClassName kFile{"avmplus", "File"};
  const Value name = path;
  const Value bytes = vm::call_property(&vm::builtin_class(kFile), vm::public_name("readByteArray"), {&name, 1});
  load_bytes(domain, vm::cast<ByteArray>(bytes), swf_version);
}

template <class T>
void add_shared_members(Declaration& domain) {
  domain.instances<T>();
  domain.static_getter<&current<T>>("currentDomain");
  domain.static_getter<&min_memory_length>("MIN_DOMAIN_MEMORY_LENGTH");
  domain.getter<&memory>("domainMemory");
  domain.setter<&set_memory>("domainMemory").returns({});
}

}  // namespace

void declare_application_domain(Declaration& domain) {
  add_shared_members<ApplicationDomain>(domain);
  domain.is_final();
  domain.constructor<&initialize<ApplicationDomain>>({nullptr});
  domain.getter<&parent>("parentDomain");
  domain.method<&has_definition>("hasDefinition");
  domain.method<&definition>("getDefinition");
}

void declare_shell_domain(Declaration& domain) {
  add_shared_members<ShellDomain>(domain);
  domain.constructor<&initialize<ShellDomain>>();
  domain.method<&class_named>("getClass");
  domain.method<&load_bytes>("loadBytes", {0});
  domain.method<&load>("load", {0});
}

}  // namespace avm2::builtins
