"""Puts SWFs together from tags, and makes the images that they may hold."""

import struct
import zlib
from pathlib import Path

MOVIES = Path(__file__).resolve().parent / "movies"
DO_ABC = 82


def tag(code: int, content: bytes = b"") -> bytes:
    return struct.pack("<HI", code << 6 | 63, len(content)) + content


SHOW_FRAME = tag(1)
PLACE_OBJECT = tag(26, b"\2\1\0\1\0")


def character(code: int, number: int, content: bytes) -> bytes:
    return tag(code, struct.pack("<H", number) + content)


def binary_data(number: int, data: bytes) -> bytes:
    return character(87, number, bytes(4) + data)


def symbols(**numbers: int) -> bytes:
    entries = b"".join(struct.pack("<H", number) + name.encode() + b"\0" for name, number in numbers.items())
    return tag(76, struct.pack("<H", len(numbers)) + entries)


def block(abc: bytes, lazy: bool = False) -> bytes:
    return tag(DO_ABC, struct.pack("<I", lazy) + b"\0" + abc)


def cast() -> bytes:
    """The code of the classes in movies/."""
    file = (MOVIES / "Cast.swf").read_bytes()
    body = zlib.decompress(file[8:]) if file.startswith(b"C") else file[8:]
    position = (5 + 4 * (body[0] >> 3) + 7) // 8 + 4
    blocks = b""
    while position < len(body):
        code, length = divmod(struct.unpack_from("<H", body, position)[0], 64)
        position += 2
        if length == 63:
            length, position = struct.unpack_from("<I", body, position)[0], position + 4
        if code == DO_ABC:
            blocks += tag(code, body[position:position + length])
        position += length
    return blocks


def swf(*tags: bytes, size: tuple[int, int] = (0, 0), rate: int = 10, version: int = 32) -> bytes:
    """The last ShowFrame is added."""
    bounds = int("10000" + "".join(f"{20 * edge:016b}" for edge in (0, size[0], 0, size[1])) + "000", 2)
    timeline = tag(69, b"\x08\0\0\0") + b"".join(tags) + SHOW_FRAME
    body = bounds.to_bytes(9, "big") + struct.pack("<HH", rate << 8, timeline.count(SHOW_FRAME)) + timeline + tag(0)
    return b"FWS" + struct.pack("<BI", version, 8 + len(body)) + body


def png(width: int, height: int, rgba_rows: list[bytes]) -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 6, 0, 0, 0)) +
            chunk(b"IDAT", zlib.compress(b"".join(b"\0" + row for row in rgba_rows))) + chunk(b"IEND", b""))


def segment(marker: int, data: bytes) -> bytes:
    return struct.pack(">BBH", 0xFF, marker, len(data) + 2) + data


# Each Huffman table has the one code "0", so the image is one block without any coefficient: a grey of 0x80.
JPEG_TABLES = segment(0xDB, b"\0" + b"\1" * 64) + segment(0xC4, b"\0\1" + bytes(16) + b"\x10\1" + bytes(16))
JPEG_IMAGE = segment(0xC0, b"\x08\0\1\0\2\1\1\x11\0") + segment(0xDA, b"\1\1\0\0\x3f\0") + b"\x3f"


def jpeg(*parts: bytes) -> bytes:
    return b"\xff\xd8" + b"".join(parts) + b"\xff\xd9"


# Two pixels: the transparent colour, and blue. The codes, of three bits each, are clear, 0, 1 and end.
GIF = (b"GIF89a\2\0\1\0\x80\0\0" + b"\xff\0\0\0\0\xff" + b"\x21\xf9\4\1\0\0\0\0" + b"\x2c\0\0\0\0\2\0\1\0\0" +
       b"\2\2\x44\x0a\0\x3b")
