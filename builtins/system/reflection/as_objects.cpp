// A description as plain objects and arrays, which is what describeTypeJSON returns.
#include <initializer_list>
#include <utility>

#include "builtins/system/reflection/description.h"
#include "vm/objects/array.h"
#include "vm/runtime.h"

namespace avm2::builtins::reflection {
namespace {

using vm::Value;

using Properties = std::initializer_list<std::pair<std::string_view, Value>>;

Value text(std::string_view utf8) { return vm::runtime().string(utf8); }

Value extend(Value object, Properties properties) {
  for (const auto& [name, value] : properties) {
    object.as<vm::Object>()->set_dynamic(vm::Key::of(*vm::runtime().string(name)), value);
  }
  return object;
}

Value record(Properties properties) { return extend(vm::new_object(), properties); }

template <class Element, class Convert>
Value array(const std::vector<Element>& elements, Convert convert) {
  vm::Array* result = vm::Array::create();
  for (const Element& element : elements) result->dense.push_back(convert(element));
  return result;
}

template <class Element, class Convert>
Value array_unless_empty(const std::vector<Element>& elements, Convert convert) {
  return elements.empty() ? Value::null() : array(elements, convert);
}

template <class Element, class Convert>
Value array_if_present(const std::optional<std::vector<Element>>& elements, Convert convert) {
  return elements ? array(*elements, convert) : Value::null();
}

Value argument(const Metadata::Argument& source) {
  return record({{"key", text(source.key)}, {"value", text(source.value)}});
}

Value metadata(const Metadata& source) {
  return record({{"name", text(source.name)}, {"value", array(source.arguments, argument)}});
}

Value parameter(const Parameter& source) {
  return record({{"type", text(source.type)}, {"optional", Value::boolean(source.is_optional)}});
}

Value member(const MemberDescription& source, Properties particular) {
  const Value common = record({{"name", text(source.name)},
                               {"uri", source.uri.empty() ? Value::null() : text(source.uri)},
                               {"metadata", array_unless_empty(source.metadata, metadata)}});
  return extend(common, particular);
}

Value variable(const MemberDescription& source) {
  return member(source, {{"access", text(source.access)}, {"type", text(source.type)}});
}

Value accessor(const MemberDescription& source) {
  return extend(variable(source), {{"declaredBy", text(source.declared_by)}});
}

Value method(const MemberDescription& source) {
  return member(source, {{"declaredBy", text(source.declared_by)},
                         {"returnType", text(source.type)},
                         {"parameters", array(source.parameters, parameter)}});
}

Value traits(const Traits& source) {
  return record({{"bases", array_if_present(source.bases, text)},
                 {"interfaces", array_if_present(source.interfaces, text)},
                 {"metadata", array_if_present(source.metadata, metadata)},
                 {"constructor", array_unless_empty(source.constructor, parameter)},
                 {"variables", array_unless_empty(source.variables, variable)},
                 {"accessors", array_unless_empty(source.accessors, accessor)},
                 {"methods", array_unless_empty(source.methods, method)}});
}

}  // namespace

Value describe_as_objects(Value value, std::uint32_t flags) {
  const std::optional<Description> type = describe(value, flags);
  if (!type) return Value::null();
  return record({{"name", text(type->name)},
                 {"isDynamic", Value::boolean(type->is_dynamic)},
                 {"isFinal", Value::boolean(type->is_final)},
                 {"isStatic", Value::boolean(type->is_static)},
                 {"traits", type->traits ? traits(*type->traits) : Value::null()}});
}

}  // namespace avm2::builtins::reflection
