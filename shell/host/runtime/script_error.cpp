// The public ScriptError.
#include "avm2/errors.h"
#include "shell/host/runtime/session.h"

namespace avm2 {

ScriptError::ScriptError(std::string class_name, std::string message, int id) {
  std::string text = message.empty() ? class_name : class_name + ": " + message;
  impl_ = std::make_shared<const Impl>(embed::ErrorDetails{
      .text = std::move(text), .class_name = std::move(class_name), .message = std::move(message), .id = id});
}

ScriptError::ScriptError(std::shared_ptr<const Impl> impl) : impl_(std::move(impl)) {}

const char* ScriptError::what() const noexcept { return impl_->text.c_str(); }
const std::string& ScriptError::class_name() const { return impl_->class_name; }
const std::string& ScriptError::message() const { return impl_->message; }
int ScriptError::id() const { return impl_->id; }
const std::string& ScriptError::stack_trace() const { return impl_->stack_trace; }
const std::string& ScriptError::explanation() const { return impl_->explanation; }
const Value& ScriptError::value() const { return impl_->value; }

}  // namespace avm2
