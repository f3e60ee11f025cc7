// The public Runtime.
#include "avm2/runtime.h"

#include "builtins/core/reflection.h"
#include "builtins/player/player.h"
#include "shell/host/access.h"
#include "shell/host/runtime/session.h"
#include "shell/host/verifier/program.h"
#include "verifier/explain/explanation.h"

namespace avm2 {
namespace {

using embed::Access;

ScriptError error_for(const abc::FormatError& corrupt, const std::string& origin) {
  const std::string message = abc::format_message(corrupt.code, corrupt.arguments);
  return Access::make<ScriptError>(embed::ErrorDetails{.text = "VerifyError: " + message,
                                                       .class_name = "VerifyError",
                                                       .message = message,
                                                       .id = static_cast<int>(corrupt.code),
                                                       .explanation = render(verifier::analyse(corrupt, origin))});
}

void require_sound_blocks(const abc::Program& program) {
  for (std::size_t i = 0; i < program.blocks.size(); ++i) {
    if (const auto& corruption = program.blocks[i].corruption) throw error_for(*corruption, program.origin_of(i));
  }
}

}  // namespace

Runtime::Runtime(RuntimeOptions options) : session_(std::make_shared<embed::Session>(std::move(options))) {}

Runtime::~Runtime() = default;

void Runtime::bind(std::string_view name, NativeFunction function) {
  session_->enter([&](embed::Session& session) { session.library().bind(name, std::move(function)); });
}

void Runtime::load(const Program& program) {
  session_->enter([&](embed::Session& /*session*/) {
    require_sound_blocks(*Access::inside(program).program);
    builtins::play(Access::inside(program).program, builtins::Role::Library);
  });
}

Value Runtime::get(std::string_view name) {
  return session_->enter([&](embed::Session& session) { return session.to_host(builtins::get_definition(name)); });
}

Value Runtime::call(std::string_view name, const std::vector<Value>& arguments) {
  return session_->enter([&](embed::Session& session) {
    const vm::Args given = session.from_host(arguments);
    return session.to_host(vm::call(builtins::get_definition(name), vm::Value::null(), given));
  });
}

Value Runtime::construct(std::string_view name, const std::vector<Value>& arguments) {
  return session_->enter([&](embed::Session& session) {
    const vm::Args given = session.from_host(arguments);
    return session.to_host(vm::construct(builtins::get_definition(name), given));
  });
}

void Runtime::run_event_loop() {
  session_->enter([](embed::Session& /*session*/) { builtins::run_event_loop(); });
}

}  // namespace avm2
