// The members of IDataInput and IDataOutput, for the interfaces and for each class whose instances are DataStreams.
#pragma once

#include <cstdint>

#include "builtins/declaration.h"

namespace avm2::builtins {

inline constexpr ClassName kDataInput{"flash.utils", "IDataInput"};
inline constexpr ClassName kDataOutput{"flash.utils", "IDataOutput"};
// They add nothing, but describeType shows that a ByteArray has them.
inline constexpr ClassName kDataInput2{"flash.utils", "IDataInput2"};
inline constexpr ClassName kDataOutput2{"flash.utils", "IDataOutput2"};

void add_stream_settings(Declaration& stream);  // Those that both interfaces have.
void add_input_members(Declaration& input);
void add_output_members(Declaration& output);

// Throws ArgumentError #2008 unless the encoding is AMF0 or AMF3.
bool is_amf0(std::uint32_t encoding);

}  // namespace avm2::builtins
