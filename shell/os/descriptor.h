// Owns a file descriptor.
#pragma once

#include <unistd.h>

#include <utility>

namespace avm2::shell {

class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(); }

  [[nodiscard]] int number() const { return number_; }
  [[nodiscard]] bool is_open() const { return number_ >= 0; }

  // Some file systems report a failed write only now.
  bool close() { return is_open() && ::close(std::exchange(number_, -1)) == 0; }

 private:
  int number_;
};

}  // namespace avm2::shell
