// Dynamic properties, their caches, and the heap that holds them.
#include "vm/objects/object.h"

#include <doctest/doctest.h>

#include <map>
#include <random>

#include "tests/unit/running.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"
#include "vm/objects/property_cache.h"

namespace avm2::vm {
namespace {

constexpr std::size_t kNames = 48;

Name numbered_name(std::size_t number) { return public_name("key" + std::to_string(number)); }

// Objects that each inherit from the one before, beside plain maps that say what they should hold.
class PrototypeChain {
 public:
  static constexpr std::size_t kLength = 3;

  PrototypeChain() {
    for (std::size_t i = 0; i < kLength; ++i) {
      if (i > 0) objects_[i - 1]->become_prototype();
      objects_[i] = instantiate(*new_root_shape(*runtime().shapes.object->vtable, i > 0 ? objects_[i - 1] : nullptr));
    }
    for (std::size_t i = 0; i < kNames; ++i) {
      readers_[i] = create<PropertyCache>(numbered_name(i));
      writers_[i] = create<PropertyCache>(numbered_name(i));
    }
  }

  void set(std::size_t level, std::size_t name, int value) {
    writers_[name]->set(objects_[level], Value::integer(value));
    models_[level][name] = value;
  }

  void remove(std::size_t level, std::size_t name) {
    delete_property(objects_[level], numbered_name(name));
    models_[level].erase(name);
  }

  bool reads_rightly(std::size_t level, std::size_t name) {
    Value expected = Value::undefined();
    for (std::size_t i = 0; i <= level; ++i) {
      if (models_[i].contains(name)) expected = Value::integer(models_[i][name]);
    }
    return readers_[name]->get(objects_[level]).is(expected);
  }

 private:
  std::array<Object*, kLength> objects_{};
  std::array<std::map<std::size_t, int>, kLength> models_;
  std::array<PropertyCache*, kNames> readers_{};
  std::array<PropertyCache*, kNames> writers_{};
};

TEST_CASE_FIXTURE(test::Running, "inline caches follow every change along a prototype chain") {
  std::mt19937 random(2);
  for (int round = 0; round < 20; ++round) {
    PrototypeChain chain;
    const std::size_t names = 1 + random() % kNames;
    for (int step = 0; step < 2000; ++step) {
      const std::size_t level = random() % PrototypeChain::kLength;
      const auto action = random() % 16;
      if (action < 4) chain.set(level, random() % names, step);
      if (action == 4 && step > 200) chain.remove(level, random() % names);
      REQUIRE(chain.reads_rightly(level, random() % names));
    }
  }
}

TEST_CASE_FIXTURE(test::Running, "indices enumerate in ascending order, then names as they were added") {
  Object* object = new_object();
  for (const char* name : {"c", "7", "a", "hidden", "2", "gone", "b"}) {
    object->set_dynamic(Key::of(*runtime.string(name)), {});
  }
  object->set_enumerable(Key::of(*runtime.string("hidden")), false);
  object->remove_dynamic(Key::of(*runtime.string("gone")));
  std::string names;
  for (std::uint32_t cursor = object->next_dynamic(0); cursor != 0; cursor = object->next_dynamic(cursor)) {
    names += to_string(object->dynamic_key(cursor).value())->utf8();
  }
  CHECK(names == "27cab");
}

TEST_CASE("short-lived objects are collected, and long-lived ones reach the heap's limit") {
  const test::Running running({}, {.max_bytes = std::size_t{48} << 20});
  const std::vector<Value> elements(1000, Value::integer(1));
  constexpr int kArraysIn400Megabytes = 50000;
  for (int i = 0; i < kArraysIn400Megabytes; ++i) Array::create(elements);
  const auto keep_all = [&] {
    Array* kept = Array::create();
    for (int i = 0; i < kArraysIn400Megabytes; ++i) kept->dense.push_back(Array::create(elements));
    return kept->length();
  };
  CHECK_THROWS_AS(keep_all(), OutOfMemory);
}

}  // namespace
}  // namespace avm2::vm
