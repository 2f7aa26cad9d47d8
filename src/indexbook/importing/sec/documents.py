"""JSON documents, loose, in folders or in bulk zips. They are told apart by content, and read one at a time."""

import json
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any

from indexbook.common.errors import UnreadableFile, first_line
from indexbook.importing.job import Import, files_in
from indexbook.reading import limits
from indexbook.reading.files import check_file
from indexbook.reading.text import ZIP_MAGIC

LARGEST_DOCUMENT = 128 * limits.MIB
HEAD_BYTES = 4096
NAMED_BY_CIK = re.compile(r"CIK(\d{10})(-submissions-\d+)?\.json$")
KINDS = {
    "facts": re.compile(r'"(facts|entityName)"\s*:'),
    "submissions": re.compile(r'"(sic|entityType|filings|tickers)"\s*:'),
    "tickers": re.compile(r'"cik_str"\s*:|"fields"\s*:\s*\[\s*"cik"'),
    "nothing of use": re.compile(r'"accessionNumber"\s*:|^\W*\{\s*\}\s*$'),
}
UNWANTED = (
    "Files of companies that are not wanted, left out\n"
    "--all takes them. Those that have been delisted have no ticker, and a history without them looks too good."
)
Entry = Path | tuple[zipfile.ZipFile, zipfile.ZipInfo]


class Documents(ExitStack):
    def __init__(self, job: Import, files: Sequence[Path]) -> None:
        super().__init__()
        self.job, self.paths = job, files_in(files, (".json", ".zip"))
        self.archives: dict[Path, zipfile.ZipFile] = {}

    def _entries(self) -> Iterator[tuple[str, Entry]]:
        for path in self.paths:
            if check_file(path, path.name) != ZIP_MAGIC:
                yield path.name, path
                continue
            if path not in self.archives:
                with self.understood(path.name):
                    self.archives[path] = self.enter_context(zipfile.ZipFile(path))
            for member in self.archives[path].infolist():
                if member.filename.lower().endswith(".json") and not re.search(r"(^|/)[._]", member.filename):
                    yield f"{path.name}/{member.filename}", (self.archives[path], member)

    def read(self, kinds: Sequence[str], wanted: Callable[[int], bool]) -> Iterator[tuple[str, str, Any]]:
        """Kind, name and content. The list of tickers comes first, so that unwanted companies are never opened."""
        total = sum(1 for _ in self._entries())
        if not total:
            raise UnreadableFile(self.paths[0].name, "holds no JSON files")
        for by_cik in (False, True):
            for name, entry in self._entries():
                if bool(named := NAMED_BY_CIK.search(name)) != by_cik:
                    continue
                self.job.progress(name.rpartition("/")[2], 2 * total)
                if named and (named[2] or not wanted(int(named[1]))):
                    if "facts" in kinds and not named[2]:
                        self.job.report.count(UNWANTED, named[0])
                    continue
                with self.understood(name), _open(entry) as file:
                    head = file.read(HEAD_BYTES)
                    if (kind := _kind(name, head)) not in kinds:
                        continue
                    if len(text := head + file.read(LARGEST_DOCUMENT)) > LARGEST_DOCUMENT:
                        raise UnreadableFile(name, f"is larger than the limit of {LARGEST_DOCUMENT // limits.MIB} MiB")
                    content = json.loads(text)
                yield kind, name, content

    @contextmanager
    def understood(self, name: str) -> Iterator[None]:
        try:
            yield
        except json.JSONDecodeError as error:
            raise UnreadableFile(name, f"is damaged or cut short: {error.msg}", error.lineno) from None
        except (zipfile.BadZipFile, zlib.error, EOFError, UnicodeError, RuntimeError) as error:
            raise UnreadableFile(name, f"is damaged or cut short: {first_line(error)}") from None
        except (KeyError, TypeError, ValueError, AttributeError, OverflowError) as error:
            cause = f"lacks {error}" if isinstance(error, KeyError) else f"has an odd value: {first_line(error)}"
            raise UnreadableFile(name, f"is not laid out as the SEC's files are. It {cause}") from None


def _open(entry: Entry) -> IO[bytes]:
    return entry.open("rb") if isinstance(entry, Path) else entry[0].open(entry[1])


def _kind(name: str, head: bytes) -> str:
    text = head.decode(json.detect_encoding(head), errors="ignore")
    if kind := next((kind for kind, sign in KINDS.items() if sign.search(text)), None):
        return kind
    page = " It is a web page, which the SEC sends to a client that gives no User-Agent" if "<html" in text else ""
    raise UnreadableFile(name, f"is not a companyfacts, submissions or company_tickers file.{page}".rstrip("."))
