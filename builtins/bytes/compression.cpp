// The formats that a ByteArray can compress to, and the class CompressionAlgorithm that names them.
#include "builtins/bytes/compression.h"

#define ZLIB_CONST
#include <lzma.h>
#include <sys/resource.h>
#include <zlib.h>

#include <memory>
#include <vector>

#include "builtins/bytes/declarations.h"
#include "builtins/error_classes.h"
#include "vm/errors.h"

namespace avm2::builtins {
namespace {

using Output = vm::Buffer<std::uint8_t>;

constexpr std::array kNames{"zlib", "deflate", "lzma"};  // By Compression.

// The header of the .lzma format: five bytes of properties, then the unpacked size.
constexpr std::size_t kLzmaPropertyBytes = 5;
constexpr std::size_t kLzmaHeaderBytes = kLzmaPropertyBytes + sizeof(std::uint64_t);
constexpr std::uint32_t kLzmaDictionaryBytes = 1U << 20;
constexpr int kZlibMemoryLevel = 8;
constexpr uInt kZlibWindowBytes = 1U << 18;
// Data that has unpacked to more than both of these is measured before it gets more room.
constexpr uLong kHarmlessBytes = 8U << 20;
constexpr uLong kHarmlessRatio = 16;

enum class Progress : std::uint8_t { More, Done, Failed };

[[noreturn]] void throw_damaged() { vm::throw_error(kIoError, vm::ErrorCode::Decompression); }

// The most that a ByteArray can hold. In a small address space it is less, so that a bomb is soon refused there.
std::size_t most_unpacked_bytes() {
  rlimit space{};
  return std::min<std::size_t>(vm::kMaxBufferBytes - 1,
                               getrlimit(RLIMIT_AS, &space) == 0 ? space.rlim_cur / 4 : SIZE_MAX);
}

[[noreturn]] void throw_too_much(std::size_t limit) {
  vm::throw_past_limit(vm::ErrorCode::OutOfMemory, std::to_string(limit) + " bytes from compress or uncompress.");
}

// Appends all that a zlib or liblzma stream yields; the two give their fields the same names. A step may lower
// the limit.
template <class Stream, class Step>
Output drain(Stream& stream, Bytes input, Output output, const std::size_t& limit, Step step) {
  stream.next_in = input.data();
  stream.avail_in = static_cast<decltype(stream.avail_in)>(input.size());
  const std::size_t start = output.size();
  Progress progress = Progress::More;
  for (std::size_t room = input.size() + 1024; progress == Progress::More; room *= 4) {
    if (stream.total_out > limit) throw_too_much(limit);
    output.resize(start + std::min(room, limit + 1));
    stream.next_out = output.data() + start + stream.total_out;
    stream.avail_out = static_cast<decltype(stream.avail_out)>(output.end() - stream.next_out);
    progress = step();
    if (progress == Progress::More && stream.avail_out != 0) progress = Progress::Failed;  // The input broke off.
  }
  if (progress == Progress::Failed) throw_damaged();
  output.resize(start + stream.total_out);
  return output;
}

Progress zlib_progress(int status) {
  if (status == Z_STREAM_END) return Progress::Done;
  return status == Z_OK || status == Z_BUF_ERROR ? Progress::More : Progress::Failed;
}

int window_bits(Compression algorithm) { return algorithm == Compression::Zlib ? MAX_WBITS : -MAX_WBITS; }

Output compress_zlib(Bytes input, Compression algorithm) {
  z_stream stream{};
  if (deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, window_bits(algorithm), kZlibMemoryLevel,
                   Z_DEFAULT_STRATEGY) != Z_OK) {
    vm::throw_too_large();
  }
  const std::unique_ptr<z_stream, decltype(&deflateEnd)> closer(&stream, deflateEnd);
  return drain(stream, input, {}, vm::kMaxBufferBytes, [&] { return zlib_progress(deflate(&stream, Z_FINISH)); });
}

// Unpacks the rest of a copy of the stream into one small window, so that a bomb is refused before it costs memory.
std::size_t unpacked_size(z_stream& original, std::size_t limit) {
  z_stream stream{};
  if (inflateCopy(&stream, &original) != Z_OK) vm::throw_too_large();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
  std::vector<std::uint8_t> window(kZlibWindowBytes);
  for (int status = Z_OK; status == Z_OK;) {
    stream.next_out = window.data();
    stream.avail_out = kZlibWindowBytes;
    status = inflate(&stream, Z_NO_FLUSH);
    if (stream.total_out > limit) throw_too_much(limit);
  }
  return stream.total_out;
}

Output uncompress_zlib(Bytes input, Compression algorithm) {
  z_stream stream{};
  if (inflateInit2(&stream, window_bits(algorithm)) != Z_OK) vm::throw_too_large();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
  bool is_checked = false;
  std::size_t limit = most_unpacked_bytes();
  return drain(stream, input, {}, limit, [&] {
    const Progress progress = zlib_progress(inflate(&stream, Z_NO_FLUSH));
    const bool may_be_bomb = stream.total_out > std::max(kHarmlessBytes, stream.total_in * kHarmlessRatio);
    if (progress == Progress::More && may_be_bomb && !std::exchange(is_checked, true))
      limit = unpacked_size(stream, limit);
    return progress;
  });
}

// `start` is lzma_raw_encoder or lzma_raw_decoder. LZMA1EXT is the filter that can do without an end marker, as Flash
// does.
template <class Start>
Output run_lzma(Start start, lzma_options_lzma& options, Bytes input, Output output, std::size_t limit) {
  const std::array<lzma_filter, 2> filters{{{LZMA_FILTER_LZMA1EXT, &options}, {LZMA_VLI_UNKNOWN, nullptr}}};
  lzma_stream stream{};
  const std::unique_ptr<lzma_stream, decltype(&lzma_end)> closer(&stream, lzma_end);
  if (start(&stream, filters.data()) != LZMA_OK) throw_damaged();
  return drain(stream, input, output, limit, [&] {
    const lzma_ret status = lzma_code(&stream, LZMA_FINISH);
    if (status == LZMA_STREAM_END) return Progress::Done;
    return status == LZMA_OK ? Progress::More : Progress::Failed;
  });
}

Output compress_lzma(Bytes input) {
  lzma_options_lzma options{};
  lzma_lzma_preset(&options, LZMA_PRESET_DEFAULT);
  options.dict_size = kLzmaDictionaryBytes;
  ByteArray header;
  header.bytes.resize(header.position = kLzmaPropertyBytes);
  const lzma_filter filter{LZMA_FILTER_LZMA1, &options};
  if (lzma_properties_encode(&filter, header.bytes.data()) != LZMA_OK) throw_damaged();
  header.write<std::uint64_t>(input.size(), std::endian::little);
  return run_lzma(lzma_raw_encoder, options, input, header.bytes, vm::kMaxBufferBytes);
}

Output uncompress_lzma(Bytes input) {
  ByteArray header;
  header.bytes.append(input.first(kLzmaHeaderBytes));
  const Bytes properties = header.read_bytes(kLzmaPropertyBytes);
  const auto size = header.read<std::uint64_t>(std::endian::little);
  if (size > most_unpacked_bytes()) throw_too_much(most_unpacked_bytes());
  lzma_filter filter{LZMA_FILTER_LZMA1, nullptr};
  if (lzma_properties_decode(&filter, nullptr, properties.data(), properties.size()) != LZMA_OK) throw_damaged();
  lzma_options_lzma options = *static_cast<lzma_options_lzma*>(filter.options);
  std::free(filter.options);
  options.ext_size_low = static_cast<std::uint32_t>(size);
  options.ext_size_high = 0;
  options.ext_flags = LZMA_LZMA1EXT_ALLOW_EOPM;
  options.dict_size = std::min(options.dict_size, options.ext_size_low);  // No match reaches further back.
  return run_lzma(lzma_raw_decoder, options, input.subspan(kLzmaHeaderBytes), {}, size);
}

}  // namespace

Compression compression_named(const vm::String& name) {
  const auto* found = std::find_if(kNames.begin(), kNames.end(), [&](const char* known) { return name.equals(known); });
  if (found == kNames.end()) throw_damaged();
  return static_cast<Compression>(found - kNames.begin());
}

Output compress(Bytes input, Compression algorithm) {
  return algorithm == Compression::Lzma ? compress_lzma(input) : compress_zlib(input, algorithm);
}

bool is_too_short_to_uncompress(Bytes input, Compression algorithm) {
  return input.size() < (algorithm == Compression::Lzma ? kLzmaHeaderBytes : 1);
}

Output uncompress(Bytes input, Compression algorithm) {
  return algorithm == Compression::Lzma ? uncompress_lzma(input) : uncompress_zlib(input, algorithm);
}

void declare_compression_algorithm(Declaration& algorithm) {
  algorithm.is_final();
  algorithm.static_constant("ZLIB", kNames[0]);
  algorithm.static_constant("DEFLATE", kNames[1]);
  algorithm.static_constant("LZMA", kNames[2]);
}

}  // namespace avm2::builtins
