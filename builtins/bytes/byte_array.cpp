// flash.utils.ByteArray: what it has beyond IDataInput and IDataOutput.
#include "builtins/bytes/byte_array.h"

#include "builtins/bytes/charsets.h"
#include "builtins/bytes/compression.h"
#include "builtins/bytes/data_stream.h"
#include "builtins/bytes/declarations.h"
#include "builtins/checks.h"
#include "builtins/error_classes.h"
#include "builtins/player/movie/symbols.h"
#include "vm/domain_memory.h"
#include "vm/errors.h"
#include "vm/objects/refusals.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

// Flash refuses such a length too, so the error then says nothing of a limit of ours.
void resize(vm::Buffer<std::uint8_t>& bytes, std::size_t length) {
  constexpr std::size_t kMostInFlash = 0xffffffff - 2 * 4096;
  if (length > kMostInFlash) vm::throw_too_large();
  bytes.resize(length);
}

using vm::ErrorCode;
using vm::Key;
using vm::Object;

struct ClassState {
  bool uses_amf0 = false;
};

class ByteArrayBehavior final : public vm::Behavior {
 public:
  Value get_key(Object& object, Key key) const override {
    if (!key.is_index()) return Behavior::get_key(object, key);
    const Value byte = own_value(object, key);
    return byte.is_hole() ? Value::undefined() : byte;
  }

  void set_key(Object& object, Key key, Value value) const override {
    if (!key.is_index()) return Behavior::set_key(object, key, value);
    const auto byte = static_cast<std::uint8_t>(vm::to_int32(value));
    vm::Buffer<std::uint8_t>& bytes = static_cast<ByteArray&>(object).bytes;
    if (key.as_index() >= bytes.size()) resize(bytes, std::size_t{key.as_index()} + 1);
    bytes[key.as_index()] = byte;
  }

  // Before SWF 11, Flash answered by reading the property, and so threw for a missing one.
  bool has_key(Object& object, Key key) const override {
    if (!own_value(object, key).is_hole()) return true;
    return vm::runtime().swf_version() < 11 && !get_key(object, key).is_undefined();
  }

  Value own_value(Object& object, Key key) const override {
    if (!key.is_index()) return Behavior::own_value(object, key);
    const vm::Buffer<std::uint8_t>& bytes = static_cast<ByteArray&>(object).bytes;
    return key.as_index() < bytes.size() ? Value::integer(bytes[key.as_index()]) : Value::hole();
  }
};

constexpr ByteArrayBehavior kBehavior;

bool is_domain_memory(const ByteArray& array) { return vm::runtime().is_domain_memory(array); }

Value construct(vm::ClassObject& self, Args args) {
  auto* array = static_cast<ByteArray*>(vm::instantiate(*self.instances->shape));
  const BoundSymbol symbol = symbol_of(self.instance_type());
  if (symbol.is(abc::CharacterKind::Binary)) array->bytes.append(symbol.character->content);
  vm::invoke(*self.instances->initializer, array, args);
  return array;
}

void initialize(ByteArray& array) { array.uses_amf0 = vm::runtime().state<ClassState>().uses_amf0; }
std::uint32_t default_encoding() { return vm::runtime().state<ClassState>().uses_amf0 ? kAmf0 : kAmf3; }
void set_default_encoding(std::uint32_t encoding) { vm::runtime().state<ClassState>().uses_amf0 = is_amf0(encoding); }

std::uint32_t length(ByteArray& array) { return array.bytes.size(); }
std::uint32_t position(ByteArray& array) { return array.position; }
void set_position(ByteArray& array, std::uint32_t position) { array.position = position; }
bool shareable(ByteArray& array) { return array.is_shareable; }
// Sharing cannot be undone.
void set_shareable(ByteArray& array, bool is_shareable) { array.is_shareable = array.is_shareable || is_shareable; }

void set_length(ByteArray& array, std::uint32_t length) {
  if (length < kMinDomainMemoryLength && is_domain_memory(array)) vm::throw_memory_range();
  resize(array.bytes, length);
  array.position = std::min(array.position, length);
}

void clear(ByteArray& array) {
  if (is_domain_memory(array)) vm::throw_memory_range();
  array.bytes = {};
  array.position = 0;
}

std::int32_t compare_and_swap_int(ByteArray& array, std::int32_t index, std::int32_t expected, std::int32_t next) {
  constexpr std::int64_t kSize = sizeof(std::int32_t);
  if (index < 0 || index % kSize != 0 || index + kSize > array.bytes.size()) vm::throw_memory_range();
  std::int32_t found = 0;
  std::memcpy(&found, &array.bytes[index], kSize);
  if (found == expected) std::memcpy(&array.bytes[index], &next, kSize);
  return found;
}

std::int32_t compare_and_swap_length(ByteArray& array, std::int32_t expected, std::int32_t next) {
  const auto found = static_cast<std::int32_t>(array.bytes.size());
  if (found == expected) set_length(array, static_cast<std::uint32_t>(next));
  return found;
}

// The li and si instructions rely on their memory's least length.
void check_replaceable(const ByteArray& array) {
  if (is_domain_memory(array)) vm::throw_error(vm::kArgumentError, ErrorCode::SharedByteArray);
}

void compress_with(ByteArray& array, Compression algorithm) {
  check_replaceable(array);
  if (array.bytes.empty()) return;
  array.bytes = compress(array.bytes.span(), algorithm);
  array.position = array.bytes.size();
}

void uncompress_with(ByteArray& array, Compression algorithm) {
  check_replaceable(array);
  if (is_too_short_to_uncompress(array.bytes.span(), algorithm)) return;
  array.bytes = uncompress(array.bytes.span(), algorithm);
  array.position = 0;
}

void compress_by_name(ByteArray& array, vm::String* name) {
  compress_with(array, compression_named(non_null(name, "algorithm")));
}
void uncompress_by_name(ByteArray& array, vm::String* name) {
  uncompress_with(array, compression_named(non_null(name, "algorithm")));
}
void deflate(ByteArray& array) { compress_with(array, Compression::Deflate); }
void inflate(ByteArray& array) { uncompress_with(array, Compression::Deflate); }

vm::String* to_string(ByteArray& array) { return decode_by_mark(array.bytes.span()); }
Value to_json(Value /*self*/, vm::String* /*key*/) { return vm::runtime().string("ByteArray"); }

}  // namespace

void throw_end_of_data() { vm::throw_value(vm::end_of_data_error()); }
void throw_out_of_bounds() { vm::throw_error(vm::kRangeError, ErrorCode::ParameterOutOfBounds); }

ByteArray* ByteArray::create(Bytes content) {
  auto* array = vm::make<ByteArray>();
  initialize(*array);
  array->bytes.append(content);
  return array;
}

void declare_byte_array(Declaration& array) {
  array.instances<ByteArray>(&kBehavior);
  array.implements(kDataInput2);
  array.implements(kDataOutput2);
  array.native_class().construct = construct;
  array.constructor<&initialize>();
  array.static_getter<&default_encoding>("defaultObjectEncoding");
  array.static_setter<&set_default_encoding>("defaultObjectEncoding");
  array.getter<&length>("length");
  array.setter<&set_length>("length");
  array.getter<&position>("position");
  array.setter<&set_position>("position");
  array.getter<&shareable>("shareable");
  array.setter<&set_shareable>("shareable");
  array.method<&clear>("clear");
  array.method<&compare_and_swap_int>("atomicCompareAndSwapIntAt");
  array.method<&compare_and_swap_length>("atomicCompareAndSwapLength");
  array.method<&compress_by_name>("compress", {"zlib"});
  array.method<&uncompress_by_name>("uncompress", {"zlib"});
  array.method<&deflate>("deflate");
  array.method<&inflate>("inflate");
  array.method<&to_string>("toString");
  array.prototype<&to_json>("toJSON");
  add_stream_settings(array);
  add_input_members(array);
  add_output_members(array);
}

}  // namespace avm2::builtins
