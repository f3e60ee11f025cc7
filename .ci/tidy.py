"""Runs clang-tidy on several source files per translation unit.

Most of clang-tidy's time goes into the standard headers, so a batch costs little more than one file. Files whose local
names clash cannot share a unit; the compiler finds those, and they move to a batch of their own.
"""

import collections
import dataclasses
import json
import os
import re
import shlex
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

BATCH_SIZE = 24
CONFIGURATION = Path(__file__).resolve().parent.parent / ".clang-tidy"
FINDING = re.compile(r"^(\S.*?):(\d+:\d+: (?:warning|error): .*)$", re.MULTILINE)


@dataclasses.dataclass(frozen=True)
class Batch:
    flags: tuple[str, ...]
    sources: list[Path]


def flags_of(command: str) -> tuple[str, ...]:
    words = shlex.split(command)
    return (*words[1:words.index("-o")], "-w")


def make_batches(build: Path, wanted: set[Path]) -> list[Batch]:
    by_flags = collections.defaultdict(set)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        if (source := Path(entry["file"]).resolve()) in wanted:
            by_flags[flags_of(entry["command"])].add(source)
    if unbuilt := wanted.difference(*by_flags.values()):
        raise SystemExit("no target builds " + ", ".join(map(str, sorted(unbuilt))))
    batches = []
    for flags, sources in by_flags.items():
        count = -(-len(sources) // BATCH_SIZE)
        batches += [Batch(flags, sorted(sources)[start::count]) for start in range(count)]
    return sorted(batches, key=lambda batch: -len(batch.sources))


def run_on_unit(batch: Batch, before: list[str], after: list[str]) -> subprocess.CompletedProcess[str]:
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        unit.writelines(f'#include "{source}"\n' for source in batch.sources)
        unit.flush()
        command = [*before, unit.name, *after, *batch.flags]
        return subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace")


def clashing_sources(batch: Batch) -> list[Path]:
    if len(batch.sources) == 1:
        return []
    compiled = run_on_unit(batch, ["clang++"], ["-fsyntax-only", "-ferror-limit=0"])
    if compiled.returncode == 0:
        return []
    blamed = {Path(path) for path, _ in FINDING.findall(compiled.stdout)}
    clashing = [source for source in batch.sources[1:] if source in blamed]
    return clashing or batch.sources[len(batch.sources) // 2:]


def tidy(batch: Batch) -> set[str]:
    if clashing := clashing_sources(batch):
        others = [source for source in batch.sources if source not in clashing]
        return tidy(Batch(batch.flags, others)) | tidy(Batch(batch.flags, clashing))
    done = run_on_unit(batch, ["clang-tidy", "--quiet", f"--config-file={CONFIGURATION}"], ["--"])
    found = {f"{os.path.relpath(Path(path).resolve())}:{rest}" for path, rest in FINDING.findall(done.stdout)}
    return found or ({f"clang-tidy failed:\n{done.stdout}"} if done.returncode != 0 else set())


def findings(build: Path, sources: list[Path]) -> list[str]:
    """Return each finding once, as FILE:LINE:COLUMN: MESSAGE."""
    batches = make_batches(build, {source.resolve() for source in sources})
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return sorted({finding for found in pool.map(tidy, batches) for finding in found})
