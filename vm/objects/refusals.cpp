#include "vm/objects/refusals.h"

#include "vm/objects/properties.h"

namespace avm2::vm {
namespace {

// Null unless only its prototypes could have the name.
Object* sealed_without(Value value, const Name& name) {
  Object* object = cast<Object>(value);
  if (object == nullptr || object->is_dynamic() || &object->behavior() != &ordinary_behavior()) return nullptr;
  return name.is_dynamic() && !find_binding(object->type(), name) ? object : nullptr;
}

}  // namespace

Error* refusal_to_read(Value object, const Name& name) {
  Object* sealed = sealed_without(object, name);
  if (sealed == nullptr || !find_inherited(sealed, Key::of(*name.text)).is_hole()) return nullptr;
  return not_found_error(*sealed, name.text->utf8());
}

Error* refusal_to_write(Value object, const Name& name) {
  const Object* sealed = sealed_without(object, name);
  return sealed != nullptr ? not_created_error(*sealed, name.text->utf8()) : nullptr;
}

Error* refusal_to_call(Value callee) {
  const Kind kind = callee.is_cell() ? callee.as()->shape->kind : Kind::Object;
  const bool is_callable = kind == Kind::Function || kind == Kind::Class || kind == Kind::RegExp;
  return is_callable ? nullptr : new_error(kTypeError, ErrorCode::NotAFunction, {"value"});
}

Error* not_found_error(const Object& object, const std::string& name) {
  return new_error(kReferenceError, ErrorCode::PropertyNotFound, {name, to_string(object.type())});
}

Error* not_created_error(const Object& object, const std::string& name) {
  return new_error(kReferenceError, ErrorCode::CannotCreateProperty, {name, to_string(object.type())});
}

Error* index_error(const std::string& index, std::uint32_t length) {
  return new_error(kRangeError, ErrorCode::IndexOutOfRange, {index, std::to_string(length)});
}

Error* argument_count_error(Routine& routine, std::size_t count) {
  return new_error(kArgumentError, ErrorCode::ArgumentCount,
                   {to_string(*routine.method), std::to_string(routine.parameters().required), std::to_string(count)});
}

Error* end_of_data_error() {
  static constexpr ClassName kEofError{"flash.errors", "EOFError"};
  return new_error(kEofError, ErrorCode::EndOfData);
}

}  // namespace avm2::vm
