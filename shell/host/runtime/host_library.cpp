#include "shell/host/runtime/host_library.h"

#include "abc/printable.h"
#include "builtins/declaration.h"
#include "builtins/library.h"
#include "shell/host/runtime/session.h"
#include "vm/calls/native_call.h"

namespace avm2::embed {
namespace {

// Takes "f", "a.b.f" or "a.b::f".
vm::ClassName split_name(std::string_view name) {
  const std::size_t colons = name.rfind("::");
  if (colons != std::string_view::npos) return {name.substr(0, colons), name.substr(colons + 2)};
  const std::size_t dot = name.rfind('.');
  return dot != std::string_view::npos ? vm::ClassName{name.substr(0, dot), name.substr(dot + 1)}
                                       : vm::ClassName{"", name};
}

// Links a builtin of that name, but runs no script.
bool is_defined(const vm::ClassName& name) {
  verifier::Domain& domain = vm::runtime().domain;
  const verifier::Namespace* package = domain.names().package(name.package);
  const verifier::Name wanted{.local = domain.names().symbol(name.name), .namespaces = {&package, 1}};
  return domain.find_definition(wanted).script != nullptr;
}

}  // namespace

void HostLibrary::bind(std::string_view qualified_name, NativeFunction function) {
  const auto refuse = [&](const char* cause) {
    throw UsageError("cannot bind " + abc::quoted(qualified_name) + ": " + cause);
  };
  const vm::ClassName name = split_name(qualified_name);
  if (name.name.empty()) refuse("the name is empty");
  if (!function) refuse("the function is empty");
  if (is_defined(name)) refuse("the library, an earlier bind or a loaded program defines it");

  builtins::Declaration declaration(name);
  declaration.function<&call_bound>();
  builtins::Declared declared = declaration.finish();
  bound_[declared.file.get()] = {std::move(function), std::move(declared.natives)};
  files_[{std::string(name.package), std::string(name.name)}] = declared.file;
  // Code that has run may remember that the name is missing. Linking it, and a new epoch, make it look again.
  is_defined(name);
  ++vm::runtime().prototype_epoch;
}

// All bound functions share this code, and are told apart by the routine that is running.
vm::Value HostLibrary::call_bound(vm::Args arguments) {
  const auto& library = static_cast<const HostLibrary&>(vm::runtime().library);
  const abc::File* file = vm::NativeCall::innermost->routine->method->module->file.get();
  return Session::current().call_host(library.bound_.at(file).function, arguments);
}

std::shared_ptr<const abc::File> HostLibrary::find(std::string_view package, std::string_view name) const {
  const auto found = files_.find({std::string(package), std::string(name)});
  return found != files_.end() ? found->second : builtins::library().find(package, name);
}

std::vector<verifier::GlobalName> HostLibrary::contents() const { return builtins::library().contents(); }

vm::Native HostLibrary::native(const verifier::Method& method) const {
  const auto found = bound_.find(method.module->file.get());
  return found != bound_.end() ? found->second.natives[method.index] : builtins::library().native(method);
}

const vm::NativeClass* HostLibrary::native_class(const vm::Type& instance_type) const {
  return builtins::library().native_class(instance_type);
}

}  // namespace avm2::embed
