// A description as XML, which is what describeType returns.
#include <initializer_list>
#include <utility>

#include "builtins/system/reflection/description.h"
#include "builtins/xml/node.h"
#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::builtins::reflection {
namespace {

using xml::Xml;

using Attributes = std::initializer_list<std::pair<std::string_view, std::string_view>>;

std::string_view truth(bool value) { return value ? "true" : "false"; }

void add_attributes(Xml& element, Attributes attributes) {
  vm::Runtime& runtime = vm::runtime();
  for (const auto& [name, value] : attributes) {
    element.content->attributes.push_back(
        &Xml::attribute(&element, nullptr, *runtime.string(name), *runtime.string(value)));
  }
}

Xml& add_element(Xml& parent, std::string_view name, Attributes attributes = {}) {
  Xml& element = Xml::element(nullptr, *vm::runtime().string(name));
  add_attributes(element, attributes);
  parent.append(element);
  return element;
}

void add_metadata(Xml& parent, const std::vector<Metadata>& list) {
  for (const Metadata& metadata : list) {
    Xml& element = add_element(parent, "metadata", {{"name", metadata.name}});
    for (const auto& [key, value] : metadata.arguments) add_element(element, "arg", {{"key", key}, {"value", value}});
  }
}

void add_parameters(Xml& parent, const std::vector<Parameter>& parameters) {
  std::size_t index = 0;
  for (const auto& [type, is_optional] : parameters) {
    add_element(parent, "parameter",
                {{"index", std::to_string(++index)}, {"type", type}, {"optional", truth(is_optional)}});
  }
}

void add_member(Xml& parent, std::string_view kind, const MemberDescription& member, Attributes particular) {
  Xml& element = add_element(parent, kind, {{"name", member.name}});
  add_attributes(element, particular);
  if (!member.uri.empty()) add_attributes(element, {{"uri", member.uri}});
  add_parameters(element, member.parameters);
  add_metadata(element, member.metadata);
}

void add_types(Xml& parent, std::string_view relation, const std::optional<std::vector<std::string>>& names) {
  if (!names) return;
  for (const std::string& name : *names) add_element(parent, relation, {{"type", name}});
}

void add_traits(Xml& parent, const Traits& traits) {
  add_types(parent, "extendsClass", traits.bases);
  add_types(parent, "implementsInterface", traits.interfaces);
  if (!traits.constructor.empty()) add_parameters(add_element(parent, "constructor"), traits.constructor);
  for (const MemberDescription& variable : traits.variables) {
    add_member(parent, variable.access == "readonly" ? "constant" : "variable", variable, {{"type", variable.type}});
  }
  for (const MemberDescription& accessor : traits.accessors) {
    add_member(parent, "accessor", accessor,
               {{"access", accessor.access}, {"type", accessor.type}, {"declaredBy", accessor.declared_by}});
  }
  for (const MemberDescription& method : traits.methods) {
    add_member(parent, "method", method, {{"declaredBy", method.declared_by}, {"returnType", method.type}});
  }
  if (traits.metadata) add_metadata(parent, *traits.metadata);
}

}  // namespace

vm::Value describe_as_xml(vm::Value value, std::uint32_t flags) {
  const std::optional<Description> type = describe(value, flags);
  // Flash reads the first base without checking that the flags provide one.
  if (!type || !type->traits || !type->traits->bases) vm::throw_nullish(vm::Value::null());

  Xml& root = Xml::element(nullptr, *vm::runtime().string("type"));
  add_attributes(root, {{"name", type->name}});
  if (!type->traits->bases->empty()) add_attributes(root, {{"base", type->traits->bases->front()}});
  add_attributes(root, {{"isDynamic", truth(type->is_dynamic)},
                        {"isFinal", truth(type->is_final)},
                        {"isStatic", truth(type->is_static)}});
  add_traits(root, *type->traits);

  const std::optional<Description> instances = describe(value, flags | UseInstanceSide);
  if (instances && instances->traits) {
    add_traits(add_element(root, "factory", {{"type", instances->name}}), *instances->traits);
  }
  return &root;
}

}  // namespace avm2::builtins::reflection
