// SWF and SWC, whole and damaged.
#include <doctest/doctest.h>
#include <lzma.h>
#include <zlib.h>

#include "abc/byte_writer.h"
#include "abc/containers/swc.h"
#include "abc/containers/zip.h"
#include "abc/limits.h"
#include "abc/reader.h"
#include "tests/unit/abc/samples.h"

namespace avm2::abc::test {
namespace {

constexpr std::ptrdiff_t kSwfHeaderBytes = 8;

Program two_frames() {
  return text::assemble(R"(swf_version 11; document_class "a.Main"
    block "first" lazy; class a::Main
    block frame 1; function f(); get g(); set g(int))");
}

Bytes as_cws(const Bytes& plain) {
  uLongf size = compressBound(plain.size());
  Bytes packed(plain.begin(), plain.begin() + kSwfHeaderBytes);
  packed.resize(kSwfHeaderBytes + size);
  REQUIRE(compress(&packed[kSwfHeaderBytes], &size, &plain[kSwfHeaderBytes], plain.size() - kSwfHeaderBytes) == Z_OK);
  packed.resize(kSwfHeaderBytes + size);
  packed[0] = 'C';
  return packed;
}

Bytes as_zws(const Bytes& plain) {
  constexpr std::size_t kProperties = 12;
  lzma_options_lzma options;
  lzma_lzma_preset(&options, 0);
  const lzma_filter filters[] = {{LZMA_FILTER_LZMA1, &options}, {LZMA_VLI_UNKNOWN, nullptr}};
  Bytes packed(plain.begin(), plain.begin() + kSwfHeaderBytes);
  packed.resize(2 * plain.size() + 100);
  std::size_t size = kProperties + 5;
  REQUIRE(lzma_properties_encode(filters, &packed[kProperties]) == LZMA_OK);
  REQUIRE(lzma_raw_buffer_encode(filters, nullptr, &plain[kSwfHeaderBytes], plain.size() - kSwfHeaderBytes,
                                 packed.data(), &size, packed.size()) == LZMA_OK);
  packed.resize(size);
  packed[0] = 'Z';
  return packed;
}

// A SWF of one frame whose only other tag is the one given.
Bytes swf_with_tag(int code, const Bytes& content) {
  ByteWriter out;
  out.append(Bytes{'F', 'W', 'S', 9, 0, 0, 0, 0, /* bounds of 3 bits each: */ 0x18, 0, 0, 0, 24, 1, 0});
  out.little_endian(code << 6 | 0x3f, 2);
  out.little_endian(content.size(), 4);
  out.append(content);
  out.append(Bytes{0x40, 0, 0, 0});
  return out.take();
}

void check_is_two_frames(const Bytes& swf) {
  const Program program = read_program(swf);
  REQUIRE(program.blocks.size() == 2);
  CHECK(program.swf_version == 11);
  CHECK(program.document_class == "a.Main");
  CHECK(program.blocks[0].name == "first");
  CHECK(program.blocks[0].lazy);
  CHECK(!program.blocks[1].lazy);
  CHECK(program.blocks[1].frame == 1);
  CHECK(program.blocks[1].bytes == two_frames().blocks[1].bytes);
}

TEST_CASE("A SWF reads the same however it is packed, and whatever length its header claims") {
  const Bytes plain = write_swf(two_frames());
  for (Bytes swf : {plain, as_cws(plain), as_zws(plain)}) {
    check_is_two_frames(swf);
    for (const int filler : {0x00, 0xff}) {
      std::fill_n(swf.begin() + 4, 4, filler);
      check_is_two_frames(swf);
    }
    swf.resize(swf.size() + 9, 0xa5);
    check_is_two_frames(swf);
  }
}

TEST_CASE("A SWF that is cut off never yields part of its program") {
  const Bytes plain = write_swf(two_frames());
  for (const Bytes& swf : {plain, as_cws(plain), as_zws(plain)}) {
    for (auto end = swf.begin() + 3; end != swf.end(); ++end) {
      const Bytes prefix(swf.begin(), end);
      if (!contains(refusal_of(prefix), "cut off")) check_is_two_frames(prefix);
    }
  }
}

TEST_CASE("The old DoABC tag has no flags and no name") {
  const Bytes code = abc_of("returnvoid");
  CHECK(read_program(swf_with_tag(72, code)).blocks.at(0).bytes == code);
}

TEST_CASE("A SWF that is written again keeps its header, and its other tags in their order") {
  Program program = read_program(write_swf(two_frames()));
  program.header = {.left = -40, .right = 11'000, .top = 0, .bottom = 8'000, .frame_rate = 12.5, .frame_count = 2};
  const Bytes background{0x43, 0x02, 1, 2, 3};
  program.tags.insert(program.tags.end(), background.begin(), background.end());

  const Program again = read_program(write_swf(program));
  CHECK(again.container == Container::Swf);
  CHECK(again.tags == program.tags);
  CHECK(again.blocks.at(1).place_in_tags == program.blocks[1].place_in_tags);
  CHECK(again.header.left == -40);
  CHECK(again.header.right == 11'000);
  CHECK(again.header.bottom == 8'000);
  CHECK(again.header.frame_rate == 12.5);
  CHECK(write_swf(again) == write_swf(program));
}

TEST_CASE("What cannot be run is refused with its reason") {
  CHECK(refusal_of({}) == "the file is empty");
  CHECK(refusal_of({0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n', 0, 0, 0, 13, 8}) ==
        "this is not ABC, a SWF, a SWC or the text form");
  CHECK(refusal_of(swf_with_tag(9, {1, 2, 3})) == "this SWF holds no ActionScript 3");
  CHECK(contains(refusal_of(swf_with_tag(12, {0})), "ActionScript 1 or 2"));
  for (const char* signature : {"fWS", "cWS", "zWS"}) CHECK(contains(refusal_of(bytes_of(signature)), "encrypted AIR"));
  Bytes damaged = as_cws(write_swf(two_frames()));
  damaged.back() ^= 1;
  CHECK(refusal_of(damaged) == "this SWF's zlib data is damaged");
}

TEST_CASE("A SWC holds the blocks and a catalog of their definitions") {
  const Bytes swc = write_swc(two_frames());
  const Program library = read_program(swc);
  CHECK(library.blocks.at(1).name == "f");
  CHECK(library.blocks.at(1).bytes == two_frames().blocks[1].bytes);
  CHECK(library.document_class.empty());
  const Bytes catalog = read_zip_entry(swc, "catalog.xml").value();
  const std::string xml(catalog.begin(), catalog.end());
  CHECK(contains(xml, "<script name=\"first\" mod=\"0\">\n        <def id=\"a:Main\"/>"));
  CHECK(contains(xml, "<def id=\"f\"/>\n        <def id=\"g\"/>\n      </script>"));
}

TEST_CASE("A zip archive that is no sound SWC is refused") {
  CHECK(contains(refusal_of(write_zip({{"notes.txt", bytes_of("x")}})), "holds no library.swf"));
  CHECK(contains(refusal_of(write_zip({{"library.swf", bytes_of("x")}})), "is not a SWF"));
  const Bytes swc = write_swc(two_frames());
  CHECK(contains(refusal_of({swc.begin(), swc.end() - 30}), "damaged or cut off"));

  Bytes huge = write_zip({{"library.swf", bytes_of("x")}});
  const std::string_view directory = "PK\x01\x02";
  constexpr int kHighByteOfSize = 27;
  std::search(huge.begin(), huge.end(), directory.begin(), directory.end())[kHighByteOfSize] = 0x7f;
  CHECK(contains(refusal_of(huge), "limit of 32 MiB"));
}

TEST_CASE("A small file may not unpack to a huge one, however it is packed") {
  const Bytes bomb = swf_with_tag(72, Bytes(kAlwaysAllowedBytes));
  const Bytes packed = as_cws(bomb);
  for (const Bytes& file : {packed, as_zws(bomb), write_zip({{"library.swf", bomb}})}) {
    CHECK(refusal_of(file) == "it unpacks to more than the limit of 32 MiB for a file of its size");
  }
  Bytes padded = packed;  // Large enough to be allowed on its own, but the archive around it is small again.
  padded.resize(kAlwaysAllowedBytes / 50);
  CHECK(read_program(padded).blocks.at(0).bytes.size() == kAlwaysAllowedBytes);
  CHECK(contains(refusal_of(write_zip({{"library.swf", padded}})), "limit of 32 MiB"));
}

TEST_CASE("An LZMA dictionary of any declared size will do") {
  Bytes swf = as_zws(write_swf(two_frames()));
  constexpr int kDictionarySize = 13;
  std::fill_n(swf.begin() + kDictionarySize, 4, 0xff);
  check_is_two_frames(swf);
}

TEST_CASE("The blocks of a file have a limit, and share that on entries") {
  CHECK(contains(refusal_of(write_swf({.blocks = std::vector<CodeBlock>(kMaxBlocks + 1)})), "limit of 65536 blocks"));

  ByteWriter out;
  out.append(Bytes{16, 0, 46, 0, 0, 0, 0, 0});
  out.varint(kMaxEntries / 2 + 1);  // Namespaces, of which the first is bad already.
  Bytes block = out.take();
  block.resize(kMaxEntries);
  BlockReader reader;
  CHECK_THROWS_AS(reader.read(block), FormatError);
  CHECK_THROWS_WITH_AS(reader.read(block), "its pools and tables pass the limit of 4000000 entries", InputError);
}

}  // namespace
}  // namespace avm2::abc::test
