// describeType in its three guises, and its flags.
#include "builtins/contents.h"

#include <array>

#include "builtins/system/reflection/description.h"
#include "builtins/xml/node.h"

namespace avm2::builtins {
namespace {

using reflection::Flag;

Value describe_as_flash_does(Value value) { return reflection::describe_as_xml(value, reflection::kFlash10Flags); }

void declare_describe_type(Declaration& function) {
  function.function<&describe_as_flash_does>().returns(xml::Xml::kClass);
}

void declare_describe_type_with_flags(Declaration& function) {
  function.function<&reflection::describe_as_xml>().returns(xml::Xml::kClass);
}

void declare_describe_type_json(Declaration& function) {
  function.internal_function<&reflection::describe_as_objects>().returns(vm::Object::kClass);
}

template <std::uint32_t kValue>
void declare_flags(Declaration& constant) {
  constant.constant(kValue);
}

}  // namespace

std::span<const Builtin> reflection_builtins() {
  static constexpr auto kContents = std::to_array<Builtin>({
      {{"flash.utils", "describeType"}, declare_describe_type},
      {{"avmplus", "describeType"}, declare_describe_type_with_flags},
      {{"avmplus", "describeTypeJSON"}, declare_describe_type_json},
      {{"avmplus", "HIDE_NSURI_METHODS"}, declare_flags<Flag::HideNamespacedMembers>},
      {{"avmplus", "INCLUDE_BASES"}, declare_flags<Flag::IncludeBases>},
      {{"avmplus", "INCLUDE_INTERFACES"}, declare_flags<Flag::IncludeInterfaces>},
      {{"avmplus", "INCLUDE_VARIABLES"}, declare_flags<Flag::IncludeVariables>},
      {{"avmplus", "INCLUDE_ACCESSORS"}, declare_flags<Flag::IncludeAccessors>},
      {{"avmplus", "INCLUDE_METHODS"}, declare_flags<Flag::IncludeMethods>},
      {{"avmplus", "INCLUDE_METADATA"}, declare_flags<Flag::IncludeMetadata>},
      {{"avmplus", "INCLUDE_CONSTRUCTOR"}, declare_flags<Flag::IncludeConstructor>},
      {{"avmplus", "INCLUDE_TRAITS"}, declare_flags<Flag::IncludeTraits>},
      {{"avmplus", "USE_ITRAITS"}, declare_flags<Flag::UseInstanceSide>},
      {{"avmplus", "HIDE_OBJECT"}, declare_flags<Flag::HideObject>},
      {{"avmplus", "FLASH10_FLAGS"}, declare_flags<reflection::kFlash10Flags>},
  });
  return kContents;
}

}  // namespace avm2::builtins
