// Runs programs inside the host's process. The CMake target is avm2::runtime.
//
// Later versions may add enumerators, and fields at the end of a struct.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "avm2/errors.h"
#include "avm2/program.h"
#include "avm2/value.h"

namespace avm2 {

namespace embed {
class Session;
}

// What the interpreter takes from the verifier: types, only the shape, or nothing.
enum class Engine : std::uint8_t { Typed, Untyped, Checked };

struct RuntimeOptions {
  Engine engine = Engine::Typed;
  Rules rules = Rules::Flash;
  std::size_t max_heap_bytes = 0;  // Of the collected heap. 0: no limit.
  // Gets what the program prints, as UTF-8 with its line ends. Empty: standard output does.
  std::function<void(std::string_view)> output{};
};

// It may call back into the runtime. The program can catch a ScriptError that it throws. Any other exception passes
// through the program, past its `catch` and `finally` blocks, and comes out of the host's call unchanged.
using NativeFunction = std::function<Value(const Arguments&)>;

// A process may have one at a time. Any thread may make it, and then only that thread may call it.
//
// A name is that of a public definition: "f", or "game.rules.f" in a package. Each call may throw what errors.h has.
class Runtime {
 public:
  explicit Runtime(RuntimeOptions options = {});
  ~Runtime();
  Runtime(const Runtime&) = delete;
  Runtime& operator=(const Runtime&) = delete;

  // Defines a function that takes any arguments. It takes the place of a definition in a program that is loaded later,
  // so a compiler can be given a stand-in. Throws UsageError if the name is defined already.
  void bind(std::string_view name, NativeFunction function);
  // The same for a function with no result.
  template <class Function>
  requires std::is_void_v<std::invoke_result_t<Function&, const Arguments&>>
  void bind(std::string_view name, Function function) {
    bind(name, NativeFunction([function = std::move(function)](const Arguments& arguments) mutable {
           function(arguments);
           return Value();
         }));
  }

  // Adds the program's definitions, runs its entry scripts and constructs its document class. Each method is verified
  // at its first call.
  void load(const Program& program);

  // The value of a global variable, function or class.
  [[nodiscard]] Value get(std::string_view name);
  // `name(arguments)` and `new name(arguments)`.
  Value call(std::string_view name, const std::vector<Value>& arguments = {});
  Value construct(std::string_view name, const std::vector<Value>& arguments = {});

  // Runs timers and events, sleeping until each is due, and returns when none is pending. Nothing else runs them.
  void run_event_loop();

 private:
  std::shared_ptr<embed::Session> session_;
};

}  // namespace avm2
