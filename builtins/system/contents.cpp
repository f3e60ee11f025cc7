// The names that this folder declares: domains, and what programs written for avmshell expect.
#include "builtins/contents.h"

#include "builtins/core/declarations.h"
#include "builtins/system/declarations.h"

namespace avm2::builtins {
namespace {

constexpr auto kContents = std::to_array<Builtin>({
    {{"", "getClassByName"}, declare_get_class_by_name},
    {{"", "getTimer"}, declare_shell_get_timer},
    {{"", "print"}, declare_trace},
    {{"", "readLine"}, declare_read_line},
    {{"flash.system", "ApplicationDomain"}, declare_application_domain},
    {{"avmplus", "Domain"}, declare_shell_domain},
    {{"avmplus", "File"}, declare_file},
    {{"avmplus", "System"}, declare_shell_system},
});

}  // namespace

std::span<const Builtin> system_builtins() { return kContents; }

}  // namespace avm2::builtins
