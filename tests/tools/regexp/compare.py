#!/usr/bin/env python3
"""Runs seeded patterns through each method that takes a RegExp, in avm2 and in avmshell, and counts where they differ.

A difference is put under the first known cause that could explain it, going by the case's text alone.
"""

import argparse
import collections
import json
import pathlib
import re
import resource
import subprocess
import sys
import tempfile

from cases import Case, Maker

DRIVER = pathlib.Path(__file__).with_name("driver.swf")
BATCH = 250
SECONDS_FOR_A_BATCH = 3
MEMORY_FOR_A_SHELL = 1 << 30  # On some patterns, avmshell takes all that it can get.
NO_ANSWER = "crashes or hangs"
UNEXPLAINED = "unexplained"

# What in a pattern can reach each of the differences that docs/library.md lists.
CAUSES = {
    "a verb": r"\(\*(ACCEPT|COMMIT|PRUNE|SKIP|THEN)",
    "an option inside the pattern": r".\(\?[a-zA-Z-]*[ims][a-zA-Z-]*[:)]|^\(\?[a-z-]+:",
    "a call of a group": r"\(\?([-+]?\d|R\)|&|P>)",
    "a lookahead at the start": r"^(\(\*\w+\)|\(\??:?)*\(\?=",
    "a name that is a number": r"\(\?P?[<']\d+[>']",
    "a repeated \\S": r"\\S[+{]",
    "a lazy class that excludes one character": r"\[\^(\\?.)?\]([*+?]|\{[\d,]+\})\?",
    "a capture in an assertion or an atomic group": r"\(\?(<?[=!]|>).*\((?!\?)|\((?!\?).*\)([*+?]|\{[\d,]+\})\+",
    "a capture in a repetition": r"\((?!\?[:=!]).*\)[*+{]",
}


def answers(command: list[str], cases: list[Case], folder: pathlib.Path) -> list[str]:
    """Start the shell again after each case that ends it."""
    (folder / "cases.json").write_text(json.dumps(cases))
    lines: list[str] = []
    while len(lines) < len(cases):
        words = [*command, str(DRIVER), "--", str(folder / "cases.json"), str(len(lines))]
        try:
            output = subprocess.run(words, capture_output=True, timeout=SECONDS_FOR_A_BATCH).stdout
        except subprocess.TimeoutExpired as expired:
            output = expired.stdout or b""
        lines += output.decode("ascii", "replace").split("\n")[:-1]
        if len(lines) < len(cases):
            lines.append(NO_ANSWER)
    return lines


def cause_of(case: Case, ours: str, theirs: str) -> str:
    if NO_ANSWER in (ours, theirs):
        return f"{'avm2' if ours == NO_ANSWER else 'avmshell'} {NO_ANSWER}"
    if ours.startswith("throws"):
        return "avm2 throws"
    return next((name for name, sign in CAUSES.items() if re.search(sign, case.pattern, re.DOTALL)), UNEXPLAINED)


def describe(case: Case, ours: str, theirs: str) -> str:
    got, wanted = next(pair for pair in zip(ours.split("\t"), theirs.split("\t")) if pair[0] != pair[1])
    return f"  {ascii(tuple(case))}\n    avm2:     {got}\n    avmshell: {wanted}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("avm2")
    parser.add_argument("avmshell")
    parser.add_argument("--cases", type=int, default=20_000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--everyday", action="store_true", help="leave out PCRE's rarer syntax, and damaged patterns")
    parser.add_argument("--show", type=int, default=3, help="how many of the shortest cases to print for each cause")
    options = parser.parse_args()

    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_FOR_A_SHELL, MEMORY_FOR_A_SHELL))
    maker = Maker(options.seed, options.everyday)
    differences = collections.defaultdict(list)
    matching = 0
    with tempfile.TemporaryDirectory() as name:
        for done in range(0, options.cases, BATCH):
            cases = [maker.case() for _ in range(min(BATCH, options.cases - done))]
            all_ours = answers([options.avm2, "run", "--allow-dir", name], cases, pathlib.Path(name))
            all_theirs = answers(["stdbuf", "-oL", options.avmshell], cases, pathlib.Path(name))
            for case, ours, theirs in zip(cases, all_ours, all_theirs, strict=True):
                matching += re.search(r"\tsearch \d", theirs) is not None
                if ours != theirs:
                    differences[cause_of(case, ours, theirs)].append((case, ours, theirs))

    for cause, found in sorted(differences.items()):
        print(f"{cause}: {len(found)}")
        for difference in sorted(found, key=lambda difference: len(difference[0].pattern))[:options.show]:
            print(describe(*difference))
    print(f"{sum(map(len, differences.values()))} of {options.cases} cases differ; {matching} match in avmshell")
    return 0 if matching > 0 else 1  # Then avmshell has not run.


if __name__ == "__main__":
    sys.exit(main())
