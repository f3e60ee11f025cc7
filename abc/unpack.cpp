#include "abc/unpack.h"

#define ZLIB_CONST
#include <fmt/core.h>
#include <lzma.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

#include "abc/limits.h"
#include "abc/program.h"

namespace avm2::abc {
namespace {

constexpr std::size_t kLzmaPropertyBytes = 5;

// zlib and liblzma give their streams' fields the same names. `step` returns whether more output may come.
template <typename Stream, typename Step>
std::vector<std::uint8_t> drain(Stream& stream, std::span<const std::uint8_t> input, Step step) {
  stream.next_in = input.data();
  stream.avail_in = static_cast<decltype(stream.avail_in)>(input.size());
  const std::size_t limit = std::clamp(kMaxPackingRatio * input.size(), kAlwaysUnpackedBytes, kMaxUnpackedBytes);
  std::vector<std::uint8_t> bytes;
  std::size_t room = 4 * input.size() + 1024;
  for (bool more = true; more; room *= 4) {
    if (bytes.size() > limit) refuse_unpacked_size(limit);
    const std::size_t size = std::min(room, limit + 1);
    bytes.reserve(size);
    bytes.resize(size);
    stream.next_out = bytes.data() + stream.total_out;
    stream.avail_out = static_cast<decltype(stream.avail_out)>(size - stream.total_out);
    more = step() && stream.avail_out == 0;
  }
  bytes.resize(stream.total_out);
  return bytes;
}

}  // namespace

void refuse_unpacked_size(std::size_t limit) {
  throw InputError(fmt::format("it unpacks to more than the limit of {} MiB for a file of its size", limit >> 20));
}

Unpacked unpack_zlib(std::span<const std::uint8_t> stream) {
  z_stream state{};
  if (inflateInit(&state) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&state, inflateEnd);
  int status = Z_OK;
  Unpacked result{drain(state, stream, [&] { return (status = inflate(&state, Z_NO_FLUSH)) == Z_OK; })};
  result.is_damaged = status == Z_DATA_ERROR || status == Z_NEED_DICT;
  return result;
}

Unpacked unpack_lzma(std::span<const std::uint8_t> properties_and_stream) {
  if (properties_and_stream.size() < kLzmaPropertyBytes) return {};
  std::array<lzma_filter, 2> filters{{{LZMA_FILTER_LZMA1, nullptr}, {LZMA_VLI_UNKNOWN, nullptr}}};
  if (lzma_properties_decode(filters.data(), nullptr, properties_and_stream.data(), kLzmaPropertyBytes) != LZMA_OK) {
    return {.is_damaged = true};
  }
  const std::unique_ptr<lzma_options_lzma, decltype(&std::free)> options(
      static_cast<lzma_options_lzma*>(filters[0].options), std::free);
  options->dict_size = std::min<std::uint32_t>(options->dict_size, kMaxUnpackedBytes);

  lzma_stream state{};
  const std::unique_ptr<lzma_stream, decltype(&lzma_end)> closer(&state, lzma_end);
  if (lzma_raw_decoder(&state, filters.data()) != LZMA_OK) return {.is_damaged = true};
  lzma_ret status = LZMA_OK;
  Unpacked result{drain(state, properties_and_stream.subspan(kLzmaPropertyBytes),
                        [&] { return (status = lzma_code(&state, LZMA_RUN)) == LZMA_OK; })};
  result.is_damaged = status == LZMA_DATA_ERROR;
  return result;
}

}  // namespace avm2::abc
