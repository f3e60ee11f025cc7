// The state of a running program.
#pragma once

#include <array>
#include <atomic>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "verifier/domain.h"
#include "vm/calls/engine.h"
#include "vm/errors.h"
#include "vm/heap/buffer.h"
#include "vm/objects/class.h"

namespace avm2::vm {

// A program's only ways to the outside.
struct Host {
  std::function<void(std::string_view)> write;  // Standard output, as UTF-8.
  std::function<bool(std::string&)> read_line;  // False at the end of the input. May be empty.
  std::vector<std::string> arguments;
  std::string allowed_directory;  // All that avmplus.File and URLs can reach. Empty: nothing.
};

struct RuntimeOptions {
  Host host;
  HeapOptions heap;
  verifier::DomainOptions domain;
};

// What the li and si instructions of one application domain reach.
struct DomainMemory {
  Buffer<std::uint8_t>* bytes = &scratch;
  Object* owner = nullptr;  // The ByteArray that holds them, if one is set.
  Buffer<std::uint8_t> scratch;
};

// The program asked to end. Programs cannot catch it.
struct Exit {
  int status = 0;
};

// The program was interrupted from outside. Programs cannot catch it.
struct Interrupted {
  std::shared_ptr<const std::string> stack;  // Where it was, as format_trace() gives it.
};

class Runtime;

// Makes a runtime the current one for as long as it lives, its constructor included. Throws std::logic_error if there
// is one already.
class CurrentRuntime {
 protected:
  explicit CurrentRuntime(Runtime* runtime);
  ~CurrentRuntime();
};

// The collector is one to a process, and so is the runtime: there may be several in turn, but only one at a time, and
// only the thread that made it may use it. That is why no function in this folder takes one as an argument.
class Runtime : CurrentRuntime {
 public:
  Runtime(const Library& library, Engine& engine, RuntimeOptions options);
  ~Runtime();
  Runtime(const Runtime&) = delete;
  Runtime& operator=(const Runtime&) = delete;

  // Links a file. Nothing runs. Throws a VerifyError.
  const verifier::Module& load(std::shared_ptr<const abc::File> file, std::string origin, int swf_version,
                               const verifier::LoadContext& context = {});
  // A script's global object. The first call runs the script's initializer.
  Object& global(const Type& script);
  // Null unless that has happened, or is happening.
  [[nodiscard]] Object* existing_global(const Type& script) const;
  // The global object of the script that defines the name, or null. Throws ReferenceError #1008.
  // With no application domain, it looks in that of the name's user, or else in the main one.
  Object* find_definition(const Name& name, const verifier::AppDomain* app_domain = nullptr);

  // Made on first use, and kept for good.
  DomainMemory& memory_of(const verifier::AppDomain& app_domain);
  [[nodiscard]] bool is_domain_memory(const Object& byte_array) const;

  // Interned, and kept for good.
  String* string(const verifier::Symbol& symbol);
  String* string(std::string_view utf8) { return string(*domain.names().symbol(utf8)); }
  // The symbol with this text, if any declaration or instruction uses it.
  const verifier::Symbol* find_symbol(const String& text);
  Namespace* namespace_value(const verifier::Namespace& ns);
  // The default value of a slot or parameter.
  Value constant(const verifier::Module& module, abc::Constant constant, const Type& type);

  // The innermost one that is not native. Null if there is none.
  [[nodiscard]] const verifier::Method* running_method() const;
  // The file of the innermost running method that is not the library's. Null if there is none.
  [[nodiscard]] const verifier::Module* calling_module() const;
  // Of that file, or else the main one.
  [[nodiscard]] const verifier::AppDomain& calling_app_domain() const;
  // Of that file: Flash keeps old behaviour for old files.
  [[nodiscard]] int swf_version() const;
  // `default xml namespace` of the innermost running method. Null for the public one.
  [[nodiscard]] Namespace* default_xml_namespace() const;

  // Throws Error #1023 if the C++ stack is nearly used up. Every recursion that input can drive must call it.
  void check_native_stack() const {
    if (reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) < native_stack_limit) throw_stack_overflow();
  }

  // Makes the program throw Interrupted at its next call, turn of a loop or wait, and at each one after that. It is the
  // one member that a signal handler or another thread may call, but not at the same time as resume().
  void interrupt();
  void resume();
  [[nodiscard]] bool is_interrupted() const { return is_interrupted_.load(std::memory_order_relaxed); }
  void heed_interrupt() const {
    if (is_interrupted()) [[unlikely]]
      throw_interrupted();
  }
  [[noreturn]] static void throw_interrupted();
  void sleep(double milliseconds) const;

  // Keeps a collected allocation alive as long as the runtime.
  template <class T>
  T* keep(T* allocation) {
    kept_.push_back(allocation);
    return allocation;
  }

  // The runtime's one T, in the collected heap: what a library class has in place of static variables.
  template <class T>
  T& state() {
    static const std::size_t index = next_state_index();
    if (index >= states_.size()) states_.resize(index + 1);
    if (states_[index] == nullptr) {
      T* fresh = create<T>();
      states_[index] = fresh;
    }
    return *static_cast<T*>(states_[index]);
  }

  // What has been made for a type so far.
  struct TypeData {
    const Layout* layout = nullptr;
    VTable* vtable = nullptr;             // The first that was made.
    Object* global = nullptr;             // Of a script.
    ClassObject* vector_class = nullptr;  // Of vectors of this type.
  };
  TypeData& data(const Type& type);

  CallStack stack;
  std::uintptr_t native_stack_limit = 0;
  // Advances whenever a prototype gains or loses a key, or a file is loaded. That ends the cached lookups which relied
  // on a name being absent from somewhere.
  std::uint64_t prototype_epoch = 1;
  Value in_flight;  // The latest thrown value: the collector does not see C++ exceptions.

  // Of the things that are made too often to look their class up.
  struct CommonShapes {
    Shape* string = nullptr;
    Shape* object = nullptr;
    Shape* function = nullptr;
    Shape* array = nullptr;  // Null until the first array.
  } shapes;
  String* empty_string = nullptr;
  std::array<String*, 256> unit_strings{};  // Made on demand.

  const Library& library;
  Engine& engine;
  Host host;
  verifier::Domain domain;
  const verifier::CoreTypes& types;
  const verifier::Namespace* public_namespace;

  // Not in the collected heap.
  struct Tables;
  std::unique_ptr<Tables> tables;

 private:
  static std::size_t next_state_index();
  static void push_roots();

  std::atomic<bool> is_interrupted_ = false;
  Buffer<const void*> kept_;
  Buffer<void*> states_;
  Buffer<String*> strings_;  // By symbol id.
  Buffer<TypeData*> type_data_;
  Buffer<DomainMemory*> memories_;  // By AppDomain::id.
};

inline Runtime* current_runtime = nullptr;

inline Runtime& runtime() { return *current_runtime; }

}  // namespace avm2::vm
