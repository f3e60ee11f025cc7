// The JSON class.
#include <algorithm>
#include <string>

#include "builtins/checks.h"
#include "builtins/collections/sequence.h"
#include "builtins/nesting.h"
#include "builtins/text/declarations.h"
#include "builtins/text/json/parser.h"
#include "builtins/text/json/writer.h"
#include "vm/errors.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"

namespace avm2::builtins {
namespace {

using vm::Function;
using vm::Object;
using vm::String;

constexpr std::uint32_t kMaxGap = 10;

Value without_undefined(Value value) { return value.is_undefined() ? Value::null() : value; }

// Shows the reviver each value, its members first.
class Revival {
 public:
  // An object whose members are being revived.
  struct Level {
    Object* holder = nullptr;
    Value name;  // Its own, in the holder.
    Object* object = nullptr;
    vm::Buffer<Value> keys;  // Taken first, so that a reviver which adds some cannot keep this going for ever.
    std::uint32_t count = 0;
    std::uint32_t next = 0;

    [[nodiscard]] Value key(std::uint32_t i) const { return keys.empty() ? Value::unsigned_integer(i) : keys[i]; }
  };

  Revival(Function& reviver, Object& top_holder) : reviver_(reviver), holder_(&top_holder) {}

  // The reviver may have put anything in the holder by now.
  Value start(Nesting<Level>& nesting) {
    const Value value = without_undefined(vm::get_element(holder_, name_));
    auto* object = vm::cast<Object>(value);
    if (object == nullptr) return vm::call(&reviver_, holder_, {name_, value});
    if (const auto* array = vm::cast<vm::Array>(object)) {
      return nesting.open({holder_, name_, object, {}, array->length()});
    }
    vm::Buffer<Value> keys;
    const vm::Behavior& behavior = object->behavior();
    for (std::uint32_t cursor = behavior.next(*object, 0); cursor != 0; cursor = behavior.next(*object, cursor)) {
      keys.push_back(behavior.name_at(*object, cursor));
    }
    return nesting.open({holder_, name_, object, keys, keys.size()});
  }

  bool has_part(Level& level) {
    while (level.next < level.keys.size() && !vm::has_element(level.object, level.key(level.next))) ++level.next;
    if (level.next == level.count) return false;
    holder_ = level.object;
    name_ = vm::to_string(level.key(level.next));
    return true;
  }

  static void store(Level& level, Value revived) {
    const Value key = level.key(level.next++);
    if (revived.is_undefined()) {
      vm::delete_property(level.object, vm::Name::of(*vm::to_string(key)));
    } else {
      vm::set_element(level.object, key, revived);
    }
  }

  Value finish(const Level& level) { return vm::call(&reviver_, level.holder, {level.name, level.object}); }

 private:
  Function& reviver_;
  // Where the value lies that start() takes next.
  Object* holder_;
  Value name_ = String::empty();
};

ObjectValue parse(String* text, Function* reviver) {
  if (text == nullptr) vm::throw_error(vm::kSyntaxError, vm::ErrorCode::JsonSyntax);
  const Value value = parse_json(*text);
  if (reviver == nullptr) return {value};
  Object* holder = vm::new_object();
  holder->set_dynamic(vm::Key::of(*String::empty()), value);
  Revival revival(*reviver, *holder);
  return {without_undefined(read_nested<Revival::Level>(revival))};
}

String* gap_for(Value space) {
  if (auto* text = vm::cast<String>(space)) return text->substring(0, std::min(text->length(), kMaxGap));
  const double width = space.is_number_or_float() ? vm::to_number(space) : 0;
  if (!(width >= 1)) return String::empty();
  return String::from_latin1(std::string(static_cast<std::size_t>(std::min<double>(width, kMaxGap)), ' '));
}

// The strings and numbers of the list, each once.
vm::Buffer<String*> names_in(vm::Array& list) {
  vm::Buffer<String*> names;
  Object* seen = vm::new_object();
  sequences::for_each_index(list, 0, list.length(), [&](std::uint32_t i) {
    const Value item = list.behavior().own_value(list, vm::Key::index(i));
    if (!item.is_number_or_float() && vm::cast<String>(item) == nullptr) return;
    String* name = vm::to_string(item);
    if (seen->find_dynamic(vm::Key::of(*name)) != nullptr) return;
    seen->set_dynamic(vm::Key::of(*name), name);
    names.push_back(name);
  });
  return names;
}

String* stringify(ObjectValue value, Value replacer, Value space) {
  JsonStyle style{.replacer = vm::cast<Function>(replacer), .gap = gap_for(space)};
  if (auto* list = vm::cast<vm::Array>(replacer)) {
    style.names = names_in(*list).span();
  } else if (style.replacer == nullptr && !replacer.is_null()) {
    vm::throw_error(vm::kTypeError, vm::ErrorCode::JsonBadReplacer);
  }
  return write_json(value.value, style);
}

}  // namespace

void declare_json(Declaration& json) {
  json.is_final();
  json.native_class().construct = refuse_instantiation;
  json.static_method<&parse>("parse", {nullptr});
  json.static_method<&stringify>("stringify", {nullptr, nullptr});
}

}  // namespace avm2::builtins
