#include "builtins/player/events/unhandled.h"

#include <string>

#include "builtins/player/event_loop.h"
#include "builtins/player/movie/uncaught.h"
#include "verifier/module.h"
#include "vm/errors.h"
#include "vm/objects/properties.h"

namespace avm2::builtins {
namespace {

constexpr vm::ErrorCode kUnhandled{2044};

// By name, so that the test loads no class.
bool inherits(const Event& event, std::string_view player_class) {
  for (const vm::Type* type = &event.type(); type != nullptr; type = type->base) {
    if (type->module->is_system && type->name.local->text == player_class) return true;
  }
  return false;
}

std::string text_of(Value object, std::string_view property) {
  return vm::to_string(vm::get_property(object, vm::public_name(property)))->utf8();
}

void report(const std::string& name, const std::string& detail) {
  const std::string message = abc::format_message(kUnhandled, {&name, 1}) + " " + detail;
  postpone_fatal(vm::construct(&vm::builtin_class(vm::Error::kClass),
                               {vm::String::from_utf8(message), Value::integer(static_cast<int>(kUnhandled))}));
}

// The listeners of uncaughtErrorEvents get the event itself.
void report_error(const std::string& name, Event& event) {
  if (!offer_uncaught(&event)) report(name, "text=" + text_of(&event, "text"));
}

void report_status(const std::string& name, Value status) {
  if (!status.is_nullish() && text_of(status, "level") == "error") {
    report(name, "level=error, code=" + text_of(status, "code"));
  }
}

}  // namespace

void report_unheard_from_program(Event& event) {
  if (inherits(event, "ErrorEvent")) report_error(vm::to_string(event.event_type)->utf8(), event);
}

void report_unheard_from_player(Event& event) {
  const std::string name(event.type().name.local->text);
  if (inherits(event, "ErrorEvent")) report_error(name, event);
  if (inherits(event, "StatusEvent")) report_status(name, &event);
  if (inherits(event, "NetStatusEvent")) report_status(name, vm::get_property(&event, vm::public_name("info")));
}

}  // namespace avm2::builtins
