"""Any text file, packed or not and in any encoding, as a UTF-8 file whose lines have been counted."""

import codecs
import gzip
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from io import BufferedIOBase
from pathlib import Path
from typing import IO

from indexbook.common.errors import UnreadableFile
from indexbook.reading import limits
from indexbook.reading.session import Reading

GZIP_MAGIC = b"\x1f\x8b"
ZIP_MAGIC = b"PK\x03\x04"
STARTS_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
# No longer than the line limit, so that an overlong line always spans chunks.
CHUNK = limits.LINE_BYTES
# These encodings keep the mark as a character, so a file that is edited keeps it too.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
ENCODING_ADVICE = "Save it as UTF-8, or name its encoding with --encoding (cp1250, cp1251, cp932, gbk, ...)"


@dataclass(frozen=True)
class TextFile:
    path: Path
    lines: int
    # That of the file that it was read from.
    encoding: str


def _open(path: Path, label: str) -> IO[bytes] | BufferedIOBase:
    with path.open("rb") as file:
        magic = file.read(4)
    if magic.startswith(GZIP_MAGIC):
        return gzip.open(path)
    if magic == ZIP_MAGIC:
        with zipfile.ZipFile(path) as archive:
            if len(archive.namelist()) != 1:
                raise UnreadableFile(label, "is a zip archive that does not hold exactly one file. Unpack it")
            return archive.open(archive.namelist()[0])
    return path.open("rb")


def _chunks(path: Path, label: str) -> Iterator[bytes]:
    packed, unpacked = path.stat().st_size, 0
    try:
        with _open(path, label) as file:
            while chunk := file.read(CHUNK):
                unpacked += len(chunk)
                limits.check_unpacked_size(label, packed, unpacked)
                yield chunk
    except (gzip.BadGzipFile, zipfile.BadZipFile, EOFError, zlib.error, RuntimeError, UnicodeError) as error:
        raise UnreadableFile(label, f"is damaged or cut short: {error}") from None


def _marked_encoding(head: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if head.startswith(mark):
            return encoding
    # UTF-16 with no mark: every other byte of a header is 0.
    even, odd = head[0:64:2].count(0), head[1:64:2].count(0)
    if max(even, odd) >= 4 and min(even, odd) == 0:
        return "utf-16-be" if even else "utf-16-le"
    return None


def _decoded(path: Path, label: str, encoding: str) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding)()
    for chunk in _chunks(path, label):
        yield decoder.decode(chunk)
    yield decoder.decode(b"", final=True)


def _count_lines(path: Path, label: str, encoding: str, copy: IO[str] | None) -> int:
    lines, open_line = 0, 0
    try:
        for text in _decoded(path, label, encoding):
            if "\0" in text:
                line = lines + text.count("\n", 0, text.index("\0")) + 1
                raise UnreadableFile(label, "holds a zero byte, so it is damaged or not a text file", line)
            breaks = [at for at in (text.find("\n"), text.find("\r")) if at >= 0]
            if open_line + min(breaks, default=len(text)) > limits.LINE_BYTES:
                cause = f"the line is longer than the limit of {limits.LINE_BYTES // limits.MIB} MiB"
                raise UnreadableFile(label, cause, lines + 1)
            last_break = max(text.rfind("\n"), text.rfind("\r"))
            open_line = len(text) - last_break - 1 if breaks else open_line + len(text)
            lines += text.count("\n")
            if copy:
                copy.write(text)
    except UnicodeDecodeError as error:
        line = lines + error.object[: error.start].count(b"\n") + 1
        raise _NotInEncoding(label, f"is not valid {encoding}. {ENCODING_ADVICE}", line) from None
    except UnicodeError:
        raise _NotInEncoding(label, f"is not valid {encoding}. {ENCODING_ADVICE}") from None
    return lines + (open_line > 0)


class _NotInEncoding(UnreadableFile):
    pass


def _could_be_western(path: Path, label: str) -> bool:
    """Western text has an accent here and there. Whole words of high bytes, or some UTF-8, mean something else."""
    foreign = re.compile(rb"[\x80-\xff]{4}|[\xc2\xc3][\x80-\x9f\xa1-\xbf]|\xe2\x80[\x80-\xbf]")
    return not any(foreign.search(chunk) for chunk in _chunks(path, label))


def _as_utf8(reading: Reading, path: Path, label: str, encoding: str, is_packed: bool) -> TextFile:
    if encoding.startswith("utf-8") and not is_packed:
        return TextFile(path, _count_lines(path, label, encoding, None), encoding)
    copy = reading.scratch / "unpacked.txt"
    with copy.open("w", encoding="utf-8", newline="") as file:
        return TextFile(copy, _count_lines(path, label, encoding, file), encoding)


def open_text(reading: Reading, path: Path, label: str) -> TextFile:
    with path.open("rb") as file:
        is_packed = file.read(4).startswith((GZIP_MAGIC, ZIP_MAGIC))
    marked = _marked_encoding(next(_chunks(path, label), b""))
    try:
        return _as_utf8(reading, path, label, marked or "utf-8", is_packed)
    except _NotInEncoding:
        if marked or not (reading.options.encoding or _could_be_western(path, label)):
            raise
    if not reading.options.encoding:
        message = f"{label} is not UTF-8, and is read as Windows-1252. If names look wrong, give --encoding."
        reading.note("encoding_assumed", None, message)
    return _as_utf8(reading, path, label, reading.options.encoding or "cp1252", is_packed)
