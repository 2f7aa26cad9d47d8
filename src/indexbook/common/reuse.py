"""What a run may keep from the last one into the same folder.

Each loaded table and each built node has a key, a hash of all that shaped it. One whose key is unchanged is kept. Keys
are SHA-256 digests of JSON, which never writes two values alike. The record counts only while the warehouse is exactly
as that run left it, so no result depends on an earlier run.
"""

import hashlib
import json
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from typing import Any
from uuid import uuid4

from indexbook.common.database import Connection, scalar
from indexbook.common.errors import IndexbookError
from indexbook.common.output_folder import OutputFolder

# A larger table would take longer to compare than it is likely to save.
MOST_COMPARED_ROWS = 20_000


@dataclass
class Kept:
    # By input table: its key, and the notices that reading it gave.
    tables: dict[str, str] = field(default_factory=dict)
    notices: dict[str, list[list[Any]]] = field(default_factory=dict)
    # By node: the key of what it was built from, and the key that it passes on.
    nodes: dict[str, list[str]] = field(default_factory=dict)

    def keep_only(self, nodes: Collection[str]) -> None:
        self.nodes = {node: keys for node, keys in self.nodes.items() if node in nodes}

    def made_from(self, definition: object, parents: Sequence[str]) -> str:
        """A node's key, once its parents have been dealt with. A parent with no key is taken as changed."""
        sources = {parent: self.tables.get(parent.rpartition(".")[2]) for parent in parents if parent[:7] == "source."}
        keys = [self.nodes[parent][1] if parent in self.nodes else sources.get(parent) for parent in parents]
        return key_of(definition, [key or uuid4().hex for key in keys])

    def is_current(self, node: str, made_from: str) -> bool:
        """A node that is not current is forgotten, until it has been built again."""
        if node in self.nodes and self.nodes[node][0] != made_from:
            del self.nodes[node]
        return node in self.nodes

    def note_built(self, node: str, made_from: str, db: Connection, compared: str | None) -> None:
        """A `compared` table passes on a key of its rows. If they are as they were, all that follows is kept."""
        passed_on = made_from
        if compared and scalar(db, f"select count(*) from {compared}") <= MOST_COMPARED_ROWS:
            texts = f"select cast(to_json(own) as varchar) as text from {compared} as own"
            rows = scalar(db, f"select sha256(string_agg(text, chr(10) order by text)) from ({texts})")
            passed_on = key_of(db.execute(f"describe {compared}").fetchall(), rows)
        self.nodes[node] = [made_from, passed_on]


def key_of(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True, default=str).encode()).hexdigest()


def _stamp(out: OutputFolder) -> object:
    files = [out.warehouse, out.warehouse.with_name(f"{out.warehouse.name}.wal")]
    stats = [file.stat() for file in files if file.exists()]
    return [(stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns, stat.st_ino) for stat in stats]


@contextmanager
def kept_in(out: OutputFolder) -> Iterator[Kept]:
    """The caller holds the folder's lock, and keeps the record true as it changes the warehouse."""
    file, kept = out.work / "kept.json", Kept()
    with suppress(OSError, ValueError, TypeError):
        seal, record = json.loads(file.read_bytes())
        kept = Kept(**record) if seal == key_of(record, _stamp(out)) else kept
    file.unlink(missing_ok=True)

    def save() -> None:
        with suppress(OSError):
            file.write_text(json.dumps([key_of(asdict(kept), _stamp(out)), asdict(kept)]), encoding="utf-8")

    try:
        yield kept
    except IndexbookError:
        save()
        raise
    save()
