"""Workers join the parts of large marts into the files of a release, so that the driver need only move them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from indexbook.publishing.tables import DATABASE, attach_release
from indexbook.sharding import storage
from indexbook.sharding.workers import Resources

Task = Callable[[Resources], Path]


@dataclass(frozen=True)
class _ParquetFile:
    name: str
    parts: Sequence[Path]
    root: Path

    def __call__(self, resources: Resources) -> Path:
        file = storage.file_of(storage.new_folder(self.root), self.name)
        with resources.database() as db:
            storage.write(db, f"from {storage.read(self.parts)}", file)
        return file


@dataclass(frozen=True)
class _DatabaseFile:
    tables: Mapping[str, Sequence[Path]]
    root: Path

    def __call__(self, resources: Resources) -> Path:
        folder = storage.new_folder(self.root)
        with resources.widened().database() as db:
            attach_release(db, folder)
            for name, parts in self.tables.items():
                if not resources.cancelled.is_set():
                    db.execute(f"create table release.marts.{name} as from {storage.read(parts)}")
            db.execute("checkpoint release; detach release")
        return folder / DATABASE


def assembly_tasks(tables: Mapping[str, Sequence[Path]], root: Path) -> list[Task]:
    """The longest comes first."""
    files = [_ParquetFile(name, parts, root) for name, parts in tables.items()]
    return [_DatabaseFile(tables, root), *files] if tables else []
