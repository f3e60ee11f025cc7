// The namespace declarations that hold at one place in a document, kept so that any number are quick to search.
#pragma once

#include <cstdint>
#include <set>
#include <utility>

#include "builtins/key_map.h"
#include "builtins/xml/scopes.h"

namespace avm2::builtins::xml {

// A stack, outermost first. A mark is a former size(). It must live on the C++ stack, where the collector sees it.
class Bindings {
 public:
  [[nodiscard]] std::uint32_t size() const { return declarations_.size(); }
  [[nodiscard]] NamespaceSpan since(std::uint32_t mark) const { return declarations_.span().subspan(mark); }

  // The innermost, or null.
  [[nodiscard]] Namespace* find_prefix(String& prefix) const;
  // The outermost that is not hidden, or null.
  [[nodiscard]] Namespace* find_uri(String& uri) const;
  // Whether its prefix means its URI.
  [[nodiscard]] bool has(const Namespace& ns) const;

  void add(Namespace& ns);
  // Lets the declarations since the mark hide the earlier ones of their prefixes from find_uri.
  void hide_behind(std::uint32_t mark);
  void drop_since(std::uint32_t mark);

 private:
  using UriAndPosition = std::pair<std::int32_t, std::int32_t>;

  [[nodiscard]] UriAndPosition entry_at(std::int32_t position) const;

  NamespaceList declarations_;
  vm::Buffer<std::int32_t> earlier_;  // For each, the position of the one before it with its prefix, or -1.
  KeyMap position_by_prefix_;
  KeyMap number_by_uri_;
  std::int32_t uri_count_ = 0;
  std::set<UriAndPosition> visible_;
};

}  // namespace avm2::builtins::xml
