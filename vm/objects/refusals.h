// The common errors of late-bound code, found out beforehand and given as values. An engine can pass one to its
// handler directly, where throwing it through C++ would take several times as long. Null leaves the question open.
#pragma once

#include "vm/calls/function.h"
#include "vm/errors.h"

namespace avm2::vm {

// #1069 and #1056, on a sealed object of a class with no ways of its own.
Error* refusal_to_read(Value object, const Name& name);
Error* refusal_to_write(Value object, const Name& name);
// #1006.
Error* refusal_to_call(Value callee);

// #1069 and #1056, whatever the object.
Error* not_found_error(const Object& object, const std::string& name);
Error* not_created_error(const Object& object, const std::string& name);
// #1125.
Error* index_error(const std::string& index, std::uint32_t length);
// #1063.
Error* argument_count_error(Routine& routine, std::size_t count);
// #2030.
Error* end_of_data_error();

}  // namespace avm2::vm
