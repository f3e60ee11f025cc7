// An element with many children or attributes, which a program keeps searching, gets an index of them by name. The
// index is only ever a shortcut: it follows the changes that are cheap to follow, and is dropped at any other.
#pragma once

#include <cstdint>
#include <span>

#include "builtins/key_map.h"
#include "builtins/xml/node_sequence.h"
#include "builtins/xml/selector.h"

namespace avm2::builtins::xml {

// Among fewer than this, a search is quicker.
inline constexpr std::uint32_t kManyNodes = 32;

// The nodes that have one local name, in order. It is a Cell only so that a KeyMap can hold it.
struct Namesakes : vm::Cell {
  NodeSequence nodes;
  bool has_several_uris = false;
};

// It covers the first so many nodes, so adding one at the end needs no word to it.
class NameIndex {
 public:
  // Null while the index is not worth making. Without a name, it gives all the nodes.
  Namesakes* find(std::span<Xml* const> nodes, String* local);

  // Call these before the change.
  void note_change(std::uint32_t position);
  void note_removal(std::uint32_t position);

 private:
  void drop_if_stale();
  Namesakes& namesakes_of(String& local);

  Namesakes* all_ = nullptr;  // Null until the index is made.
  KeyMap by_name_;
  std::uint32_t searches_ = 0;
  std::uint64_t renamings_ = 0;  // How many there had been when it was made.
};

struct ElementIndex {
  NameIndex children;
  NameIndex attributes;
  std::uint32_t latest_position = 0;  // Where a child was last found.
  KeyMap* prefixes = nullptr;         // All that the element declares, and maybe more.
};

// Makes it if need be.
ElementIndex& index_of(const Xml& element);

// The children or attributes with the selector's local name, or null if they have to be searched for.
Namesakes* find_namesakes(const Xml& node, const Selector& selector);
// Some of the children or attributes, in order, among which are all that the selector matches.
std::span<Xml* const> candidates(const Xml& node, const Selector& selector);

// After a change to a node's local name or URI. A node may be among the children of several elements.
void note_renaming(const Xml& node);

}  // namespace avm2::builtins::xml
