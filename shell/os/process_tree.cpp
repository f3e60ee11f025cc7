#include "shell/os/process_tree.h"

#include <unistd.h>

#include <charconv>
#include <chrono>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <map>
#include <set>
#include <sstream>
#include <thread>

namespace avm2::shell {
namespace {

using namespace std::chrono_literals;

constexpr auto kPatience = 1s;

// By process. One that has ended and waits to be reaped is left out.
std::map<pid_t, pid_t> parents_of_living() {
  std::map<pid_t, pid_t> parents;
  std::error_code error;
  for (std::filesystem::directory_iterator entry("/proc", error), end; !error && entry != end; entry.increment(error)) {
    const std::string name = entry->path().filename();
    pid_t process = 0;
    if (std::from_chars(name.data(), name.data() + name.size(), process).ec != std::errc()) continue;
    // "PID (NAME) STATE PARENT ...", where the name may hold anything.
    std::string status;
    std::getline(std::ifstream(entry->path() / "stat"), status, '\0');
    std::istringstream fields(status.substr(status.rfind(')') + 1));
    char state = 'Z';
    pid_t parent = 0;
    if (fields >> state >> parent && state != 'Z') parents[process] = parent;
  }
  return parents;
}

// Drops those that have ended, and gives the descendants that it adds.
std::vector<pid_t> update(std::set<pid_t>& family) {
  const std::map<pid_t, pid_t> parents = parents_of_living();
  std::vector<pid_t> added;
  for (std::size_t known = 0; known != family.size();) {
    known = family.size();
    for (const auto& [process, parent] : parents) {
      if (family.contains(parent) && family.insert(process).second) added.push_back(process);
    }
  }
  std::erase_if(family, [&](pid_t process) { return !parents.contains(process); });
  return added;
}

void send(int signal, const auto& processes) {
  for (const pid_t process : processes) kill(process, signal);
}

// A process that has ended no longer leads to its children, so all are held still until all are known.
void gather_and_send(int signal, std::set<pid_t>& family) {
  for (std::vector<pid_t> fresh(family.begin(), family.end()); !fresh.empty(); fresh = update(family))
    send(SIGSTOP, fresh);
  send(signal, family);
  send(SIGCONT, family);
}

void wait_for(std::set<pid_t>& family) {
  const auto end = std::chrono::steady_clock::now() + kPatience;
  for (update(family); !family.empty() && std::chrono::steady_clock::now() < end; update(family)) {
    std::this_thread::sleep_for(5ms);
  }
}

}  // namespace

std::vector<pid_t> own_children() {
  std::vector<pid_t> children;
  for (const auto& [process, parent] : parents_of_living()) {
    if (parent == getpid()) children.push_back(process);
  }
  return children;
}

void end_process_trees(const std::vector<pid_t>& roots) {
  std::set<pid_t> family(roots.begin(), roots.end());
  gather_and_send(SIGTERM, family);
  wait_for(family);
  // A root may be another avm2, which removes its folders once its own children have gone.
  std::set<pid_t> descendants = family;
  for (const pid_t root : roots) descendants.erase(root);
  gather_and_send(SIGKILL, descendants);
  wait_for(family);
  gather_and_send(SIGKILL, family);
  if (!std::filesystem::exists("/proc/self")) send(SIGKILL, roots);
}

}  // namespace avm2::shell
