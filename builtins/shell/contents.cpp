// The names that this folder declares: what programs written for avmshell expect.
#include "builtins/contents.h"

#include "builtins/core/declarations.h"
#include "builtins/shell/declarations.h"

namespace avm2::builtins {
namespace {

constexpr auto kContents = std::to_array<Builtin>({
    {{"", "getClassByName"}, declare_get_class_by_name},
    {{"", "getTimer"}, declare_shell_get_timer},
    {{"", "print"}, declare_trace},
    {{"", "readLine"}, declare_read_line},
    {{"avmplus", "File"}, declare_file},
    {{"avmplus", "System"}, declare_shell_system},
});

}  // namespace

std::span<const Builtin> shell_builtins() { return kContents; }

}  // namespace avm2::builtins
