#include "interp/profile.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "abc/source_line.h"
#include "interp/listing.h"
#include "interp/registers/engine.h"
#include "interp/registers/exit.h"
#include "interp/registers/probe.h"
#include "interp/site.h"
#include "verifier/explain/location.h"

namespace avm2::interp {
namespace {

using registers::Check;
using registers::Code;
using registers::Literal;
using registers::Opcode;

bool is_in_program(const vm::LogicalFrame& place) { return !place.routine->method->module->is_system; }

abc::Instruction bytecode_at(const vm::LogicalFrame& cold) {
  return abc::decode(cold.routine->method->body->code, vm::runtime().engine.offset_of(*cold.routine, cold.position));
}

// Empty for what has nothing to do with types. `cold` is the instruction that the check stands for.
std::string describe_check(Check check, const vm::LogicalFrame& cold) {
  if (check == Check::None || check == Check::Null || check == Check::Bounds) return {};
  const Opcode opcode = registers::cold_code_of(*cold.routine).origin_of(cold.position).step.opcode;
  const registers::OpcodeInfo& fields = registers::info(opcode);
  const auto& in = *static_cast<const registers::Instruction*>(cold.position);
  if (fields.check == Check::Element) return "element of an untyped object";
  if (fields.check != Check::Type && fields.check != Check::Name) return {};
  if (fields.k == Literal::Site) return "late-bound name " + to_string(in.data<Site>().name());
  if (fields.k == Literal::Type) return "type check for " + to_string(in.data<const Type>());
  if (opcode == Opcode::CallValue) return "call of a function value";
  if (opcode == Opcode::Construct) return "new of a class value";
  if (opcode == Opcode::IfTruthy) return "truth of an untyped value";
  const abc::Instruction bytecode = bytecode_at(cold);
  if (bytecode.op == abc::Op::NewClass) return {};
  const bool is_call = bytecode.family() == abc::Family::CallProperty;
  return (is_call ? "untyped argument of " : "untyped operand of ") + std::string(bytecode.info().mnemonic);
}

// Counts by source line, or by offset.
class Rows {
 public:
  std::uint64_t& at(const vm::LogicalFrame& cold, std::string what) {
    const verifier::Method& method = *cold.routine->method;
    const abc::Offset offset = bytecode_at(cold).offset;
    const abc::SourceLine source = abc::source_line(*method.module->file, *method.body, offset);
    const std::string file(source.file.substr(source.file.find_last_of("/\\;") + 1));
    const bool has_line = source.line != 0;
    return counts_[{display_name(method), has_line ? file + ':' : "offset ", has_line ? source.line : offset,
                    std::move(what)}];
  }

  [[nodiscard]] std::vector<Profile::Row> sorted() const {
    std::vector<Profile::Row> rows;
    rows.reserve(counts_.size());
    for (const auto& [key, runs] : counts_) {
      const auto& [method, prefix, number, what] = key;
      rows.push_back({prefix + std::to_string(number), method, what, runs});
    }
    std::ranges::stable_sort(rows, std::greater(), &Profile::Row::runs);
    return rows;
  }

 private:
  std::map<std::tuple<std::string, std::string, std::uint32_t, std::string>, std::uint64_t> counts_;
};

// How often a unit passed each place in cold code.
class Heat {
 public:
  void note(const vm::LogicalFrame& place, std::uint64_t runs) {
    for (const vm::LogicalFrame* call = &place; call != nullptr; call = call->caller) {
      std::uint64_t& most = runs_[call->routine][call->position];
      most = std::max(most, runs);
    }
  }

  // The optimiser may have left nothing of a place, and then the next one that it kept stands for it.
  [[nodiscard]] std::uint64_t near(const vm::LogicalFrame& place) const {
    const auto found = runs_.find(place.routine);
    if (found == runs_.end()) return place.caller != nullptr ? near(*place.caller) : 0;
    const auto next = found->second.lower_bound(place.position);
    return (next != found->second.end() ? next : std::prev(next))->second;
  }

 private:
  std::map<const Routine*, std::map<const void*, std::uint64_t>> runs_;
};

class Tally {
 public:
  // An inlined instruction counts for the method that it came from.
  void add(const Code& code) {
    const std::vector<std::uint64_t> runs = runs_of(code);
    Heat heat;
    for (std::size_t i = 0; i < runs.size(); ++i) {
      const vm::LogicalFrame cold = code.place_of(i);
      if (!code.remarks.empty()) heat.note(cold, runs[i]);
      if (runs[i] == 0 || !is_in_program(cold)) continue;
      methods_[cold.routine->method] += runs[i];
      const std::string what = describe_check(registers::info(code.origins[i].step.opcode).check, cold);
      if (!what.empty()) checks_.at(cold, what) += runs[i];
    }
    for (const registers::Remark& remark : code.remarks) {
      if (!is_in_program(*remark.place)) continue;
      Rows& rows = remark.kind == registers::Remark::Kind::Inlined ? inlined_ : spared_;
      std::uint64_t& most = rows.at(*remark.place, describe_remark(remark));
      most = std::max(most, heat.near(*remark.place));
    }
    add_wrong_guesses(code);
  }

  [[nodiscard]] Profile finish() const {
    Profile profile{.checks = checks_.sorted(),
                    .inlined = inlined_.sorted(),
                    .spared = spared_.sorted(),
                    .wrong_guesses = wrong_guesses_.sorted()};
    std::map<std::string, std::uint64_t> by_name;
    for (const auto& [method, runs] : methods_) by_name[display_name(*method)] += runs;
    for (const auto& [name, runs] : by_name) {
      profile.methods.push_back({name, runs});
      profile.instructions += runs;
    }
    std::ranges::stable_sort(profile.methods, std::greater(), &Profile::Method::instructions);
    return profile;
  }

 private:
  void add_wrong_guesses(const Code& unit) {
    std::set<const registers::Exit*> seen;
    for (const auto [place, exit] : unit.placements) {
      if (exit == nullptr || exit->times_taken == 0 || !seen.insert(exit).second) continue;
      const vm::LogicalFrame* own = exit->place;
      while (own != nullptr && !is_in_program(*own)) own = own->caller;
      if (own == nullptr) continue;
      const bool was_hoisted = exit->reason == registers::Exit::Reason::Hoisting;
      const std::string what = was_hoisted ? "a check that was moved before this loop"
                                           : "at " + std::string(bytecode_at(*own).info().mnemonic);
      wrong_guesses_.at(*own, what) += exit->times_taken;
    }
  }

  std::map<const verifier::Method*, std::uint64_t> methods_;
  Rows checks_;
  Rows inlined_;
  Rows spared_;
  Rows wrong_guesses_;
};

}  // namespace

std::vector<std::uint64_t> runs_of(const Code& code) {
  std::vector<std::uint64_t> runs(code.origins.size());
  std::uint64_t of_block = 0;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    const registers::Opcode opcode = code.origins[i].step.opcode;
    if (opcode == registers::Opcode::Probe) {
      if (code.instructions[i].flag != 0) of_block = *code.instructions[i].data<const registers::Probe>().counter;
    } else if (!registers::is_table_entry(opcode)) {
      runs[i] = of_block;
    }
  }
  return runs;
}

Profile take_profile(const Engine& engine) {
  const auto& registers = static_cast<const registers::RegisterEngine&>(engine);
  Tally tally;
  for (const Code& code : registers.translated()) tally.add(code);
  for (const Code& unit : registers.tiers().units()) tally.add(unit);
  return tally.finish();
}

}  // namespace avm2::interp
