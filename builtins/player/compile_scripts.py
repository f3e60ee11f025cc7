#!/usr/bin/env python3
"""Compiles each NAME.as below script/ into NAME.abc beside it, with Apache Royale, against avm2's native classes."""

import argparse
import os
import re
import subprocess
import sys
import tempfile
import zipfile
import zlib
from pathlib import Path
from xml.sax.saxutils import escape

SCRIPTS = Path(__file__).resolve().parent / "script"
DO_ABC = 82
CONFIGURATION = """<royale-config>
  <compiler>
    <source-path><path-element>{scripts}</path-element></source-path>
    <external-library-path><path-element>natives.swc</path-element></external-library-path>
    <debug>false</debug>
    <omit-trace-statements>false</omit-trace-statements>
  </compiler>
  <include-sources><path-element>{scripts}</path-element></include-sources>
  <swf-version>32</swf-version>
  <output>scripts.swc</output>
</royale-config>
"""


def name_of(path: Path) -> str:
    return path.relative_to(SCRIPTS).with_suffix("").as_posix()


def write_natives(avm2: Path, folder: Path) -> None:
    """Write the library's declarations without the scripts, whose sources must take their place."""
    subprocess.run([avm2, "declarations", "-o", folder / "all.swc"], check=True)
    scripted = {name_of(path) for path in SCRIPTS.rglob("*.a*")}
    with zipfile.ZipFile(folder / "all.swc") as everything, zipfile.ZipFile(folder / "natives.swc", "w") as natives:
        catalog = re.sub(r'<script name="([^"]*)".*?</script>', lambda entry: "" if entry[1] in scripted else entry[0],
                         everything.read("catalog.xml").decode(), flags=re.DOTALL)
        natives.writestr("catalog.xml", catalog)
        natives.writestr("library.swf", everything.read("library.swf"))


def blocks_of(swf: bytes) -> dict[str, bytes]:
    body = zlib.decompress(swf[8:]) if swf.startswith(b"C") else swf[8:]
    position = (5 + 4 * (body[0] >> 3) + 7) // 8 + 4  # Past the stage's bounds, the frame rate and the frame count.
    blocks = {}
    while position < len(body):
        code, length = divmod(int.from_bytes(body[position:position + 2], "little"), 64)
        position += 2
        if length == 63:
            length = int.from_bytes(body[position:position + 4], "little")
            position += 4
        if code == DO_ABC:
            name, abc = body[position + 4:position + length].split(b"\0", 1)
            blocks[name.decode()] = abc
        position += length
    return blocks


def compile_all(avm2: Path, mxmlc: Path) -> dict[Path, bytes]:
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        write_natives(avm2, folder)
        (folder / "config.xml").write_text(CONFIGURATION.format(scripts=escape(str(SCRIPTS))))
        short_run = {"LC_ALL": "C.UTF-8", "SETUP_SH_VMARGS": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"}
        done = subprocess.run([mxmlc.with_name("compc"), f"-load-config={folder}/config.xml", "-targets=SWF"],
                              env=os.environ | short_run, capture_output=True, text=True)
        if done.returncode != 0 or "Warning:" in done.stderr:
            sys.exit(done.stderr)
        with zipfile.ZipFile(folder / "scripts.swc") as library:
            blocks = blocks_of(library.read("library.swf"))
    return {source.with_suffix(".abc"): blocks[name_of(source)] for source in SCRIPTS.rglob("*.as")}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("avm2", type=Path, help="an executable that has the native classes of this checkout")
    parser.add_argument("mxmlc", type=Path, help="Royale's mxmlc, which has compc beside it")
    parser.add_argument("--check", action="store_true", help="change nothing, and fail if any ABC is out of date")
    options = parser.parse_args()

    compiled = compile_all(options.avm2, options.mxmlc)
    present = {path: path.read_bytes() for path in SCRIPTS.rglob("*.abc")}
    stale = sorted(path for path in compiled.keys() | present.keys() if compiled.get(path) != present.get(path))
    for path in stale:
        if options.check:
            print(f"{os.path.relpath(path)} is out of date; run ./dev scripts", file=sys.stderr)
        elif path in compiled:
            path.write_bytes(compiled[path])
        else:
            path.unlink()
    return 1 if options.check and stale else 0


if __name__ == "__main__":
    sys.exit(main())
