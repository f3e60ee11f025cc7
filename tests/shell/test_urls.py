"""URLLoader and URLStream, on files under --allow-dir."""

from pathlib import Path

from harness import ShellTest

FETCH = Path(__file__).resolve().parent / "urls/fetch.swf"
ARRIVAL = ["open", "progress", "httpStatus"]


class UrlTest(ShellTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("app/fetch.swf", FETCH.read_bytes())
        self.write("app/my data/a.txt", "hello")
        self.write("outside.txt", "secret")

    def fetch(self, url: str, way: str = "text", allowed: str = "app") -> list[str]:
        return self.avm2("run", "--allow-dir", allowed, "app/fetch.swf", "--", way, url).stdout.splitlines()

    def test_a_url_is_relative_to_the_program_or_absolute(self) -> None:
        absolute = (self.folder / "app/my data/a.txt").as_uri()
        for url in ("my data/a.txt", "./my%20data/a.txt?v=1#top", "../app/my data\\a.txt", absolute,
                    absolute.replace("file://", "FILE://localhost"), absolute.removeprefix("file://")):
            with self.subTest(url):
                self.assertEqual(self.fetch(url), [*ARRIVAL, "5,string,hello"])

    def test_a_program_outside_the_allowed_folder_also_finds_its_files(self) -> None:
        for url in ("my data/a.txt", "a.txt"):
            with self.subTest(url):
                self.assertEqual(self.fetch(url, allowed="app/my data")[-1], "5,string,hello")

    def test_what_cannot_be_read_gives_the_error_event(self) -> None:
        (self.folder / "app/link.txt").symlink_to("../outside.txt")
        base = self.folder.as_uri()
        for url, shown in (("none.txt?v=1", f"{base}/app/none.txt?v=1"), ("my data", f"{base}/app/my%20data"),
                           ("../outside.txt", f"{base}/outside.txt"), ("link.txt", f"{base}/app/link.txt"),
                           ("file://server.invalid/a.txt",) * 2, ("https://server.invalid/a.txt",) * 2):
            with self.subTest(url):
                self.assertEqual(self.fetch(url), ["httpStatus", f"Error #2032: Stream Error. URL: {shown}"])

    def test_nothing_is_read_without_allow_dir(self) -> None:
        self.assertIn("Error #2032", self.avm2("run", "app/fetch.swf", "--", "text", "my data/a.txt").stdout)

    def test_an_error_event_that_nothing_hears_fails_the_run(self) -> None:
        for way, name in (("unheard", "ioError"), ("unheard stream", "IOErrorEvent")):
            with self.subTest(way):
                done = self.avm2("run", "app/fetch.swf", "--", way, "none.txt", code=1)
                self.assertIn(f"Error #2044: Unhandled {name}:. text=Error #2032: Stream Error. URL: ", done.stderr)
                self.assertIn("--allow-dir", done.stderr)

    def test_text_follows_its_byte_order_mark(self) -> None:
        for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
            with self.subTest(encoding):
                size = self.write("app/marked.txt", "\ufeffa=€".encode(encoding)).stat().st_size
                self.assertEqual(self.fetch("marked.txt")[-1], f"{size},string,a=€")
                self.assertEqual(self.fetch("marked.txt", "variables")[-1], f"{size},object,a=%E2%82%AC")

    def test_bytes_can_be_read_whole_or_as_a_stream(self) -> None:
        self.assertEqual(self.fetch("my data/a.txt", "binary")[-1], "5,object,hello")
        self.assertEqual(self.fetch("my data/a.txt", "stream"), [*ARRIVAL, f"{0x6568},3,true"])

    def test_close_ends_the_events(self) -> None:
        self.assertEqual(self.fetch("my data/a.txt", "close"), ["open"])
