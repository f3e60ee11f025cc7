#include "shell/testing/unit/frameworks/objects.h"

#include <utility>

#include "builtins/core/reflection.h"
#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/objects/properties.h"
#include "vm/report_text.h"

namespace avm2::shell::unit {

using vm::Value;

Value field(Value object, std::string_view name) { return vm::get_property(object, vm::public_name(name)); }

Value optional_field(Value object, std::string_view name) {
  return !object.is_nullish() && vm::has_property(object, vm::public_name(name)) ? field(object, name) : Value::null();
}

Value element(Value array, int index) { return vm::get_element(array, Value::integer(index)); }

std::string text_of(Value value) { return value.is_nullish() ? "" : vm::report_text(value); }

std::string class_name_of(Value object) { return dotted(verifier::qualified_name(builtins::reflected_type(object))); }

std::string place_of(Value position) {
  const std::string file = text_of(optional_field(position, "fileName"));
  return file.empty() ? "" : file + ':' + text_of(field(position, "lineNumber"));
}

Case case_of_thrown(TestName name, Value thrown) {
  Case test{.name = std::move(name), .status = Status::Error, .message = text_of(thrown)};
  const auto* error = vm::cast<vm::Error>(thrown);
  if (error != nullptr) test.details = test.message + vm::format_trace(error->trace);
  if (class_name_of(thrown).find("Assertion") != std::string::npos) {
    test.status = Status::Failed;
    if (std::string message = text_of(optional_field(thrown, "message")); !message.empty()) {
      test.message = std::move(message);
    }
  }
  return test;
}

}  // namespace avm2::shell::unit
