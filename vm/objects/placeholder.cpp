#include "vm/objects/placeholder.h"

#include "vm/calls/native_call.h"
#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::vm {
namespace {

[[noreturn]] void refuse(const Object& class_object) { throw_missing(*class_object.type().module); }

class PlaceholderBehavior final : public Behavior {
 public:
  constexpr PlaceholderBehavior() : Behavior({.answers_names = true}) {}

  // What every class inherits, such as toString, is known.
  Value get_key(Object& object, Key key) const override {
    const Value inherited = find_inherited(object.prototype(), key);
    if (inherited.is_hole()) refuse(object);
    return inherited;
  }
  Value get(Object& object, const Name& name) const override {
    if (!name.is_dynamic()) refuse(object);
    return Behavior::get(object, name);
  }
  void set(Object& object, const Name& /*name*/, Value /*value*/) const override { refuse(object); }
  void set_key(Object& object, Key /*key*/, Value /*value*/) const override { refuse(object); }
};

}  // namespace

void throw_missing(const verifier::Module& placeholder) {
  const verifier::Name& name = placeholder.name(placeholder.scripts().front()->traits.front().name);
  const std::string message = abc::format_message(ErrorCode::UndefinedVariable, std::array{to_string(name)}) +
                              " Flash has it, but this runtime lacks it.";
  const Value number = Value::integer(static_cast<int>(ErrorCode::UndefinedVariable));
  auto* error = construct(&builtin_class(kReferenceError), {String::from_utf8(message), number}).as<Error>();
  error->missing = &name;
  throw_value(error);
}

Word refuse_placeholder_call(const Word* /*words*/, std::uint32_t /*count*/) {
  throw_missing(*NativeCall::innermost->routine->method->module);
}

const Behavior& placeholder_behavior() {
  static constexpr PlaceholderBehavior kBehavior;
  return kBehavior;
}

Object* find_placeholder(const Name& name) {
  const Type* script = runtime().domain.find_placeholder(name);
  return script != nullptr ? &runtime().global(*script) : nullptr;
}

}  // namespace avm2::vm
