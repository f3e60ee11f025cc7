// The names and keys by which a running program reaches properties.
#pragma once

#include <cstdint>
#include <string>

#include "verifier/names.h"
#include "vm/text/string.h"

namespace avm2::vm {

// The ActionScript value.
struct Namespace : Cell {
  static constexpr Kind kKind = Kind::Namespace;
  static constexpr ClassName kClass{"", "Namespace"};

  String* uri = nullptr;
  Value prefix = Value::undefined();
  const verifier::Namespace* declared = nullptr;  // Null until qualifier() is called, if a program made it.

  static Namespace* create(String& uri, Value prefix);
  // This namespace alone, for Name::namespaces.
  verifier::Namespaces qualifier();
};

// The key of a dynamic property: an array index, a string that is no index, or (in a Dictionary) an object.
class Key {
 public:
  static constexpr std::uint32_t kMaxIndex = 0xfffffffe;

  static Key index(std::uint32_t index) { return Key(Value::integer(static_cast<std::int32_t>(index))); }
  static Key object(const Cell& object) { return Key(&object); }
  static Key of(String& text) {
    const std::optional<std::uint32_t> number = text.as_index();
    return number ? index(*number) : Key(&text);
  }

  Key() = default;  // No key.

  explicit operator bool() const { return !value_.is_null(); }
  [[nodiscard]] bool is_index() const { return value_.is_int(); }
  [[nodiscard]] std::uint32_t as_index() const { return static_cast<std::uint32_t>(value_.as_int()); }
  [[nodiscard]] String* as_string() const { return cast<String>(value_); }  // Null for the other two.
  // As `for in` yields it.
  [[nodiscard]] Value value() const { return is_index() ? Value::unsigned_integer(as_index()) : value_; }

  [[nodiscard]] std::uint32_t hash() const;
  [[nodiscard]] bool is(Key other) const { return value_.is(other.value_); }  // The same bits.
  bool operator==(const Key& other) const { return is(other) || has_content_of(other); }

 private:
  explicit Key(Value value) : value_(value) {}
  [[nodiscard]] bool has_content_of(const Key& other) const;

  Value value_;
};

// A name with its run-time parts filled in. The inherited `local` is null also where nothing is declared under `text`.
struct Name : verifier::Name {
  String* text = nullptr;                // Null for `*`.
  Namespace* given_namespace = nullptr;  // If it came as a value, whose prefix matters to XML.

  // In the public namespace.
  static Name of(String& text);
  // The same, but it does not see what is too new for the running program.
  static Name for_caller(String& text);
  static Name of(const verifier::Name& declared);

  // Whether it can name a dynamic property.
  [[nodiscard]] bool is_dynamic() const { return has_public && text != nullptr && !is_attribute; }
  void set_text(String& new_text);
  void set_namespace(Namespace& ns);
};

// As Flash's error messages print it.
std::string to_string(const Name& name);

}  // namespace avm2::vm
