// isNaN, isFinite and trace.
#include "builtins/core/globals.h"

#include <cmath>
#include <string>

#include "builtins/core/declarations.h"
#include "builtins/text/surrogates.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

bool is_nan(double number) { return std::isnan(number); }
bool is_finite(double number) { return std::isfinite(number); }

}  // namespace

void trace(Args values) {
  std::string line;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (i > 0) line += ' ';
    line += well_formed_utf8(*vm::to_string(values[i]));
  }
  // A carriage return on its own is a line break in Flash.
  for (std::size_t at = line.find('\r'); at != std::string::npos; at = line.find('\r', at + 1)) {
    if (line[at + 1] != '\n') line[at] = '\n';
  }
  vm::runtime().host.write(line += '\n');
}

void declare_is_nan(Declaration& function) { function.function<&is_nan>({vm::kNaN}); }
void declare_is_finite(Declaration& function) { function.function<&is_finite>({vm::kNaN}); }
void declare_trace(Declaration& function) { function.function<&trace>(); }

}  // namespace avm2::builtins
