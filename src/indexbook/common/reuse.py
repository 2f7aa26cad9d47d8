"""What a run may keep from the last one into the same folder.

Each loaded table and each built node has a key, a hash of all that shaped it. One whose key is unchanged is kept. The
record counts only while the warehouse is exactly as that run left it, so no result depends on an earlier run.
"""

import hashlib
import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from typing import Any

from indexbook.common.errors import IndexbookError
from indexbook.common.output_folder import OutputFolder


@dataclass
class Kept:
    # By input table: its key, and the notices that reading it gave.
    tables: dict[str, str] = field(default_factory=dict)
    notices: dict[str, list[list[Any]]] = field(default_factory=dict)
    # By node: the key of what it was built from, and the key that it passes on.
    nodes: dict[str, list[str]] = field(default_factory=dict)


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
