// flash.system.ApplicationDomain and avmplus.Domain.
#include "builtins/system/domain.h"

#include <memory>

#include "abc/program.h"
#include "builtins/bytes/byte_array.h"
#include "builtins/checks.h"
#include "builtins/core/reflection.h"
#include "builtins/system/declarations.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

using verifier::AppDomain;
using vm::ErrorCode;

struct ShellDomain : DomainObject {
  static constexpr ClassName kClass{"avmplus", "Domain"};
};

template <class T>
T* wrap(const AppDomain& domain) {
  T* object = vm::make<T>();
  object->given = &domain;
  return object;
}

template <class T>
T* current() {
  return wrap<T>(vm::runtime().calling_app_domain());
}

template <class T>
void initialize(T& self, T* parent) {
  self.given = &vm::runtime().domain.new_app_domain(parent != nullptr ? &parent->domain() : nullptr);
}

ApplicationDomain* parent(DomainObject& self) {
  const AppDomain* above = self.domain().parent;
  return above != nullptr ? ApplicationDomain::create(*above) : nullptr;
}

std::uint32_t min_memory_length() { return kMinDomainMemoryLength; }

ByteArray* memory(DomainObject& self) { return static_cast<ByteArray*>(vm::runtime().memory_of(self.domain()).owner); }

void set_memory(DomainObject& self, ByteArray* array) {
  if (array != nullptr && array->bytes.size() < kMinDomainMemoryLength) {
    vm::throw_error(vm::Error::kClass, ErrorCode::EndOfFile);
  }
  vm::DomainMemory& memory = vm::runtime().memory_of(self.domain());
  memory.bytes = array != nullptr ? &array->bytes : &memory.scratch;
  memory.owner = array;
}

bool has_definition(DomainObject& self, vm::String* name) {
  return name != nullptr && is_defined(name->utf8(), self.domain());
}

ObjectValue definition(DomainObject& self, vm::String* name) {
  return get_definition_as_object(non_null(name, "definitionName"), &self.domain());
}

Value definition_names(DomainObject& self) {
  vm::Runtime& runtime = vm::runtime();
  auto* list =
      vm::construct(&vm::builtin_class(runtime.domain.vector_of(*runtime.types.string)), Args()).as<vm::ObjectVector>();
  for (const verifier::QualifiedName& name : runtime.domain.names_in(self.domain())) {
    list->elements.push_back(vm::String::from_utf8(to_string(name)));
  }
  return list;
}

vm::ClassObject* class_named(DomainObject& self, vm::String* name) {
  const Value found = get_definition(given(name, "name").utf8(), &self.domain());
  return vm::coerce(found, *vm::runtime().types.class_).as<vm::ClassObject>();
}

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

// `swf_version` chooses the old behaviour alone. The file sees the API that its loader sees.
void load_bytes(DomainObject& self, ByteArray* bytes, std::uint32_t swf_version) {
  if (bytes == nullptr) vm::throw_error(vm::kTypeError, ErrorCode::NullArgument, {"bytes"});
  if (swf_version == 0) swf_version = abc::kLatestSwfVersion;
  if (swf_version < abc::kFirstSwfVersion || swf_version > abc::kLatestSwfVersion) {
    vm::throw_error(vm::kTypeError, ErrorCode::InvalidArgument, {"swfVersion"});
  }
  vm::Runtime& runtime = vm::runtime();
  const verifier::Module* loader = runtime.calling_module();
  const verifier::LoadContext context{&self.domain(), loader != nullptr ? loader->api_version : abc::kLatestSwfVersion};
  const verifier::Module& module =
      runtime.load(read_file(bytes->bytes.span()), "Domain.loadBytes", static_cast<int>(swf_version), context);
  runtime.global(*module.scripts().back());
}

void load(DomainObject& self, vm::String* path, std::uint32_t swf_version) {
  static constexpr ClassName kFile{"avmplus", "File"};
  const Value name = path;
  const Value bytes = vm::call_property(&vm::builtin_class(kFile), vm::public_name("readByteArray"), {&name, 1});
  load_bytes(self, vm::cast<ByteArray>(bytes), swf_version);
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

const AppDomain& DomainObject::domain() const { return given != nullptr ? *given : vm::runtime().calling_app_domain(); }

ApplicationDomain* ApplicationDomain::create(const AppDomain& domain) { return wrap<ApplicationDomain>(domain); }

void declare_application_domain(Declaration& domain) {
  add_shared_members<ApplicationDomain>(domain);
  domain.is_final();
  domain.constructor<&initialize<ApplicationDomain>>({nullptr});
  domain.getter<&parent>("parentDomain");
  domain.method<&has_definition>("hasDefinition");
  domain.method<&definition>("getDefinition");
  domain.method<&definition_names>("getQualifiedDefinitionNames").returns({vm::kVectorPackage, "Vector.<String>"});
}

void declare_shell_domain(Declaration& domain) {
  add_shared_members<ShellDomain>(domain);
  domain.constructor<&initialize<ShellDomain>>();
  domain.method<&class_named>("getClass");
  domain.method<&load_bytes>("loadBytes", {0}).returns({});
  domain.method<&load>("load", {0}).returns({});
}

}  // namespace avm2::builtins
