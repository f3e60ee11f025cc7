#!/usr/bin/env python3
"""Checks the format of the project's files and runs each language's linter. Any finding is a failure."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

import tidy

ROOT = Path(__file__).resolve().parent.parent


def files_below(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    is_generated = (path / "CMakeCache.txt").exists() or path.name in (".git", ".cache", "__pycache__")
    return [] if is_generated else [file for entry in sorted(path.iterdir()) for file in files_below(entry)]


def is_script(path: Path, suffixes: tuple[str, ...], interpreter: bytes) -> bool:
    if path.suffix:
        return path.suffix in suffixes
    with path.open("rb") as file:
        first_line = file.readline()
    return first_line.startswith(b"#!") and interpreter in first_line


def passes(command: list[str], files: list[Path]) -> bool:
    if not files:
        return True
    print(f"{command[0]}: {len(files)} files", flush=True)
    return subprocess.run([*command, *map(os.path.relpath, files)]).returncode == 0


def passes_tidy(build: Path, sources: list[Path]) -> bool:
    print(f"clang-tidy: {len(sources)} files", flush=True)
    found = tidy.findings(build, sources)
    for finding in found:
        print(finding)
    return not found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="a folder that CMake has configured for Clang")
    parser.add_argument("paths", nargs="*", type=Path, default=[ROOT], help="files and folders (default: all)")
    options = parser.parse_args()

    files = [file for path in options.paths for file in files_below(path)]
    sources = [file for file in files if file.suffix == ".cpp"]
    python = [file for file in files if is_script(file, (".py",), b"python")]
    shell = [file for file in files if is_script(file, (".sh", ".bash"), b"sh")]
    mypy = ["mypy", "--strict", "--scripts-are-modules", "--no-error-summary", f"--cache-dir={options.build}/mypy"]
    javascript = [file for file in files if file.suffix == ".js"]
    tsc = ["tsc", "--allowJs", "--checkJs", "--noEmit", "--strict", "--target", "es2020", "--moduleResolution", "node"]
    results = [
        passes(["clang-format", "--dry-run", "--Werror"], sources + [file for file in files if file.suffix == ".h"]),
        passes(["shellcheck", "--external-sources"], shell),
        passes(["flake8", "--max-line-length=120"], python),
        passes(mypy, python),
        passes(["eslint", "--format", "unix"], javascript),
        passes(tsc, javascript),
        passes_tidy(options.build, sources),
    ]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
