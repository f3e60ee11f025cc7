// The names that this folder declares.
#include "builtins/contents.h"

#include <limits>

#include "builtins/core/declarations.h"

namespace avm2::builtins {
namespace {

constexpr auto kContents = std::to_array<Builtin>({
    {{"", "Object"}, declare_object},
    {{"", "Class"}, declare_class},
    {{"", "Function"}, declare_function},
    {{"builtin.as$0", "MethodClosure"}, declare_method_closure},
    {{"", "Boolean"}, declare_boolean},
    {{"", "Math"}, declare_math},

    {{"", "Error"}, declare_error},
    {{"", "ArgumentError"}, declare_language_error},
    {{"", "DefinitionError"}, declare_language_error},
    {{"", "EvalError"}, declare_language_error},
    {{"", "RangeError"}, declare_language_error},
    {{"", "ReferenceError"}, declare_language_error},
    {{"", "SecurityError"}, declare_language_error},
    {{"", "SyntaxError"}, declare_language_error},
    {{"", "TypeError"}, declare_language_error},
    {{"", "UninitializedError"}, declare_language_error},
    {{"", "URIError"}, declare_language_error},
    {{"", "VerifyError"}, declare_language_error},
    {{"flash.errors", "EOFError"}, declare_eof_error},
    {{"flash.errors", "IllegalOperationError"}, declare_player_error},
    {{"flash.errors", "InvalidSWFError"}, declare_player_error},
    {{"flash.errors", "IOError"}, declare_player_error},
    {{"flash.errors", "MemoryError"}, declare_player_error},
    {{"flash.errors", "ScriptTimeoutError"}, declare_player_error},
    {{"flash.errors", "StackOverflowError"}, declare_player_error},

    {{"", "AS3"}, [](Declaration& name) { name.namespace_constant(kAs3); }},
    {{"", "Infinity"}, [](Declaration& name) { name.constant(std::numeric_limits<double>::infinity()); }},
    {{"", "NaN"}, [](Declaration& name) { name.constant(vm::kNaN); }},
    {{"", "undefined"}, [](Declaration& name) { name.constant(kUndefined); }},
    {{"", "isFinite"}, declare_is_finite},
    {{"", "isNaN"}, declare_is_nan},
    {{"", "trace"}, declare_trace},

    {{"avmplus", "getQualifiedClassName"}, declare_get_qualified_class_name},
    {{"avmplus", "getQualifiedSuperclassName"}, declare_get_qualified_superclass_name},
    {{"flash.utils", "getDefinitionByName"}, declare_get_definition_by_name},
    {{"flash.utils", "getQualifiedClassName"}, declare_get_qualified_class_name},
    {{"flash.utils", "getQualifiedSuperclassName"}, declare_get_qualified_superclass_name},
});

}  // namespace

std::span<const Builtin> core_builtins() { return kContents; }

}  // namespace avm2::builtins
