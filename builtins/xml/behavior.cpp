// The Behavior of XML and XMLList.
#include "builtins/xml/behavior.h"

#include "builtins/xml/edits.h"
#include "builtins/xml/list_edits.h"
#include "builtins/xml/printer.h"
#include "builtins/xml/queries.h"
#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/objects/properties.h"

namespace avm2::builtins::xml {
namespace {

using vm::Key;
using vm::Name;
using vm::Object;

Name name_of(Key key) { return Name::of(*vm::to_string(key.value())); }

Value item_or_undefined(Object& nodes, std::uint32_t index) {
  const Xml* item = Items(nodes).at(index);
  return item != nullptr ? item : Value::undefined();
}

class NodesBehavior final : public vm::Behavior {
 public:
  constexpr NodesBehavior() : Behavior({.hides_methods = true, .answers_names = true}) {}

  Value get(Object& nodes, const Name& name) const override {
    const Selector selector = Selector::of_name(name);
    const auto index = selector.index();
    return index ? item_or_undefined(nodes, *index) : &select(nodes, selector);
  }

  void set(Object& nodes, const Name& name, Value value) const override {
    if (auto* node = vm::cast<Xml>(&nodes)) {
      assign(*node, Selector::of_name(name), value);
    } else {
      assign(static_cast<XmlList&>(nodes), Selector::of_name(name), value);
    }
  }

  bool has(Object& nodes, const Name& name) const override { return has_match(nodes, Selector::of_name(name)); }

  bool remove(Object& nodes, const Name& name) const override {
    if (auto* node = vm::cast<Xml>(&nodes)) {
      remove_matches(*node, Selector::of_name(name));
    } else {
      remove_matches(static_cast<XmlList&>(nodes), Selector::of_name(name));
    }
    return true;
  }

  Value get_key(Object& nodes, Key key) const override {
    return key.is_index() ? item_or_undefined(nodes, key.as_index()) : get(nodes, name_of(key));
  }

  void set_key(Object& nodes, Key key, Value value) const override {
    auto* list = vm::cast<XmlList>(&nodes);
    if (list != nullptr && key.is_index()) {
      assign_item(*list, key.as_index(), value);
    } else {
      set(nodes, name_of(key), value);
    }
  }

  bool has_key(Object& nodes, Key key) const override {
    return key.is_index() ? key.as_index() < Items(nodes).size() : has(nodes, name_of(key));
  }

  bool remove_key(Object& nodes, Key key) const override { return remove(nodes, name_of(key)); }

  // A call that neither the prototype nor a child answers goes on to the text of simple content.
  Value call(Object& nodes, const Name& name, vm::Args args) const override {
    Value callee = name.is_dynamic() ? vm::find_inherited(nodes.prototype(), Key::of(*name.text)) : Value::hole();
    if (!callee.is_hole() && !callee.is_undefined()) return vm::call(callee, &nodes, args);

    callee = get(nodes, name);
    const auto* children = vm::cast<XmlList>(callee);
    Xml* only = Items(nodes).only();
    if (children != nullptr && children->items.empty() && only != nullptr) {
      if (only != &nodes) return call(*only, name, args);
      if (only->has_simple_content()) return vm::call_property(&to_text(*only), name, args);
    }
    return vm::call(callee, &nodes, args);
  }

  Value descendants(Object& nodes, const Name& name) const override {
    return &select_descendants(nodes, Selector::of_name(name));
  }

  std::uint32_t next(Object& nodes, std::uint32_t cursor) const override {
    return cursor < Items(nodes).size() ? cursor + 1 : 0;
  }

  // Unlike an array's, the names are strings.
  Value name_at(Object& nodes, std::uint32_t cursor) const override {
    return Items(nodes).at(cursor - 1) != nullptr ? vm::to_string(Value::unsigned_integer(cursor - 1)) : nullptr;
  }

  Value value_at(Object& nodes, std::uint32_t cursor) const override { return item_or_undefined(nodes, cursor - 1); }

  Value to_primitive(Object& nodes, vm::Hint /*hint*/) const override { return &to_text(nodes); }

  bool equals(Object& nodes, Value other) const override { return is_equal(nodes, other); }

  Value add(Object& left, Object& right) const override {
    XmlList& both = XmlList::create();
    both.append(left);
    both.append(right);
    return &both;
  }
};

constexpr NodesBehavior kBehavior;

}  // namespace

const vm::Behavior& nodes_behavior() { return kBehavior; }

}  // namespace avm2::builtins::xml
