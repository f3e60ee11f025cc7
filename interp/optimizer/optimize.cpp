#include "interp/optimizer/optimize.h"

#include <algorithm>

#include "interp/optimizer/builder/builder.h"
#include "interp/optimizer/check.h"
#include "interp/optimizer/emit/emit.h"
#include "interp/optimizer/passes/passes.h"

namespace avm2::interp::optimizer {
namespace {

#ifdef NDEBUG
constexpr bool kAlwaysChecks = false;
#else
constexpr bool kAlwaysChecks = true;
#endif

constexpr std::uint64_t kEffortOfNode = 8;
constexpr std::uint64_t kEffortOfFailure = 128;  // An analysis may have gone round until it ran out of patience.

struct Pass {
  std::string_view name;
  void (*run)(Graph&);
};

// Each pass leaves work for `simplify`, which in turn lays bare what the next one looks for.
constexpr std::array kPasses{
    Pass{"unboxing", unbox_phis},
    Pass{"simplifying", simplify},
    Pass{"unboxing again", unbox_phis},
    Pass{"narrowing", narrow_doubles},
    Pass{"finding arrays that stay", reuse_argument_arrays},
    Pass{"simplifying again", simplify},
    Pass{"hoisting", hoist_invariants},
    Pass{"the last simplifying", simplify},
    Pass{"removing dead code", remove_dead_code},
};

}  // namespace

Optimizer::Optimizer() = default;
Optimizer::~Optimizer() = default;

std::optional<registers::Code> Optimizer::optimize(const Request& request) {
  std::optional<registers::Code> unit;
  Graph graph;
  try {
    const auto finish = [&](std::string_view pass) {
      graph.settle();
      if (kAlwaysChecks || request.audits) check_form(graph, pass);
    };
    build_graph(graph, request, *this);
    finish("building");
    for (const Pass& pass : kPasses) {
      pass.run(graph);
      finish(pass.name);
    }
    if (request.audits) confirm_facts(graph);
    select_instructions(graph);
    finish("selecting");
    unit = encode(graph, allocate_registers(graph), request.profiles);
  } catch (const TooLarge&) {  // The cold code goes on running.
  }
  analyses_.clear();
  latest_effort_ = (request.cold.instructions.size() + graph.node_count()) * (unit ? kEffortOfNode : kEffortOfFailure);
  return unit;
}

const ColdCode& Optimizer::analysis_of(const registers::Code& cold) {
  if (const auto known = analyses_.find(&cold); known != analyses_.end()) return *known->second;
  return *analyses_.emplace(&cold, std::make_unique<ColdCode>(cold)).first->second;
}

bool Optimizer::sets_xml_namespace(const verifier::Module& module) {
  const auto [entry, is_new] = xml_modules_.try_emplace(&module);
  if (is_new) {
    entry->second = std::ranges::any_of(module.file->methods,
                                        [](const abc::Method& method) { return method.has(abc::Method::SetsDxns); });
  }
  return entry->second;
}

}  // namespace avm2::interp::optimizer
