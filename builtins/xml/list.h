// Lists of nodes, and a view that lets a node pass for a list of one.
#pragma once

#include <cstdint>
#include <span>

#include "builtins/xml/node_sequence.h"
#include "builtins/xml/selector.h"

namespace avm2::builtins::xml {

struct XmlList : vm::Object {
  static constexpr vm::Kind kKind = vm::Kind::XmlList;
  static constexpr vm::ClassName kClass{"", "XMLList"};

  NodeSequence items;
  // The node or list from which it was selected, and by what name: an assignment past its end adds a node there.
  vm::Object* source = nullptr;
  Selector selector;
  bool follows_last_item = false;  // Those two are to be taken from its last item, if it has one, before they are used.

  static XmlList& create(vm::Object* source = nullptr, const Selector& selector = {});

  // Takes a node, or the items and the source of a list.
  void append(vm::Object& nodes);
  void settle_source();
};

// Null unless the value is a node or a list.
inline vm::Object* as_nodes(Value value) {
  return vm::cast<Xml>(value) != nullptr || vm::cast<XmlList>(value) != nullptr ? value.as<vm::Object>() : nullptr;
}

// The items of a list, or a node alone. It may not be held across a call into the program.
class Items {
 public:
  explicit Items(vm::Object& nodes) : node_(vm::cast<Xml>(&nodes)) {
    span_ = node_ != nullptr ? std::span<Xml* const>(&node_, 1) : static_cast<XmlList&>(nodes).items.span();
  }
  Items(const Items&) = delete;
  Items& operator=(const Items&) = delete;

  [[nodiscard]] std::span<Xml* const> span() const { return span_; }
  [[nodiscard]] auto begin() const { return span_.begin(); }
  [[nodiscard]] auto end() const { return span_.end(); }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(span_.size()); }
  [[nodiscard]] Xml* at(std::uint32_t index) const { return index < size() ? span_[index] : nullptr; }
  [[nodiscard]] Xml* only() const { return size() == 1 ? span_.front() : nullptr; }

 private:
  Xml* node_;
  std::span<Xml* const> span_;
};

XmlList& deep_copy(XmlList& list);
// Of a node or a list.
vm::Object& deep_copy_nodes(vm::Object& nodes);
bool has_simple_content(vm::Object& nodes);
bool has_complex_content(vm::Object& nodes);

}  // namespace avm2::builtins::xml
