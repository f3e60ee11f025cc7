#include "shell/os/standard_input.h"

#include <cstdio>

#include "shell/os/output.h"

namespace avm2::shell {

bool read_line(std::string& line) {
  flush_output();  // It may hold the prompt.
  line.clear();
  int byte = 0;
  while ((byte = std::getchar()) != EOF && byte != '\n') line += static_cast<char>(byte);
  return byte != EOF || !line.empty();
}

}  // namespace avm2::shell
