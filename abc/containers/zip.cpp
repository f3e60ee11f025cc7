#include "abc/containers/zip.h"

#include <minizip/unzip.h>
#include <minizip/zip.h>

#include <algorithm>
#include <memory>
#include <new>

#include "abc/containers/unpack.h"
#include "abc/limits.h"
#include "abc/program.h"

namespace avm2::abc {
namespace {

// What minizip takes for a file. It reads `input` or writes `output`.
struct MemoryFile {
  std::span<const std::uint8_t> input;
  std::vector<std::uint8_t> output;
  std::uint64_t position = 0;

  [[nodiscard]] std::uint64_t size() const { return input.size() + output.size(); }
};

MemoryFile& file_of(void* opaque) { return *static_cast<MemoryFile*>(opaque); }

uLong read_memory(void* opaque, void* /*stream*/, void* buffer, uLong size) {
  MemoryFile& file = file_of(opaque);
  const auto rest = file.input.subspan(std::min<std::uint64_t>(file.position, file.input.size()));
  size = std::min(size, rest.size());
  std::copy_n(rest.begin(), size, static_cast<std::uint8_t*>(buffer));
  file.position += size;
  return size;
}

uLong write_memory(void* opaque, void* /*stream*/, const void* buffer, uLong size) {
  MemoryFile& file = file_of(opaque);
  file.output.resize(std::max(file.output.size(), file.position + size));
  std::copy_n(static_cast<const std::uint8_t*>(buffer), size, file.output.data() + file.position);
  file.position += size;
  return size;
}

long seek_memory(void* opaque, void* /*stream*/, ZPOS64_T offset, int origin) {
  MemoryFile& file = file_of(opaque);
  if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += file.position;
  if (origin == ZLIB_FILEFUNC_SEEK_END) offset += file.size();
  if (offset > file.size()) return -1;
  file.position = offset;
  return 0;
}

zlib_filefunc64_def functions_for(MemoryFile& file) {
  return {.zopen64_file = [](void* opaque, const void* /*name*/, int /*mode*/) { return opaque; },
          .zread_file = read_memory,
          .zwrite_file = write_memory,
          .ztell64_file = [](void* opaque, void* /*stream*/) -> ZPOS64_T { return file_of(opaque).position; },
          .zseek64_file = seek_memory,
          .zclose_file = [](void* /*opaque*/, void* /*stream*/) { return 0; },
          .zerror_file = [](void* /*opaque*/, void* /*stream*/) { return 0; },
          .opaque = &file};
}

[[noreturn]] void refuse_damage() { throw InputError("this zip archive is damaged or cut off"); }

}  // namespace

bool is_zip(std::span<const std::uint8_t> bytes) {
  return bytes.size() >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ' && bytes[3] == bytes[2] + 1;
}

std::optional<std::vector<std::uint8_t>> read_zip_entry(std::span<const std::uint8_t> archive, const char* name) {
  MemoryFile file{.input = archive};
  zlib_filefunc64_def functions = functions_for(file);
  const std::unique_ptr<void, decltype(&unzClose)> zip(unzOpen2_64("", &functions), unzClose);
  if (!zip) refuse_damage();
  const int status = unzLocateFile(zip.get(), name, 1);
  if (status == UNZ_END_OF_LIST_OF_FILE) return std::nullopt;
  unz_file_info64 info{};
  if (status != UNZ_OK || unzGetCurrentFileInfo64(zip.get(), &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK) {
    refuse_damage();
  }
  const std::size_t limit = unpacked_size_limit(archive.size());
  if (info.uncompressed_size > limit) refuse_unpacked_size(limit);
  std::vector<std::uint8_t> bytes(info.uncompressed_size);
  const bool is_whole =
      unzOpenCurrentFile(zip.get()) == UNZ_OK &&
      unzReadCurrentFile(zip.get(), bytes.data(), static_cast<unsigned>(bytes.size())) == std::ssize(bytes) &&
      unzCloseCurrentFile(zip.get()) == UNZ_OK;  // This compares the checksum.
  if (!is_whole) refuse_damage();
  return bytes;
}

std::vector<std::uint8_t> write_zip(const std::vector<ZipEntry>& entries) {
  MemoryFile file;
  zlib_filefunc64_def functions = functions_for(file);
  zipFile zip = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &functions);
  const zip_fileinfo undated{.tmz_date = {.tm_mday = 1, .tm_year = 1980}};
  const auto add = [&](const ZipEntry& entry) {
    return zipOpenNewFileInZip(zip, entry.name.c_str(), &undated, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                               Z_DEFAULT_COMPRESSION) == ZIP_OK &&
           zipWriteInFileInZip(zip, entry.bytes.data(), static_cast<unsigned>(entry.bytes.size())) == ZIP_OK;
  };
  const bool is_written = std::all_of(entries.begin(), entries.end(), add);
  if (zipClose(zip, nullptr) != ZIP_OK || !is_written) throw std::bad_alloc();  // Nothing else can fail in memory.
  return std::move(file.output);
}

}  // namespace avm2::abc
