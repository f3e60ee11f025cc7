"""Damaged examples end in a result or a clear error under `verify`. AVM2_BYTE_CHANGES says how many to try."""

import itertools
import json
import os
import random
import re
import subprocess
from collections.abc import Iterator

from harness import AVM2, EXAMPLES, ShellTest

BYTE_CHANGES = int(os.environ.get("AVM2_BYTE_CHANGES", "2000"))
FILES_PER_RUN = 1000
EXIT_CODES = {"ok": 0, "rejected": 1, "will-not-load": 1, "unreadable": 2}


class DamagedFiles(ShellTest):
    def originals(self) -> list[bytes]:
        """The example programs as they are, and the compiled ones as ABC and as a SWC too."""
        paths = sorted(EXAMPLES.glob("*.swf")) + sorted(EXAMPLES.glob("*.abcs"))
        for swf, container in itertools.product(sorted(EXAMPLES.glob("*.swf")), (".abc", ".swc")):
            paths.append(self.folder / (swf.stem + container))
            code = re.sub(r"(?m)^(swf_version|document_class|block) .*", "", self.avm2("disasm", swf).stdout)
            self.avm2("asm", self.write("code.abcs", code), "-o", paths[-1])
        return [path.read_bytes() for path in paths]

    def statuses_of(self, contents: list[bytes]) -> list[str]:
        names = [self.write(str(index), content).name for index, content in enumerate(contents)]
        done = subprocess.run([AVM2, "verify", "--format", "json", *names], cwd=self.folder, capture_output=True,
                              timeout=300)
        reports = [json.loads(line) for line in done.stdout.splitlines()]
        self.assertEqual([report["file"] for report in reports], names, done.stderr[-2000:])
        self.assertEqual(done.returncode, max(EXIT_CODES[report["status"]] for report in reports))
        for report, content in zip(reports, contents):
            causes = [report.get("error"), *(finding["message"] for finding in report["findings"])]
            self.assertTrue(report["status"] == "ok" or any(causes), content)
        return [report["status"] for report in reports]

    def check(self, contents: Iterator[bytes]) -> None:
        statuses: list[str] = []
        while batch := list(itertools.islice(contents, FILES_PER_RUN)):
            statuses += self.statuses_of(batch)
        print(self.id(), {status: statuses.count(status) for status in EXIT_CODES})
        self.assertLessEqual({"ok", "will-not-load", "unreadable"}, set(statuses))

    def test_every_prefix(self) -> None:
        self.check(original[:length] for original in self.originals() for length in range(len(original) + 1))

    def test_changed_bytes(self) -> None:
        originals = self.originals()

        def changed(seed: int) -> bytes:
            chance = random.Random(seed)
            content = bytearray(originals[seed % len(originals)])
            content[chance.randrange(len(content))] ^= chance.randrange(1, 256)
            return bytes(content)

        self.check(map(changed, range(BYTE_CHANGES)))
