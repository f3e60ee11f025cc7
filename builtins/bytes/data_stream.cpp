// IDataInput, IDataOutput and Endian.
#include "builtins/bytes/data_stream.h"

#include <limits>
#include <string>

#include "builtins/bytes/amf/amf0.h"
#include "builtins/bytes/amf/amf3.h"
#include "builtins/bytes/byte_array.h"
#include "builtins/bytes/charsets.h"
#include "builtins/bytes/declarations.h"
#include "builtins/checks.h"
#include "builtins/text/surrogates.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

using vm::String;

constexpr const char* kBigEndian = "bigEndian";
constexpr const char* kLittleEndian = "littleEndian";

ByteArray& array_of(DataStream& stream) {
  auto* array = vm::cast<ByteArray>(&stream);
  return array != nullptr ? *array : *static_cast<BorrowedStream&>(stream).source;
}

String* endian(DataStream& stream) {
  return vm::runtime().string(stream.is_little_endian ? kLittleEndian : kBigEndian);
}

void set_endian(DataStream& stream, String* name) {
  const bool is_little = non_null(name, "endian").equals(kLittleEndian);
  if (!is_little && !name->equals(kBigEndian)) {
    vm::throw_error(vm::kArgumentError, vm::ErrorCode::ParameterNotAccepted, {"type"});
  }
  stream.is_little_endian = is_little;
}

std::uint32_t encoding(DataStream& stream) { return stream.uses_amf0 ? kAmf0 : kAmf3; }
void set_encoding(DataStream& stream, std::uint32_t encoding) { stream.uses_amf0 = is_amf0(encoding); }
std::uint32_t available(DataStream& stream) { return array_of(stream).available(); }

template <class Stored, class Declared>
Declared read_number(DataStream& stream) {
  return static_cast<Declared>(array_of(stream).read<Stored>(stream.order()));
}

template <class Stored, class Declared>
void write_number(DataStream& stream, Declared number) {
  array_of(stream).write(static_cast<Stored>(number), stream.order());
}

void read_bytes(DataStream& stream, ByteArray* destination, std::uint32_t offset, std::uint32_t length) {
  vm::Buffer<std::uint8_t>& bytes = non_null(destination, "bytes").bytes;
  ByteArray& source = array_of(stream);
  if (length == 0) length = source.available();
  source.require(length);
  if (length > std::numeric_limits<std::uint32_t>::max() - offset) throw_out_of_bounds();
  if (offset + length > bytes.size()) bytes.resize(offset + length);
  if (length > 0) std::memmove(&bytes[offset], source.read_bytes(length).data(), length);
}

void write_bytes(DataStream& stream, ByteArray* source, std::uint32_t offset, std::uint32_t length) {
  const Bytes all = non_null(source, "bytes").bytes.span();
  if (length == 0) length = source->bytes.size() - offset;  // Wraps past the end, and so is refused.
  const Bytes rest = all.subspan(std::min<std::size_t>(offset, all.size()));
  if (length > rest.size()) throw_out_of_bounds();
  if (length > 0) array_of(stream).write_bytes(rest.first(length));
}

String* read_utf_bytes(DataStream& stream, std::uint32_t length) {
  return decode_utf8(array_of(stream).read_bytes(length));
}

String* read_utf(DataStream& stream) {
  return read_utf_bytes(stream, read_number<std::uint16_t, std::uint32_t>(stream));
}

String* read_multi_byte(DataStream& stream, std::uint32_t length, String* charset) {
  const String& name = non_null(charset, "charSet");
  return decode(array_of(stream).read_bytes(length), name);
}

void write_utf_bytes(DataStream& stream, String* text) {
  array_of(stream).write_bytes(as_bytes(well_formed_utf8(non_null(text, "value"))));
}

void write_utf(DataStream& stream, String* text) {
  const std::string utf8 = well_formed_utf8(non_null(text, "value"));
  if (utf8.size() > std::numeric_limits<std::uint16_t>::max()) throw_out_of_bounds();
  write_number<std::uint16_t>(stream, utf8.size());
  array_of(stream).write_bytes(as_bytes(utf8));
}

void write_multi_byte(DataStream& stream, String* text, String* charset) {
  const String& content = non_null(text, "value");
  array_of(stream).write_bytes(as_bytes(encode(content, non_null(charset, "charSet"))));
}

// A borrowed stream carries on with the references of the value that is being read or written.
Value read_object(DataStream& stream) {
  auto* array = vm::cast<ByteArray>(&stream);
  if (array == nullptr) return static_cast<amf::ObjectInput&>(stream).read_value();
  return stream.uses_amf0 ? amf::read_amf0(*array) : amf::ObjectInput::create(*array).read_value();
}

void write_object(DataStream& stream, Value value) {
  auto* array = vm::cast<ByteArray>(&stream);
  if (array == nullptr) return static_cast<amf::ObjectOutput&>(stream).write_value(value);
  if (stream.uses_amf0) return amf::write_amf0(*array, value);
  amf::ObjectOutput::create(*array).write_value(value);
}

}  // namespace

bool is_amf0(std::uint32_t encoding) {
  if (encoding != kAmf0 && encoding != kAmf3) {
    vm::throw_error(vm::kArgumentError, vm::ErrorCode::ParameterNotAccepted, {"objectEncoding"});
  }
  return encoding == kAmf0;
}

void add_stream_settings(Declaration& stream) {
  stream.getter<&endian>("endian");
  stream.setter<&set_endian>("endian");
  stream.getter<&encoding>("objectEncoding");
  stream.setter<&set_encoding>("objectEncoding");
}

void add_input_members(Declaration& input) {
  input.getter<&available>("bytesAvailable");
  input.method<&read_number<std::uint8_t, bool>>("readBoolean");
  input.method<&read_number<std::int8_t, std::int32_t>>("readByte");
  input.method<&read_number<std::uint8_t, std::uint32_t>>("readUnsignedByte");
  input.method<&read_number<std::int16_t, std::int32_t>>("readShort");
  input.method<&read_number<std::uint16_t, std::uint32_t>>("readUnsignedShort");
  input.method<&read_number<std::int32_t, std::int32_t>>("readInt");
  input.method<&read_number<std::uint32_t, std::uint32_t>>("readUnsignedInt");
  input.method<&read_number<float, double>>("readFloat");
  input.method<&read_number<double, double>>("readDouble");
  input.method<&read_bytes>("readBytes", {0, 0});
  input.method<&read_utf>("readUTF");
  input.method<&read_utf_bytes>("readUTFBytes");
  input.method<&read_multi_byte>("readMultiByte");
  input.method<&read_object>("readObject");
}

void add_output_members(Declaration& output) {
  output.method<&write_number<std::uint8_t, bool>>("writeBoolean");
  output.method<&write_number<std::uint8_t, std::int32_t>>("writeByte");
  output.method<&write_number<std::uint16_t, std::int32_t>>("writeShort");
  output.method<&write_number<std::int32_t, std::int32_t>>("writeInt");
  output.method<&write_number<std::uint32_t, std::uint32_t>>("writeUnsignedInt");
  output.method<&write_number<float, double>>("writeFloat");
  output.method<&write_number<double, double>>("writeDouble");
  output.method<&write_bytes>("writeBytes", {0, 0});
  output.method<&write_utf>("writeUTF");
  output.method<&write_utf_bytes>("writeUTFBytes");
  output.method<&write_multi_byte>("writeMultiByte");
  output.method<&write_object>("writeObject");
}

void declare_data_input(Declaration& input) {
  input.is_interface();
  add_stream_settings(input);
  add_input_members(input);
}

void declare_data_output(Declaration& output) {
  output.is_interface();
  add_stream_settings(output);
  add_output_members(output);
}

void declare_data_input2(Declaration& input) {
  input.is_interface();
  input.implements(kDataInput);
}

void declare_data_output2(Declaration& output) {
  output.is_interface();
  output.implements(kDataOutput);
}

void declare_endian(Declaration& endian) {
  endian.is_final();
  endian.static_constant("BIG_ENDIAN", kBigEndian);
  endian.static_constant("LITTLE_ENDIAN", kLittleEndian);
}

}  // namespace avm2::builtins
