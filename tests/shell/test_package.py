"""The manual page and the Bash completion, which are both made from the help texts."""

import gzip
import re
import subprocess

from harness import AVM2, EXAMPLES, ShellTest, printing

PACKAGE = EXAMPLES.parent / "shell" / "package"
COMPLETE = """
source "$1"
shift
COMP_WORDS=("$@")
COMP_CWORD=$(($# - 1))
current=${COMP_WORDS[-1]}
_avm2 "$1" "${current#=}" "${COMP_WORDS[-2]}"
echo "${COMPREPLY[@]}"
"""


class PackageTest(ShellTest):
    def commands(self) -> list[str]:
        names = re.findall(r"^  ([a-z]+) ", self.avm2("--help").stdout, re.MULTILINE)
        self.assertIn("verify", names)
        return names

    def options(self, command: str) -> list[str]:
        return re.findall(r"^  (?:-.,)?(--[^ \n]+)", self.avm2(command, "--help").stdout, re.MULTILINE)

    def complete(self, *words: str) -> list[str]:
        done = subprocess.run(["bash", "-c", COMPLETE, "bash", PACKAGE / "completion.bash", AVM2, *words],
                              cwd=self.folder, capture_output=True, text=True, check=True)
        self.assertEqual(done.stderr, "")
        return done.stdout.split()

    def test_the_manual_has_every_command_and_option(self) -> None:
        page = self.folder / "avm2.1.gz"
        subprocess.run(["cmake", f"-DAVM2={AVM2}", "-DVERSION=1", f"-DOUTPUT={page}", "-P", PACKAGE / "manual.cmake"],
                       check=True)
        text = gzip.decompress(page.read_bytes()).decode().replace("\\-", "-")
        sections = {section.split()[0]: section for section in text.split("\n.SS avm2 ")[1:]}
        self.assertEqual(list(sections), self.commands())
        for command, section in sections.items():
            described = re.findall(r"^\.TP\n\.B (?:-.,)?(--[^ \n]+).*\n\\&\S", section, re.MULTILINE)
            self.assertEqual(["--help", *described], self.options(command))

    def test_commands_and_options_complete(self) -> None:
        self.assertEqual(self.complete(""), [*self.commands(), "--help", "--version"])
        self.assertEqual(self.complete("ver"), ["verify"])
        for command in self.commands():
            self.assertEqual(self.complete(command, "--"), self.options(command))

    def test_values_complete(self) -> None:
        self.assertEqual(self.complete("run", "--engine", ""), ["typed", "untyped", "checked"])
        self.assertEqual(self.complete("verify", "--rules", "="), ["flash", "2008"])
        self.assertEqual(self.complete("verify", "--rules", "=", "2"), ["2008"])

    def test_file_names_are_left_to_bash(self) -> None:
        self.write("a.abcs", printing("--ran"))
        for words in (["run", "a"], ["verify", "--html", ""], ["run", "a.abcs", "--", "--"], ["a.abcs", "--"]):
            self.assertEqual(self.complete(*words), [])
