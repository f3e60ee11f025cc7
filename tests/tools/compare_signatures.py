#!/usr/bin/env python3
"""Compares the signatures that avm2 declares with those of Adobe's libraries, and prints each difference.

An override must repeat its base's signature, and `describeType` shows it. Only the classes that both sides have are
compared, and of those only the members that a program can name. Where the libraries disagree, any will do.
"""

import argparse
import pathlib
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator

Members = dict[str, str]  # From a kind and a name, such as "static get length", to the rest of the declaration.

SET = re.compile(r"(%\d+) = \[(.*)\]")
CLASS = re.compile(r"((?:final |dynamic )*)(class|interface) (\S+) #\d+(?: extends (\S+))?(?: implements (.*))? \{")
METHOD = re.compile(r"((?:static |final |override )*)(function|get|set|constructor) ?(\S*) #\d+ \((.*?)\)"
                    r"(?:: (\S+))?((?: [a-z_]+)*?)(?: name \".*\")?(?: \{)?")
SLOT = re.compile(r"(static )?(var|const) (\S+): (\S+)(?: = (.*))?")
VERSION_MARK = re.compile("[\ue000-\uf8ff]")
HIDDEN = ("private(", "internal(")
VECTORS = {suffix: f"__AS3__.vec::Vector.<{element}>"
           for suffix, element in (("int", "int"), ("uint", "uint"), ("double", "Number"), ("object", "*"))}
ITSELF = "(class)"
GLOBALS = "(globals)"


def disassembly(avm2: str, path: pathlib.Path) -> Iterator[tuple[int, str]]:
    """Each line with its indentation. A name is spelled in one way, whatever kind of constant holds it."""
    sets: dict[str, str] = {}
    for line in subprocess.run([avm2, "disasm", path], check=True, capture_output=True, text=True).stdout.splitlines():
        line = VERSION_MARK.sub("", line)
        if match := SET.fullmatch(line):
            sets[match[1]] = match[2] if ", " not in match[2] else "public"
            continue
        text = re.sub(r"%\d+(?=::)", lambda use: sets[use[0]], line.strip())
        text = re.sub(r'package\("(.*?)"\)', r"\1", text).replace("public::", "")
        text = re.sub(r'internal\("__AS3__.vec"\)::Vector\$(\w+)', lambda use: VECTORS[use[1]], text)
        text = re.sub(r"(?<![\w)])::", "", text).replace('namespace("http://adobe.com/AS3/2006/builtin")', "AS3")
        yield len(line) - len(line.lstrip()), re.sub(r"^(detached |id \d+ )", "", text)


def plain_value(text: str) -> str:
    """One number may stand in the pool of ints, of uints or of doubles."""
    try:
        return repr(float(re.sub(r"^\w+\((.*)\)$", r"\1", text).removesuffix("u")))
    except ValueError:
        return text


def describe_method(match: re.Match[str]) -> tuple[str, str]:
    attributes, kind, name, parameters, result, flags = match.groups()
    is_static = "static" in attributes
    parts = []
    for parameter in filter(None, parameters.split(", ")):
        type_name, _, default = re.sub(r"^[\w$]+: ", "", parameter).partition(" = ")
        if (type_name, default) == ("Number", "undefined"):
            default = "nan"
        parts.append("..." if type_name.startswith("...") else type_name + (default and f" = {plain_value(default)}"))
    if "..." not in parts and re.search("ignore_rest|arguments", flags):
        parts.append("...")
    final = " final" if "final" in attributes and not is_static else ""
    key = f"{'static ' if is_static else ''}{kind} {name}".strip()
    return key, f"({', '.join(parts)}){'' if kind == 'constructor' else ': ' + (result or '*')}{final}"


def describe_class(match: re.Match[str]) -> str:
    attributes, kind, _, base, interfaces = match.groups()
    names = sorted(name.split("::")[-1] for name in (interfaces or "").split(", "))
    return f"{attributes}{kind} extends {base} implements {' '.join(names) or 'nothing'}"


def read_library(avm2: str, path: pathlib.Path) -> dict[str, Members]:
    library: dict[str, Members] = {GLOBALS: {}}
    members, member_indent = library[GLOBALS], 2
    for indent, text in disassembly(avm2, path):
        if text and indent < member_indent:
            members, member_indent = library[GLOBALS], 2
        if match := CLASS.fullmatch(text):
            members = library[match[3]] = {ITSELF: describe_class(match)}
            member_indent = indent + 2
        elif indent != member_indent:
            continue
        elif (match := METHOD.fullmatch(text)) and not match[3].startswith(HIDDEN):
            members.update([describe_method(match)])
        elif (match := SLOT.fullmatch(text)) and not match[3].startswith(HIDDEN):
            members[f"{match[1] or ''}{match[2]} {match[3]}"] = match[4]
    return library


def inherited(library: dict[str, Members], name: str, key: str) -> str | None:
    """An override that one side alone has makes no difference."""
    while name in library and key not in library[name]:
        if name == GLOBALS or key.startswith(("static", "constructor")):
            return None
        name = library[name][ITSELF].split(" extends ")[1].split()[0]
    return library[name][key] if name in library else None


def differences(ours: dict[str, Members], peers: list[dict[str, Members]]) -> Iterator[str]:
    for name in sorted(ours):
        owners = [peer for peer in peers if name in peer]
        keys = {key for peer in owners for key in peer[name]}
        for key in sorted(keys & ours[name].keys() if name == GLOBALS else keys | ours[name].keys()):
            our, theirs = inherited(ours, name, key), [inherited(peer, name, key) for peer in owners]
            if theirs and our not in theirs:
                yield f"{name} {key}: avm2 has {our or 'none'}, Adobe {next(filter(None, theirs), 'none')}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("avm2")
    parser.add_argument("libraries", nargs="+", type=pathlib.Path, help="avmplus's ABC files, or a playerglobal.swc")
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        declarations = pathlib.Path(folder, "avm2.swc")
        subprocess.run([options.avm2, "declarations", "-o", declarations], check=True)
        ours = read_library(options.avm2, declarations)
    peers = [read_library(options.avm2, path) for path in options.libraries]

    found = list(differences(ours, peers))
    compared = sum(name != GLOBALS and any(name in peer for peer in peers) for name in ours)
    print(*found, f"{compared} classes compared, {len(found)} differences", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
