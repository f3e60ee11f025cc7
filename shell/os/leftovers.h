// What must not outlive the command: child processes, temporary folders and half-written files. Destructors see to them
// as a rule. This does where none runs: on SIGINT, SIGTERM and SIGHUP, and when the output is closed.
#pragma once

#include <sys/types.h>

#include <functional>
#include <list>
#include <string>

namespace avm2::shell {

class Leftover {
 public:
  struct Item {
    pid_t child = 0;
    std::string path;
  };

  // `make` starts the child or makes the path, and may throw. No clearing-up can come between that and its being noted.
  explicit Leftover(const std::function<Item()>& make);
  // Only forgets it. While the process is being ended, this never returns, so that nothing reports the ended children.
  ~Leftover();
  Leftover(const Leftover&) = delete;
  Leftover& operator=(const Leftover&) = delete;

  const Item* operator->() const { return &*item_; }

 private:
  std::list<Item>::iterator item_;
};

// From now on those signals flush standard output and clear up, and then end the process as they would have.
void clear_up_on_signals();

// The process must end afterwards.
void clear_up();

}  // namespace avm2::shell
