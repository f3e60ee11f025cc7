#!/usr/bin/env python3
"""Shows that the soundness tests can fail: takes one rule at a time out of a copy of the project, and runs them."""

import argparse
import filecmp
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]


class Removal(NamedTuple):
    rule: str
    file: str
    text: str
    replacement: str


REMOVALS = [
    Removal("A value is not null after a merge only if it is not null on both paths", "verifier/flow/facts.cpp",
            "one.not_null && other.not_null", "one.not_null"),
    Removal("A sum is a String only if a String operand is not null", "verifier/flow/facts.cpp",
            "value.type == types_.string && value.not_null", "value.type == types_.string"),
    Removal("`as int` may give null", "verifier/flow/facts.cpp",
            "declared(type.is_value() ? *types_.object : type)", "declared(type)"),
    Removal("Writing a local parts it from its copies on the stack", "verifier/flow/machine.cpp",
            "sources_.begin() + tracked, index, kNoRegister", "sources_.begin() + tracked, index, index"),
    Removal("The edge to a handler converts the locals", "interp/registers/code.cpp",
            "convert_locals(*code.origin_of(frame.position).locals, landing.frame->locals, frame.registers);", ""),
    Removal("What a handler reads is live wherever it may take over", "interp/optimizer/builder/cold_code.cpp",
            "if (line.locals != nullptr) live.add_all(live_in_handlers_);", ""),
    Removal("A product of integers may be -0", "interp/translator/arithmetic.cpp",
            "(!may_be_negative_zero || ignores_sign_of_zero(in))", "(may_be_negative_zero || true)"),
    Removal("A local's range ends with its block", "interp/translator/translator.cpp", "local_ranges_.clear();", ""),
    Removal("Where paths meet, an accumulator holds only what it does on both", "interp/registers/accumulators.cpp",
            "word == other.word ? other.word : kNothing", "word == other.word ? other.word : word"),
    Removal("A Vector.<*> may be any vector of references", "interp/translator/properties.cpp",
            "element != nullptr && element != types_.any", "element != nullptr"),
    Removal("A write to the heap ends the reuse of a load", "interp/optimizer/passes/simplify.cpp",
            "    write(parts_written_by(node));\n", ""),
    Removal("A loop's writes count at its head", "interp/optimizer/passes/simplify.cpp",
            "differing |= written_in_[block_->loop];", "differing |= 0;"),
    Removal("An index that was within a vector may not be after a call", "interp/optimizer/passes/simplify.cpp",
            "{Nop, vector, index, 0, 0, version_of(kShrinking)}", "{Nop, vector, index, 0, 0, 0}"),
    Removal("A load stays in a loop that writes its part of the heap", "interp/optimizer/passes/hoist.cpp",
            " || (parts_read_by(node) & written_in_[&loop]) != 0", ""),
    Removal("A product of whole doubles may be -0", "interp/optimizer/passes/inference.cpp",
            "if (may_multiply_to_negative_zero(b.range, c.range)) return Facts::real();", ""),
    Removal("What is not less may be equal", "interp/optimizer/passes/knowledge.cpp",
            "learn_order(*test.b, *test.c, 1) : learn_order(*test.c, *test.b, 0)",
            "learn_order(*test.b, *test.c, 1) : learn_order(*test.c, *test.b, 1)"),
    Removal("An argument array that gets out is made anew", "interp/optimizer/passes/argument_arrays.cpp",
            "&operand != &node.b || !only_reads(node)", "(&operand == &node.b && !only_reads(node))"),
    Removal("A caller may catch what an inlined call throws", "interp/optimizer/builder/states.cpp",
            "return callers_may_catch_ ?", "return false ?"),
    Removal("A phi shares a register only with what is not live beside it", "interp/optimizer/emit/allocate.cpp",
            "if (lifetimes_.of[one].overlaps(lifetimes_.of[other])) return;", ""),
    Removal("A guess about a receiver's class is tested", "interp/optimizer/builder/calls.cpp",
            "    expect(class_test(receiver, *shapes.front()));\n", ""),
]


def copy_if_changed(source: str, target: str) -> None:
    """Gives a changed file a new time, so that the build sees it."""
    if not Path(target).exists() or not filecmp.cmp(source, target, shallow=False):
        shutil.copy(source, target)


def failing_tests(build: Path) -> str:
    subprocess.run(["cmake", "--build", build, "--target", "soundness"], check=True, stdout=subprocess.DEVNULL)
    command = ["ctest", "--test-dir", str(build), "-R", "^soundness/", "--stop-on-failure", "--output-on-failure"]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    reasons = [line.partition(".abcs ")[2].rstrip(":") for line in done.stdout.splitlines() if ".abcs fails in" in line]
    return "" if done.returncode == 0 else ", ".join(reasons) or "fails"


def is_caught(removal: Removal, copy: Path) -> bool:
    path = copy / removal.file
    original = path.read_text()
    if original.count(removal.text) != 1:
        sys.exit(f"{removal.file} no longer has one `{removal.text}`")
    path.write_text(original.replace(removal.text, removal.replacement))
    try:
        failure = failing_tests(copy / "build")
    finally:
        path.write_text(original)
    print(f"{removal.rule}: {'caught, ' + failure if failure else 'MISSED'}", flush=True)
    return bool(failure)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("copy", type=Path, help="a scratch folder for the copy and its build, which later runs reuse")
    copy = parser.parse_args().copy
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns("build", "build-*", ".*"),
                    copy_function=copy_if_changed, dirs_exist_ok=True)
    subprocess.run(["cmake", "-S", copy, "-B", copy / "build", "-G", "Ninja", "-DCMAKE_BUILD_TYPE=Quick",
                    "-DCMAKE_CXX_FLAGS_QUICK=-O1", "-DAVM2_PRECOMPILE=ON"], check=True, stdout=subprocess.DEVNULL)
    if failure := failing_tests(copy / "build"):
        sys.exit(f"with every rule in place: {failure}")
    caught = sum(is_caught(removal, copy) for removal in REMOVALS)
    print(f"{caught} of {len(REMOVALS)} caught")
    return 0 if caught == len(REMOVALS) else 1


if __name__ == "__main__":
    sys.exit(main())
