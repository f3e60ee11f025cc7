// Programs and small tools that the tests of abc/ share.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "abc/program.h"
#include "abc/text/assembler.h"
#include "abc/text/disassembler.h"
#include "abc/writer.h"

namespace avm2::abc::test {

using Bytes = std::vector<std::uint8_t>;

// Uses every kind of constant, name, trait and operand.
inline constexpr std::string_view kEverything = R"(
%open = [public, internal("a"), private("A"), private("A", 2)]
%as3 = namespace("http://adobe.com/AS3/2006/builtin")
interface a.b::I { function m(int): void }
[Event(name = "x", "y")] [Plain]
final dynamic class a.b::A implements a.b::I {
  protected_namespace protected("a.b:A")
  static const id: uint = 4294967295u
  id 1 var private("A")::x: Number = -1e-7
  var private("A", 2)::x: __AS3__.vec::Vector.<__AS3__.vec::Vector.<*>> = null
  const "odd name\n\xff" = package("a.b")
  constructor(first: int, second: String = "s", third: * = true, ...) need_activation name "A" {
    var kept: int = -5
    getlocal0; constructsuper 0; newactivation; pop; returnvoid
  }
  final get size(): int { pushshort -300; returnvalue }
  override set size(int) native
  function m(int): void sets_dxns {
    debugfile "A.as"; debug 1 "i" 0 12; debugline 12
  Try:
    pushint -70000; pushuint 70000; pushdouble nan; pushnamespace %as3; pushbyte -1
    getproperty %open::?; getproperty ?::?; getproperty @?::a; getproperty @*::*; getproperty %as3::push
    hasnext2 1 7; newfunction inner; callstatic inner 0; getscopeobject 0
    lookupswitch End Try Handler
    bytes ff 00
  Handler:
    newcatch 0; iftrue Try
  End:
    returnvoid
    catch Try Handler Handler Error e
  }
}
method inner() { pushstring "\u{1b}[0m é"; returnvalue }
)";

inline Bytes bytes_of(std::string_view text) { return {text.begin(), text.end()}; }
inline Bytes abc_of(std::string_view source) { return text::assemble(source).blocks.at(0).bytes; }
inline File file_of(std::string_view source) { return read_abc(abc_of(source)); }

inline std::string listing_of(const File& file, const text::DisassemblyOptions& options = {}) {
  return text::disassemble({.blocks = {{.file = std::make_shared<File>(file)}}}, options);
}

// The message of the InputError that reading the bytes ends in; empty if it ends well.
inline std::string refusal_of(const Bytes& bytes) {
  try {
    for (const CodeBlock& block : read_program(bytes).blocks) read_abc(block.bytes);
  } catch (const InputError& error) {
    return error.what();
  }
  return {};
}

// The order of the bodies means nothing, and the text form does not keep it.
inline Bytes with_sorted_bodies(File file) {
  std::stable_sort(file.bodies.begin(), file.bodies.end(),
                   [](const Body& a, const Body& b) { return a.method < b.method; });
  return write_abc(file);
}

inline bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

}  // namespace avm2::abc::test
