// The static properties of the class XML, and the methods that read and write them together.
#include "builtins/xml/settings.h"

#include <array>

#include "builtins/members.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins::xml {
namespace {

struct Switch {
  const char* name;
  bool Settings::*member;
};

constexpr std::array<Switch, 4> kSwitches{{
    {"ignoreComments", &Settings::ignore_comments},
    {"ignoreProcessingInstructions", &Settings::ignore_instructions},
    {"ignoreWhitespace", &Settings::ignore_whitespace},
    {"prettyPrinting", &Settings::pretty_printing},
}};
constexpr const char* kIndentName = "prettyIndent";

template <std::size_t kIndex>
bool get_switch() {
  return settings().*kSwitches[kIndex].member;
}

template <std::size_t kIndex>
Value set_switch(bool is_on) {
  settings().*kSwitches[kIndex].member = is_on;
  return Value::undefined();
}

template <std::size_t... kIndex>
void declare_switches(Declaration& klass, std::index_sequence<kIndex...> /*indices*/) {
  (klass.static_getter<&get_switch<kIndex>>(kSwitches[kIndex].name), ...);
  (klass.static_setter<&set_switch<kIndex>>(kSwitches[kIndex].name), ...);
}

std::int32_t get_indent() { return settings().pretty_indent; }

Value set_indent(std::int32_t indent) {
  settings().pretty_indent = indent;
  return Value::undefined();
}

ObjectValue to_object(const Settings& source) {
  vm::Object* object = vm::new_object();
  for (const auto& [name, member] : kSwitches) {
    vm::set_property(object, vm::public_name(name), Value::boolean(source.*member));
  }
  vm::set_property(object, vm::public_name(kIndentName), Value::integer(source.pretty_indent));
  return {object};
}

ObjectValue current_settings() { return to_object(settings()); }

ObjectValue default_settings() { return to_object({}); }

Value optional_property(Value object, const char* literal) {
  const vm::Name name = vm::public_name(literal);
  return vm::has_property(object, name) ? vm::get_property(object, name) : Value::undefined();
}

// A property of the wrong type is passed over.
void set_settings(ObjectValue source) {
  if (source.value.is_null()) {
    settings() = {};
    return;
  }
  for (const auto& [name, member] : kSwitches) {
    const Value value = optional_property(source.value, name);
    if (value.is_boolean()) settings().*member = value.as_boolean();
  }
  const Value indent = optional_property(source.value, kIndentName);
  if (indent.is_number()) settings().pretty_indent = vm::to_int32(indent);
}

}  // namespace

Settings& settings() { return vm::runtime().state<Settings>(); }

void declare_settings(Declaration& klass) {
  declare_switches(klass, std::make_index_sequence<kSwitches.size()>());
  klass.static_getter<&get_indent>(kIndentName);
  klass.static_setter<&set_indent>(kIndentName);
  klass.static_method<&current_settings>({kAs3, "settings"});
  klass.static_method<&set_settings>({kAs3, "setSettings"}, {nullptr});
  klass.static_method<&default_settings>({kAs3, "defaultSettings"});
}

void publish_settings_methods(vm::ClassObject& klass) {
  for (const char* literal : {"settings", "setSettings", "defaultSettings"}) {
    const vm::Name name = as3_name(literal);
    klass.set_dynamic(vm::Key::of(*name.text), vm::get_property(&klass, name));
  }
}

}  // namespace avm2::builtins::xml
