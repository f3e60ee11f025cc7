// The declarations that this folder's table of contents lists.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_byte_array(Declaration& array);
void declare_data_input(Declaration& input);
void declare_data_output(Declaration& output);
void declare_data_input2(Declaration& input);
void declare_data_output2(Declaration& output);
void declare_endian(Declaration& endian);
void declare_compression_algorithm(Declaration& algorithm);

void declare_object_encoding(Declaration& encoding);
void declare_register_class_alias(Declaration& function);
void declare_get_class_by_alias(Declaration& function);
void declare_externalizable(Declaration& externalizable);
void declare_object_input(Declaration& input);
void declare_object_output(Declaration& output);
void declare_property_writer(Declaration& writer);
void declare_property_output(Declaration& output);
void declare_dynamic_property_output(Declaration& output);

}  // namespace avm2::builtins
