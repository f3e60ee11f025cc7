// The names that this folder declares.
#include "builtins/contents.h"

#include <array>

#include "builtins/collections/amf/amf3.h"
#include "builtins/collections/amf/classes.h"
#include "builtins/collections/bytes/data_stream.h"
#include "builtins/collections/declarations.h"
#include "builtins/collections/dictionary/dictionary.h"
#include "builtins/collections/vector/elements.h"

namespace avm2::builtins {
namespace {

constexpr auto kContents = std::to_array<Builtin>({
    {vm::Array::kClass, declare_array},
    {vectors::kGeneric, declare_generic_vector},
    {vm::IntVector::kClass, declare_vector<std::int32_t>},
    {vm::UintVector::kClass, declare_vector<std::uint32_t>},
    {vm::NumberVector::kClass, declare_vector<double>},
    {vm::ObjectVector::kClass, declare_vector<Value>},
    {{vm::kVectorPackage, "Vector$int"}, declare_vector_alias<std::int32_t>},
    {{vm::kVectorPackage, "Vector$uint"}, declare_vector_alias<std::uint32_t>},
    {{vm::kVectorPackage, "Vector$double"}, declare_vector_alias<double>},
    {{vm::kVectorPackage, "Vector$object"}, declare_vector_alias<Value>},

    {Dictionary::kClass, declare_dictionary},
    {{"flash.utils", "Proxy"}, declare_proxy},
    {{"flash.utils", "flash_proxy"}, declare_flash_proxy},
    {{"flash.system", "ApplicationDomain"}, declare_application_domain},
    {{"avmplus", "Domain"}, declare_shell_domain},

    {ByteArray::kClass, declare_byte_array},
    {kDataInput, declare_data_input},
    {kDataOutput, declare_data_output},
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

std::span<const Builtin> collections_builtins() { return kContents; }

}  // namespace avm2::builtins
