// The natives through which ActionScript reaches the harness.
#include "builtins/player/harness.h"

#include "builtins/player/declarations.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

struct Attachment {
  Harness* harness = nullptr;
};

vm::String* string_or_null(std::string_view text) { return text.empty() ? nullptr : vm::runtime().string(text); }

std::string utf8_of(const vm::String* text) { return text != nullptr ? text->utf8() : ""; }

void tap(std::uint32_t number, Value receiver, Value first, Value second) {
  if (Harness* harness = current_harness()) harness->tapped(number, receiver, first, second);
}

vm::String* connect_to_harness(vm::String* host) {
  Harness* harness = current_harness();
  return harness != nullptr ? string_or_null(harness->connect(utf8_of(host))) : nullptr;
}

vm::String* send_to_harness(Value socket, vm::String* message) {
  Harness* harness = current_harness();
  return harness != nullptr ? string_or_null(harness->receive(vm::cast<vm::Object>(socket), utf8_of(message)))
                            : nullptr;
}

bool has_web_page() { return current_harness() != nullptr && current_harness()->offers_web_page(); }

}  // namespace

void set_harness(Harness& harness) { vm::runtime().state<Attachment>().harness = &harness; }

Harness* current_harness() { return vm::runtime().state<Attachment>().harness; }

void declare_tap(Declaration& function) { function.function<&tap>(); }
void declare_connect_to_harness(Declaration& function) { function.function<&connect_to_harness>(); }
void declare_send_to_harness(Declaration& function) { function.function<&send_to_harness>(); }
void declare_has_web_page(Declaration& function) { function.function<&has_web_page>(); }

}  // namespace avm2::builtins
