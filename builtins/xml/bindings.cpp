#include "builtins/xml/bindings.h"

namespace avm2::builtins::xml {
namespace {

using vm::Key;

constexpr std::int32_t kNone = -1;

}  // namespace

Namespace* Bindings::find_prefix(String& prefix) const {
  const Value* position = position_by_prefix_.find(Key::of(prefix));
  return position != nullptr && position->as_int() != kNone ? declarations_[position->as_int()] : nullptr;
}

Namespace* Bindings::find_uri(String& uri) const {
  const Value* number = number_by_uri_.find(Key::of(uri));
  if (number == nullptr) return nullptr;
  const auto first = visible_.lower_bound({number->as_int(), 0});
  return first != visible_.end() && first->first == number->as_int() ? declarations_[first->second] : nullptr;
}

bool Bindings::has(const Namespace& ns) const {
  const Namespace* meaning = find_prefix(*prefix_of(ns));
  return meaning != nullptr && meaning->uri->equals(*ns.uri);
}

void Bindings::add(Namespace& ns) {
  const Key prefix = Key::of(*prefix_of(ns));
  const Key uri = Key::of(*ns.uri);
  if (position_by_prefix_.find(prefix) == nullptr) position_by_prefix_.add(prefix, Value::integer(kNone));
  if (number_by_uri_.find(uri) == nullptr) number_by_uri_.add(uri, Value::integer(uri_count_++));
  const auto position = static_cast<std::int32_t>(size());
  declarations_.push_back(&ns);
  earlier_.push_back(std::exchange(*position_by_prefix_.find(prefix), Value::integer(position)).as_int());
  visible_.insert(entry_at(position));
}

void Bindings::hide_behind(std::uint32_t mark) {
  for (const std::int32_t hidden : earlier_.span().subspan(mark)) {
    if (hidden != kNone) visible_.erase(entry_at(hidden));
  }
}

void Bindings::drop_since(std::uint32_t mark) {
  while (size() > mark) {
    visible_.erase(entry_at(static_cast<std::int32_t>(size() - 1)));
    const std::int32_t hidden = earlier_.pop_back();
    *position_by_prefix_.find(Key::of(*prefix_of(*declarations_.pop_back()))) = Value::integer(hidden);
    if (hidden != kNone) visible_.insert(entry_at(hidden));
  }
}

Bindings::UriAndPosition Bindings::entry_at(std::int32_t position) const {
  return {number_by_uri_.find(Key::of(*declarations_[position]->uri))->as_int(), position};
}

}  // namespace avm2::builtins::xml
