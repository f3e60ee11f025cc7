// What a test runner may put around the player. A program that is simply run has none.
#pragma once

#include <cstdint>
#include <string_view>

#include "vm/objects/object.h"

namespace avm2::builtins {

class Harness {
 public:
  virtual ~Harness() = default;

  // The program has called avm2.tap, which the runner puts into the methods that it wants to hear of.
  virtual void tapped(std::uint32_t number, vm::Value receiver, vm::Value first, vm::Value second) = 0;

  // The runner may play the server of an XMLSocket. Each gives its answer; an empty one refuses the connection, or
  // says nothing.
  virtual std::string_view connect(std::string_view host) = 0;
  virtual std::string_view receive(vm::Object* socket, std::string_view message) = 0;

  // Nothing has handled the error. The program plays on.
  virtual void uncaught(vm::Value error) = 0;

  // If so, ExternalInterface is available, and its page ignores every call.
  [[nodiscard]] virtual bool offers_web_page() const = 0;
};

// For the current runtime, which it must outlive.
void set_harness(Harness& harness);
// May be null.
Harness* current_harness();

}  // namespace avm2::builtins
