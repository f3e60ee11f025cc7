// What a public Runtime holds, and the way that values and exceptions cross between it and the host.
#pragma once

#include <memory>
#include <optional>

#include "avm2/runtime.h"
#include "interp/engine.h"
#include "shell/host/runtime/collector_claim.h"
#include "shell/host/runtime/host_library.h"
#include "shell/host/runtime/roots.h"
#include "vm/runtime.h"

namespace avm2 {
namespace embed {

class Session : public std::enable_shared_from_this<Session> {
 public:
  explicit Session(RuntimeOptions options);

  static Session& current();

  // Each call from the host goes through here. The session lasts until it returns, even if the host drops it.
  template <class Action>
  auto enter(const Action& action) {
    check_usable();
    const std::shared_ptr<Session> held = shared_from_this();
    try {
      roots_->clear_released();
      return action(*this);
    } catch (...) {
      rethrow_to_host();
    }
  }

  // And each call to a bound function through here.
  vm::Value call_host(const NativeFunction& function, vm::Args arguments);

  Value to_host(vm::Value value);
  [[nodiscard]] vm::Value from_host(const Value& value) const;  // Throws UsageError for another runtime's object.
  [[nodiscard]] vm::Args from_host(const std::vector<Value>& values) const;

  HostLibrary& library() { return library_; }

 private:
  void check_usable() const;
  [[noreturn]] void rethrow_to_host();
  [[noreturn]] void throw_to_program(const ScriptError& error) const;
  ScriptError describe_thrown(vm::Value thrown);
  [[nodiscard]] bool can_take(const Value& value) const;

  CollectorClaim claim_;
  HostLibrary library_;
  std::unique_ptr<interp::Engine> engine_;
  std::optional<vm::Runtime> runtime_;
  std::shared_ptr<Roots> roots_ = std::make_shared<Roots>();
  bool is_exhausted_ = false;
};

struct ErrorDetails {
  std::string text;
  std::string class_name;
  std::string message;
  int id = 0;
  std::string stack_trace;
  std::string explanation;
  Value value;
  bool has_value = false;
};

}  // namespace embed

struct Object::Impl {
  Impl(std::weak_ptr<embed::Session> owner, std::shared_ptr<embed::Roots> table, vm::Value object)
      : session(std::move(owner)), roots(std::move(table)), value(object), slot(roots->add(object)) {}
  ~Impl() { roots->release(slot); }
  Impl(const Impl&) = delete;
  Impl& operator=(const Impl&) = delete;

  std::weak_ptr<embed::Session> session;
  std::shared_ptr<embed::Roots> roots;  // It also tells one runtime's objects from another's.
  vm::Value value;
  std::uint32_t slot;
};

struct ScriptError::Impl : embed::ErrorDetails {
  explicit Impl(embed::ErrorDetails details) : ErrorDetails(std::move(details)) {}
};

}  // namespace avm2
