// Watches a suite from inside its process, for `avm2 test --unit`, and ends the program once the suite is over.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "abc/program.h"
#include "builtins/player/harness.h"
#include "shell/testing/unit/frameworks/framework.h"

namespace avm2::shell::unit {

class Watch final : public builtins::Harness {
 public:
  explicit Watch(const std::string& log_path) : log_(log_path) {}

  // Call this for each program before any runs.
  void prepare(abc::Program& program);
  // To the current runtime.
  void attach();

  void tapped(std::uint32_t number, vm::Value receiver, vm::Value first, vm::Value second) override;
  std::string_view connect(std::string_view host) override;
  std::string_view receive(vm::Object* socket, std::string_view message) override;
  void uncaught(vm::Value error) override;
  [[nodiscard]] bool offers_web_page() const override { return offers_web_page_; }

 private:
  void read_output(std::string_view text);
  void read_line(std::string_view line);

  LogWriter log_;
  Follower follower_{log_};
  std::vector<Tap> taps_;
  bool offers_web_page_ = false;
  std::string unfinished_line_;
  const vm::Object* ci_socket_ = nullptr;  // The one that is reporting a run. Others would only repeat it.
  bool is_in_printed_run_ = false;
  std::set<std::string> uncaught_seen_;
};

}  // namespace avm2::shell::unit
