// The members of IDataInput and IDataOutput, for the interfaces and for each class whose instances are DataStreams.
#pragma once

#include <cstdint>

#include "builtins/declaration.h"

namespace avm2::builtins {

inline constexpr ClassName kDataInput{"flash.utils", "IDataInput"};
inline constexpr ClassName kDataOutput{"flash.utils", "IDataOutput"};

void add_stream_settings(Declaration& stream);  // Those that both interfaces have.
void add_input_members(Declaration& input);
void add_output_members(Declaration& output);

// Throws ArgumentError #2008 unless the encoding is AMF0 or AMF3.
bool is_amf0(std::uint32_t encoding);

}  // namespace avm2::builtins
