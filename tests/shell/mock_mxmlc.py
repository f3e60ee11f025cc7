#!/usr/bin/env python3
"""Stands in for mxmlc, so that the tests need no Java.

Its program prints the lines of the staged source that start with "//>", and the source path. A line "//! TEXT" is an
error. It counts its calls in the file "calls".
"""

import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from harness import printing


def main() -> int:
    with open("calls", "a") as calls:
        calls.write(".")
    configuration = Path(sys.argv[1].removeprefix("-load-config="))
    stage, main_file = configuration.parent, Path(sys.argv[-1])
    source = main_file.with_name("script.inc") if main_file.name.startswith("ScriptMain") else main_file
    lines = source.read_text(encoding="utf-8").split("\n")
    for number, line in enumerate(lines, 1):
        if line.startswith("//!"):
            print(f"{source}({number}): col: 5 Error:{line[3:]}\n\n{line}\n" * 2, file=sys.stderr)
            return 3

    folders = [Path(element.text or "") for element in ElementTree.parse(configuration).iterfind(".//source-path/*")]
    marked = [line[4:] for line in lines if line.startswith("//>")]
    layout = " ".join([str(main_file.relative_to(folders[0])), *map(os.path.relpath, folders[1:])])
    used = [main_file, *(neighbour for folder in folders[1:] for neighbour in folder.glob("*.as"))]
    (stage / "links.xml").write_text("".join(f'<script name="{path}"/>' for path in used))
    (stage / "program.abcs").write_text(printing(layout, *marked), encoding="utf-8")
    return subprocess.run([os.environ["AVM2"], "asm", stage / "program.abcs", "-o", stage / "program.swf"]).returncode


if __name__ == "__main__":
    sys.exit(main())
