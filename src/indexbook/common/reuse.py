"""What a run may keep from the last one into the same folder.

Each loaded table and each built node has a key, a hash of all that shaped it. One whose key is unchanged is kept. Keys
are SHA-256 digests of JSON, which never writes two values alike. The record counts only while the warehouse is exactly
as that run left it, so no result depends on an earlier run.
"""

import hashlib
import json
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from typing import Any
from uuid import uuid4

from indexbook.common.database import Connection, scalar
from indexbook.common.errors import IndexbookError
from indexbook.common.output_folder import OutputFolder

# A larger table would take longer to compare than it is likely to save.
MOST_COMPARED_ROWS = 20_000
# A record of another format is passed over, which costs one whole build.
RECORD_FORMAT = 2


@dataclass
class Kept:
    # By input table: its key, and the notices that reading it gave.
    tables: dict[str, str] = field(default_factory=dict)
    notices: dict[str, list[list[Any]]] = field(default_factory=dict)
    # By node: the key of what it was built from, the key that it passes on, its table if that is compared, and the
    # digest of that table's rows if it has been taken.
    nodes: dict[str, list[str]] = field(default_factory=dict)

    def keep_only(self, nodes: Collection[str]) -> None:
        self.nodes = {node: keys for node, keys in self.nodes.items() if node in nodes}

    def made_from(self, definition: object, parents: Sequence[str]) -> str:
        """A node's key, once its parents have been dealt with. A parent with no key is taken as changed."""
        sources = {parent: self.tables.get(parent.rpartition(".")[2]) for parent in parents if parent[:7] == "source."}
        keys = [self.nodes[parent][1] if parent in self.nodes else sources.get(parent) for parent in parents]
        return key_of(definition, [key or uuid4().hex for key in keys])

    def is_current(self, node: str, made_from: str) -> bool:
        return node in self.nodes and self.nodes[node][0] == made_from

    def rebuild(self, node: str, made_from: str, build: Callable[[], int], db: Connection, compared: str | None) -> int:
        """Gives what `build` does, the rows that break a check. A node is forgotten until it has been built with none.

        A `compared` table that comes out with the rows that it had passes on the key that it did, so all that follows
        is kept. A first build has nothing to compare with, and is spared the digests.
        """
        _, passed_on, relation, before = self.nodes.pop(node, ["", "", "", ""])
        before = (before or _digest_of_rows(db, relation)) if compared == relation else ""
        if not (broken_rows := build()):
            after = _digest_of_rows(db, relation) if before else ""
            self.nodes[node] = [made_from, passed_on if after and after == before else made_from, compared or "", after]
        return broken_rows


def _digest_of_rows(db: Connection, relation: str) -> str:
    """Empty for a table that is too large to compare."""
    if scalar(db, f"select count(*) from {relation}") > MOST_COMPARED_ROWS:
        return ""
    texts = f"select cast(to_json(own) as varchar) as text from {relation} as own"
    rows = scalar(db, f"select sha256(string_agg(text, chr(10) order by text)) from ({texts})")
    return key_of(db.execute(f"describe {relation}").fetchall(), rows)


def key_of(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True, default=str).encode()).hexdigest()


def _seal(record: object, out: OutputFolder) -> str:
    files = [out.warehouse, out.warehouse.with_name(f"{out.warehouse.name}.wal")]
    stats = [file.stat() for file in files if file.exists()]
    return key_of(RECORD_FORMAT, record, [(s.st_size, s.st_mtime_ns, s.st_ctime_ns, s.st_ino) for s in stats])


@contextmanager
def kept_in(out: OutputFolder) -> Iterator[Kept]:
    """The caller holds the folder's lock, and keeps the record true as it changes the warehouse."""
    file, kept = out.work / "kept.json", Kept()
    with suppress(OSError, ValueError, TypeError):
        seal, record = json.loads(file.read_bytes())
        kept = Kept(**record) if seal == _seal(record, out) else kept
    file.unlink(missing_ok=True)

    def save() -> None:
        with suppress(OSError):
            file.write_text(json.dumps([_seal(asdict(kept), out), asdict(kept)]), encoding="utf-8")

    try:
        yield kept
    except IndexbookError:
        save()
        raise
    save()
