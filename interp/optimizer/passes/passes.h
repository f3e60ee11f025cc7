// The passes over a graph. Each takes a settled one, and leaves it to be settled again.
#pragma once

#include "interp/optimizer/graph.h"

namespace avm2::interp::optimizer {

// A phi of boxed numbers becomes a phi of the numbers themselves, so that a loop need not box and unbox its counter.
void unbox_phis(Graph& graph);

// Computes what can be computed now, drops the checks and branches whose outcome is known, and reuses a value that
// has been computed or loaded before.
void simplify(Graph& graph);

// Arithmetic on doubles that are always whole becomes arithmetic on integers.
void narrow_doubles(Graph& graph);

// Finds the `arguments` and `...rest` arrays that are only read, and lets one array serve for call after call.
void reuse_argument_arrays(Graph& graph);

// What is the same in each turn of a loop is done once, before it.
void hoist_invariants(Graph& graph);

// Drops what nothing needs. It runs once more after instructions have been selected.
void remove_dead_code(Graph& graph);

// For an audit: after each value, an instruction that holds it against its facts.
void confirm_facts(Graph& graph);

}  // namespace avm2::interp::optimizer
