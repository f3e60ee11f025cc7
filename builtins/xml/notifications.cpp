// Calls the listeners of XML nodes.
#include "builtins/xml/notifications.h"

#include "builtins/xml/list.h"
#include "vm/runtime.h"

namespace avm2::builtins::xml {
namespace {

// Few programs listen at all, and the others should not pay for a walk to the root at each change.
struct Listening {
  bool has_begun = false;
};

}  // namespace

void set_listener(Xml& element, vm::Function* listener) {
  element.content->listener = listener;
  vm::runtime().state<Listening>().has_begun = true;
}

void notify(Xml& target, std::string_view change, Value value, Value detail) {
  vm::Runtime& runtime = vm::runtime();
  if (!runtime.state<Listening>().has_begun) return;
  for (Xml* node = &target; node != nullptr; node = node->parent) {
    if (!node->is_element() || node->content->listener == nullptr) continue;
    runtime.check_native_stack();
    vm::call(node->content->listener, Value::null(), {node, runtime.string(change), &target, value, detail});
  }
}

void notify_of_children(Xml& parent, std::string_view change, Value nodes, Xml* former) {
  if (as_nodes(nodes) != nullptr) notify(parent, change, nodes, former != nullptr ? former : Value::undefined());
}

void notify_of_removal(Xml& parent, Xml& child) {
  if (child.is_element()) notify(parent, "nodeRemoved", &child);
}

}  // namespace avm2::builtins::xml
