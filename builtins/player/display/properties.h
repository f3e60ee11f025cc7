// What the properties of the display classes have in common.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <string_view>

#include "builtins/checks.h"
#include "builtins/declaration.h"
#include "builtins/player/geometry.h"
#include "vm/heap/heap.h"

namespace avm2::builtins {

template <class Part>
Part& made_on_demand(Part*& part) {
  if (part == nullptr) part = vm::create<Part>();
  return *part;
}

// Reads and writes `kField` of the part that the member `kPart` points to.
template <auto kPart, auto kField>
struct PartAccessors;

template <class Owner, class Part, Part* Owner::*kPart, class Field, Field Part::*kField>
struct PartAccessors<kPart, kField> {
  static Field get(Owner& self) { return made_on_demand(self.*kPart).*kField; }
  static void set(Owner& self, Field value) { made_on_demand(self.*kPart).*kField = value; }
};

template <auto kGetter, auto kSetter>
void add_property(Declaration& declaration, const char* name) {
  declaration.getter<kGetter>(name);
  declaration.setter<kSetter>(name);
}

// For a vm::Object* that stands for a narrower class.
template <auto kGetter, auto kSetter>
void add_property(Declaration& declaration, const char* name, const ClassName& type) {
  declaration.getter<kGetter>(name).returns(type);
  declaration.setter<kSetter>(name).parameter(0, type);
}

// A property that is only kept.
template <auto kPart, auto kField, class... Type>
void add_stored(Declaration& declaration, const char* name, const Type&... type) {
  using Access = PartAccessors<kPart, kField>;
  add_property<&Access::get, &Access::set>(declaration, name, type...);
}

// A rectangle that is copied on the way in and on the way out, or null.
template <auto kPart, auto kField>
struct RectangleAccessors;

template <class Owner, class Part, Part* Owner::*kPart, std::optional<Rectangle::Fields> Part::*kField>
struct RectangleAccessors<kPart, kField> {
  static Rectangle* get(Owner& self) {
    const std::optional<Rectangle::Fields>& fields = made_on_demand(self.*kPart).*kField;
    return fields ? Rectangle::make(*fields) : nullptr;
  }
  static void set(Owner& self, Rectangle* area) {
    made_on_demand(self.*kPart).*kField = area != nullptr ? std::optional(area->fields()) : std::nullopt;
  }
};

[[noreturn]] inline void throw_not_accepted(const char* parameter) {
  vm::throw_error(vm::kArgumentError, vm::ErrorCode::ParameterNotAccepted, {parameter});
}

// The choice that the argument spells. Throws TypeError #2007 or ArgumentError #2008.
inline std::string_view one_of(std::initializer_list<std::string_view> choices, vm::String* argument,
                               const char* parameter) {
  const vm::String& text = non_null(argument, parameter);
  const auto* found = std::ranges::find_if(choices, [&](std::string_view choice) { return text.equals(choice); });
  if (found == choices.end()) throw_not_accepted(parameter);
  return *found;
}

inline constexpr ClassName kAccessibilityImplementation{"flash.accessibility", "AccessibilityImplementation"};
inline constexpr ClassName kAccessibilityProperties{"flash.accessibility", "AccessibilityProperties"};
inline constexpr ClassName kContextMenu{"flash.ui", "ContextMenu"};
inline constexpr ClassName kShader{"flash.display", "Shader"};
inline constexpr ClassName kTextSnapshot{"flash.text", "TextSnapshot"};

}  // namespace avm2::builtins
