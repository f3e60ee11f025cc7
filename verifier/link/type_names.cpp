// Finds the type or the script that a name in a module's pool stands for.
#include "verifier/link/registry.h"
#include "verifier/reject.h"

namespace avm2::verifier {
namespace {

// Flash follows `Vector.<Vector.<...>>` until its own stack overflows.
constexpr int kMaxTypeNameDepth = 256;

[[noreturn]] void reject_as_missing(const Module& module, abc::Index name) {
  reject(error(ErrorCode::ClassNotFound, module.name(name)), MissingClassDetail{&module, name});
}

const Type& find_class(const Module& module, abc::Index index) {
  Registry& registry = registry_of(module);
  const TypesByName& own = tables_of(module).classes;
  const Name& name = module.name(index);
  const Type* found = nullptr;
  for (const Namespace* ns : name.is_binding() ? name.namespaces : Namespaces()) {
    const Type* type = registry.definitions.find_type({ns, name.local});
    if (type == nullptr) {
      const auto unexported = own.find({ns, name.local});
      if (unexported == own.end()) continue;
      type = unexported->second;
    }
    if (found != nullptr && found != type) reject_as_ambiguous(ErrorClass::ReferenceError, name);
    found = type;
  }
  if (found != nullptr) return *found;
  if (!registry.may_assume(name)) reject_as_missing(module, index);
  return registry.assume_class(name);
}

// As in an operand, applying a type that is no Vector gives `*`.
const Type& find_type(const Module& module, abc::Index index, int depth) {
  Registry& registry = registry_of(module);
  if (index == 0) return *registry.core.any;
  check_pool_index(index, module.file->names.size());
  const Type*& known = tables_of(module).names[index].type;
  if (known != nullptr) return *known;
  if (depth > kMaxTypeNameDepth) reject(error(ErrorCode::StackOverflow), {}, "a type name is nested too deeply");

  const Type* type = &find_class(module, index);
  const abc::Multiname& entry = module.file->names[index];
  if (entry.kind == abc::NameKind::TypeName) {
    const Type& element = find_type(module, entry.parameter, depth + 1);
    if (!type->is_unknown()) type = type->builtin == Builtin::Vector ? &registry.vector_of(element) : registry.core.any;
  }
  known = type;
  return *type;
}

}  // namespace

const Type& Module::type(abc::Index name) const { return find_type(*this, name, 0); }

const Type& declared_result_type(const Module& module, abc::Index name) {
  const Type& type = module.type(name);
  if (name != 0 && type.kind == TypeKind::Any) reject_as_missing(module, name);
  if (type.element != nullptr && type.element->kind == TypeKind::Void) reject(error(ErrorCode::MisplacedVoid));
  return type;
}

const Type& declared_type(const Module& module, abc::Index name) {
  const Type& type = declared_result_type(module, name);
  if (type.kind == TypeKind::Void) reject(error(ErrorCode::MisplacedVoid));
  return type;
}

const Type* defining_script(const Module& module, abc::Index name, std::uint32_t horizon) {
  Registry& registry = registry_of(module);
  NameRecord& record = tables_of(module).names[name];
  if (record.script == nullptr && record.searched_at != registry.horizon()) {
    record.script = registry.definitions.find_script(module.name(name)).script;
    record.searched_at = registry.horizon();
  }
  const Type* script = record.script;
  return script != nullptr && (script->module->is_builtin || script->module->id < horizon) ? script : nullptr;
}

}  // namespace avm2::verifier
