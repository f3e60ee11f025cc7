// The declarations that this folder's table of contents lists.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_array(Declaration& array);
void declare_generic_vector(Declaration& vector);
template <class T>
void declare_vector(Declaration& vector);
template <class T>
void declare_vector_alias(Declaration& alias);  // Flash's own name for the class, which some compilers let through.

void declare_dictionary(Declaration& dictionary);
void declare_proxy(Declaration& proxy);
void declare_flash_proxy(Declaration& flash_proxy);
void declare_application_domain(Declaration& domain);
void declare_shell_domain(Declaration& domain);

void declare_byte_array(Declaration& array);
void declare_data_input(Declaration& input);
void declare_data_output(Declaration& output);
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
