// The classes XML and XMLList, which have nearly the same members. `Self` is Xml or XmlList.
#include "builtins/xml/behavior.h"
#include "builtins/xml/declarations.h"
#include "builtins/xml/edits.h"
#include "builtins/xml/list_edits.h"
#include "builtins/xml/notifications.h"
#include "builtins/xml/parser.h"
#include "builtins/xml/printer.h"
#include "builtins/xml/queries.h"
#include "builtins/xml/settings.h"
#include "vm/objects/properties.h"

namespace avm2::builtins::xml {
namespace {

Value first_or_undefined(Args args) { return args.empty() ? Value::undefined() : args[0]; }

Value call_xml(vm::ClassObject& /*self*/, Args args) { return &to_xml(first_or_undefined(args)); }

Value construct_xml(vm::ClassObject& /*self*/, Args args) {
  const Value value = first_or_undefined(args);
  return as_nodes(value) != nullptr ? &deep_copy(to_xml(value)) : &to_xml(value);
}

Value call_list(vm::ClassObject& /*self*/, Args args) { return &to_xml_list(first_or_undefined(args)); }

Value construct_list(vm::ClassObject& self, Args args) {
  auto* original = vm::cast<XmlList>(first_or_undefined(args));
  if (original == nullptr) return call_list(self, args);
  XmlList& list = XmlList::create();
  list.append(*original);
  return &list;
}

bool node_contains(Xml& self, Value value) {
  const auto* node = vm::cast<Xml>(value);
  return node != nullptr && is_deeply_equal(self, *node);
}

bool list_contains(XmlList& self, Value value) {
  // NOLINTNEXTLINE(modernize-loop-convert): a comparison may call into the program, which may change the list.
  for (std::uint32_t i = 0; i < self.items.size(); ++i) {
    if (is_equal(*self.items[i], value)) return true;
  }
  return false;
}

bool node_is_enumerable(Xml& /*self*/, Value name) { return vm::to_string(name)->equals("0"); }

bool list_is_enumerable(XmlList& self, Value name) {
  const double index = vm::to_number(name);
  return index >= 0 && index < self.items.size();
}

vm::Function* notification(Xml& self) { return self.is_element() ? self.content->listener : nullptr; }

Value set_notification(Xml& self, vm::Function* listener) {
  if (self.is_element()) set_listener(self, listener);
  return Value::undefined();
}

vm::Key key_of(std::string_view literal) { return vm::Key::of(*vm::public_name(literal).text); }

// The prototypes have Object's valueOf as their own.
void complete_prototype(vm::ClassObject& klass) {
  vm::Object& prototype = klass.instance_prototype();
  prototype.set_hidden(key_of("valueOf"), vm::find_inherited(&prototype, key_of("valueOf")));
}

void complete_xml_class(vm::ClassObject& klass) {
  complete_prototype(klass);
  publish_settings_methods(klass);
}

template <class Self, bool (*kIsEnumerable)(Self&, Value)>
class SharedMembers {
 public:
  static void declare(Declaration& klass) {
    klass.is_final();
    klass.is_dynamic();
    klass.instances<Self>(&nodes_behavior());
    klass.untyped_static_constant("length", 1);
    klass.constructor<&initialize>({kUndefined});
    declare_object_methods(klass);
    klass.as3_and_prototype<&attribute>("attribute");
    klass.as3_and_prototype<&attributes>("attributes");
    klass.as3_and_prototype<&child>("child");
    klass.as3_and_prototype<&children>("children");
    klass.as3_and_prototype<&comments>("comments");
    klass.as3_and_prototype<&copy>("copy");
    klass.as3_and_prototype<&descendants>("descendants", {"*"});
    klass.as3_and_prototype<&elements>("elements", {"*"});
    klass.as3_and_prototype<&is_complex>("hasComplexContent");
    klass.as3_and_prototype<&is_simple>("hasSimpleContent");
    klass.as3_and_prototype<&length>("length");
    klass.as3_and_prototype<&normalized>("normalize");
    klass.as3_and_prototype<&parent>("parent");
    klass.as3_and_prototype<&instructions>("processingInstructions", {"*"});
    klass.as3_and_prototype<&text>("text");
    klass.as3_and_prototype<&markup>("toXMLString");
  }

 private:
  static void declare_object_methods(Declaration& klass) {
    klass.method<&has_own>({kAs3, "hasOwnProperty"}, {kUndefined}).is_override();
    klass.method<kIsEnumerable>({kAs3, "propertyIsEnumerable"}, {kUndefined}).is_override();
    klass.method<&as_text>({kAs3, "toString"});
    klass.method<&value_of>({kAs3, "valueOf"});
    klass.method<&to_json>({kAs3, "toJSON"});
    klass.prototype<&prototype_has_own>("hasOwnProperty", {kUndefined});
    klass.prototype<&prototype_is_enumerable>("propertyIsEnumerable", {kUndefined});
    klass.prototype<&prototype_as_text>("toString");
    klass.prototype<&prototype_to_json>("toJSON");
  }

  // For its signature alone: the class's hook makes every instance.
  static void initialize(Self& /*self*/, Value /*value*/) {}

  static XmlList* attribute(Self& self, Value name) {
    return &select(self, Selector::of_attribute_value(name).with_default_namespace());
  }
  static XmlList* child(Self& self, Value name) {
    const Selector selector = Selector::of_value(name).with_default_namespace();
    const auto position = selector.index();
    return position ? &select_position(self, *position) : &select(self, selector);
  }
  static XmlList* descendants(Self& self, Value name) {
    return &select_descendants(self, Selector::of_value(name).with_default_namespace());
  }
  static XmlList* elements(Self& self, Value name) {
    const Selector selector = Selector::of_value(name);
    XmlList& found = select_kind(self, NodeKind::Element, selector);
    // The one case in which Flash keeps the name, so that an assignment to the result makes such an element.
    if (Self::kKind == XmlList::kKind && found.items.empty()) found.selector = selector;
    return &found;
  }
  static XmlList* instructions(Self& self, Value name) {
    return &select_kind(self, NodeKind::Instruction, Selector::of_value(name));
  }
  static XmlList* attributes(Self& self) { return &select(self, Selector::any_attribute()); }
  static XmlList* children(Self& self) { return &select(self, Selector()); }
  static XmlList* comments(Self& self) { return &select_kind(self, NodeKind::Comment); }
  static XmlList* text(Self& self) { return &select_kind(self, NodeKind::Text); }

  static Self* copy(Self& self) { return &deep_copy(self); }
  static bool is_complex(Self& self) { return has_complex_content(self); }
  static bool is_simple(Self& self) { return has_simple_content(self); }
  static std::int32_t length(Self& self) { return static_cast<std::int32_t>(Items(self).size()); }
  static String* markup(Self& self) { return &to_markup(self); }

  static Self* normalized(Self& self) {
    normalize(self);
    return &self;
  }

  // Of a list, only if its items have the same.
  static Value parent(Self& self) {
    const Xml* common = nullptr;
    for (const Xml* item : Items(self)) {
      if (item->parent == nullptr || (common != nullptr && item->parent != common)) return Value::undefined();
      common = item->parent;
    }
    return common != nullptr ? common : Value::undefined();
  }

  static bool has_own(Self& self, Value name) {
    return has_match(self, Selector::of_value(name).with_default_namespace());
  }
  static String* as_text(Self& self) { return &to_text(self); }
  static Self* value_of(Self& self) { return &self; }
  static Value to_json(Self& self, String* key) {
    const Value argument = key;
    return vm::call_property(&self, vm::public_name("toJSON"), {&argument, 1});
  }

  // The prototype is a plain object, and its functions treat it as one.
  static bool is_prototype(Value self) { return self.is(&vm::builtin_class(Self::kClass).instance_prototype()); }
  static Self& checked(Value self) { return *detail::check_receiver(self, Self::kClass).template as<Self>(); }
  static bool ask_as_plain_object(Value self, std::string_view method, Value name) {
    const Value inherited = vm::find_inherited(self.as<vm::Object>()->prototype(), key_of(method));
    return vm::to_boolean(vm::call(inherited.is_hole() ? Value::undefined() : inherited, self, {name}));
  }

  static bool prototype_has_own(Value self, Value name) {
    return is_prototype(self) ? ask_as_plain_object(self, "hasOwnProperty", name) : has_own(checked(self), name);
  }
  static bool prototype_is_enumerable(Value self, Value name) {
    return is_prototype(self) ? ask_as_plain_object(self, "propertyIsEnumerable", name)
                              : kIsEnumerable(checked(self), name);
  }
  static String* prototype_as_text(Value self) { return is_prototype(self) ? String::empty() : as_text(checked(self)); }
  static Value prototype_to_json(Value /*self*/, String* /*key*/) { return String::from_latin1(Self::kClass.name); }
};

}  // namespace

void declare_xml(Declaration& klass) {
  SharedMembers<Xml, node_is_enumerable>::declare(klass);
  declare_node_methods(klass);
  declare_settings(klass);
  klass.as3_and_prototype<&node_contains>("contains");
  klass.method<&notification>({kAs3, "notification"});
  klass.method<&set_notification>({kAs3, "setNotification"});
  klass.native_class().call = call_xml;
  klass.native_class().construct = construct_xml;
  klass.native_class().setup = complete_xml_class;
}

void declare_xml_list(Declaration& klass) {
  SharedMembers<XmlList, list_is_enumerable>::declare(klass);
  declare_forwarded_node_methods(klass);
  klass.as3_and_prototype<&list_contains>("contains");
  klass.native_class().call = call_list;
  klass.native_class().construct = construct_list;
  klass.native_class().setup = complete_prototype;
}

}  // namespace avm2::builtins::xml
