// Describes a linked type.
#include "builtins/system/reflection/description.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "builtins/core/reflection.h"
#include "verifier/module.h"
#include "vm/errors.h"
#include "vm/objects/placeholder.h"
#include "vm/runtime.h"

namespace avm2::builtins::reflection {
namespace {

using verifier::BindingKind;
using verifier::Method;
using verifier::Module;
using verifier::Type;

std::string class_name(const Type& type) { return qualified_name(type.instance != nullptr ? *type.instance : type); }

// Flash does not check these indices when it loads a file.
std::string_view string_or_empty(const abc::File& file, abc::Index index) {
  return index < file.strings.size() ? file.strings[index] : std::string_view();
}

std::vector<Metadata> metadata_of(const abc::Trait& trait, const Module& module) {
  const abc::File& file = *module.file;
  std::vector<Metadata> list;
  for (const abc::Index index : trait.metadata) {
    if (index >= file.metadata.size()) continue;
    Metadata& entry = list.emplace_back(Metadata{string_or_empty(file, file.metadata[index].name)});
    for (const auto [key, value] : file.metadata[index].items) {
      entry.arguments.push_back({string_or_empty(file, key), string_or_empty(file, value)});
    }
  }
  return list;
}

// It is on the script's trait that defines the class, and belongs to the instance side.
std::vector<Metadata> class_metadata(const Type& type) {
  if (type.declaration == nullptr || type.instance != nullptr) return {};
  const abc::File& file = *type.module->file;
  for (const abc::Script& script : file.scripts) {
    for (const abc::Trait& trait : script.traits) {
      const bool defines_it = trait.kind == abc::TraitKind::Class && &file.classes[trait.item] == type.declaration;
      if (defines_it) return metadata_of(trait, *type.module);
    }
  }
  return {};
}

std::vector<Parameter> parameters_of(const Method& method) {
  const verifier::Signature& signature = method.signature();
  std::vector<Parameter> list;
  for (const Type* type : signature.parameters) list.push_back({class_name(*type), list.size() >= signature.required});
  return list;
}

// A public name, with what its latest declarations that have metadata say.
struct Declared {
  verifier::QualifiedName name;
  std::vector<Metadata> metadata;
  std::vector<Metadata> setter_metadata;
};

std::vector<Declared> visible_members(const Type& type, std::uint32_t flags) {
  std::vector<const Type*> lineage;
  for (const Type* link = &type; link != nullptr; link = link->base) lineage.push_back(link);
  std::reverse(lineage.begin(), lineage.end());

  const Module* caller = vm::runtime().calling_module();
  std::vector<Declared> members;
  std::map<std::pair<const void*, const void*>, std::size_t> positions;
  // To Flash, a namespace of the library and one of a program differ, even with the same URI.
  std::set<std::pair<const void*, bool>> namespaces_of_bases;
  for (const Type* link : lineage) {
    const Type& declarer = *link;
    for (const abc::Trait& trait : declarer.traits) {
      const verifier::Name& name = declarer.module->name(trait.name);
      const verifier::Namespace* ns = name.namespaces.front();
      const std::pair<const void*, bool> origin{ns, declarer.module->is_system};
      if (&declarer != &type && !ns->uri->text.empty()) namespaces_of_bases.insert(origin);
      const bool is_hidden = ((flags & HideNamespacedMembers) != 0 && namespaces_of_bases.contains(origin)) ||
                             ((flags & HideObject) != 0 && declarer.builtin == verifier::Builtin::Object);
      if (is_hidden || ns->kind != abc::NamespaceKind::Plain || !declarer.find({ns, name.local}, caller)) continue;

      const auto [position, is_new] = positions.try_emplace({ns, name.local}, members.size());
      if (is_new) members.push_back({{ns, name.local}});
      if (trait.metadata.empty()) continue;
      Declared& member = members[position->second];
      (trait.kind == abc::TraitKind::Setter ? member.setter_metadata : member.metadata) =
          metadata_of(trait, *declarer.module);
    }
  }
  return members;
}

void describe_accessor(const Type& type, verifier::Binding binding, MemberDescription& member) {
  const Method& method = *type.methods()[binding.index + (binding.has_getter() ? 0 : 1)];
  const verifier::Signature& signature = method.signature();
  member.declared_by = class_name(*method.owner);
  if (binding.has_getter()) {
    member.access = binding.has_setter() ? "readwrite" : "readonly";
    member.type = class_name(*signature.result);
  } else {
    member.access = "writeonly";
    member.type = signature.parameters.empty() ? "*" : class_name(*signature.parameters.front());
  }
}

void add_member(const Type& type, const Declared& declared, std::uint32_t flags, Traits& traits) {
  MemberDescription member{.name = declared.name.local->text, .uri = declared.name.ns->uri->text};
  if ((flags & IncludeMetadata) != 0) {
    member.metadata = declared.metadata;
    member.metadata.insert(member.metadata.end(), declared.setter_metadata.begin(), declared.setter_metadata.end());
  }
  const verifier::Binding binding = type.find(declared.name);
  if (binding.is_slot() && (flags & IncludeVariables) != 0) {
    member.access = binding.kind == BindingKind::Const ? "readonly" : "readwrite";
    member.type = class_name(*type.slots()[binding.index].type);
    traits.variables.push_back(std::move(member));
  } else if (binding.kind == BindingKind::Method && (flags & IncludeMethods) != 0) {
    const Method& method = *type.methods()[binding.index];
    member.declared_by = class_name(*method.owner);
    member.type = class_name(*method.signature().result);
    member.parameters = parameters_of(method);
    traits.methods.push_back(std::move(member));
  } else if ((binding.has_getter() || binding.has_setter()) && (flags & IncludeAccessors) != 0) {
    describe_accessor(type, binding, member);
    traits.accessors.push_back(std::move(member));
  }
}

// Flash makes such a class as an empty subclass of Vector.<*>, which is not final and declares no constructor.
bool is_made_vector(const Type& type) {
  const Type& instance = type.instance != nullptr ? *type.instance : type;
  return instance.element != nullptr && instance.base->element != nullptr;
}

Traits describe_traits(const Type& type, std::uint32_t flags) {
  Traits traits;
  if ((flags & IncludeBases) != 0) {
    auto& names = traits.bases.emplace();
    for (const Type* base = type.base; base != nullptr; base = base->base) names.push_back(class_name(*base));
  }
  if ((flags & IncludeInterfaces) != 0) {
    auto& names = traits.interfaces.emplace();
    for (const Type* interface : type.interfaces) {
      if (interface->kind == verifier::TypeKind::Interface) names.push_back(class_name(*interface));
    }
  }
  if ((flags & IncludeMetadata) != 0) traits.metadata = class_metadata(type);
  if ((flags & IncludeConstructor) != 0 && type.initializer != nullptr && !is_made_vector(type)) {
    traits.constructor = parameters_of(*type.initializer);
  }
  for (const Declared& declared : visible_members(type, flags)) add_member(type, declared, flags, traits);
  return traits;
}

// XML and XMLList are declared dynamic, but keep no dynamic properties, and that is what Flash reports.
bool has_dynamic_properties(const Type& type) {
  return type.is_dynamic &&
         (type.kind != verifier::TypeKind::Instance || !vm::layout_of(type).behavior->quirks().hides_methods);
}

}  // namespace

std::optional<Description> describe(vm::Value value, std::uint32_t flags) {
  const Type* type = &reflected_type(value);
  if ((flags & UseInstanceSide) != 0) type = type->instance;
  if (type == nullptr) return std::nullopt;
  if (type->is_placeholder) vm::throw_missing(*type->module);
  return vm::linking([&] {
    const bool is_static = type->instance != nullptr;
    const bool is_final = (is_static || type->is_final) && !is_made_vector(*type);
    Description description{class_name(*type), has_dynamic_properties(*type), is_final, is_static};
    if ((flags & IncludeTraits) != 0) description.traits = describe_traits(*type, flags);
    return description;
  });
}

}  // namespace avm2::builtins::reflection
