// The names that this folder declares.
#include "builtins/contents.h"

#include <array>

#include "builtins/bytes/amf/amf3.h"
#include "builtins/bytes/amf/classes.h"
#include "builtins/bytes/data_stream.h"
#include "builtins/bytes/declarations.h"

namespace avm2::builtins {
namespace {

constexpr auto kContents = std::to_array<Builtin>({
    {ByteArray::kClass, declare_byte_array},
    {kDataInput, declare_data_input},
    {kDataOutput, declare_data_output},
    {kDataInput2, declare_data_input2},
    {kDataOutput2, declare_data_output2},
    {{"flash.utils", "Endian"}, declare_endian},
    {{"flash.utils", "CompressionAlgorithm"}, declare_compression_algorithm},

    {{"flash.net", "ObjectEncoding"}, declare_object_encoding},
    {{"flash.net", "registerClassAlias"}, declare_register_class_alias},
    {{"flash.net", "getClassByAlias"}, declare_get_class_by_alias},
    {amf::kExternalizable, declare_externalizable},
    {amf::ObjectInput::kClass, declare_object_input},
    {amf::ObjectOutput::kClass, declare_object_output},
    {amf::kPropertyWriter, declare_property_writer},
    {amf::kPropertyOutput, declare_property_output},
    {amf::PropertyOutput::kClass, declare_dynamic_property_output},
});

}  // namespace

std::span<const Builtin> bytes_builtins() { return kContents; }

}  // namespace avm2::builtins
