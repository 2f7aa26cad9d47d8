"""The layout of an output folder, and the lock that keeps two runs out of it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout

from indexbook.common.errors import Refusal


def _number(release: Path) -> int:
    return int(release.name)


@dataclass(frozen=True)
class OutputFolder:
    root: Path

    @property
    def warehouse(self) -> Path:
        return self.root / "warehouse.duckdb"

    @property
    def releases(self) -> Path:
        return self.root / "releases"

    @property
    def current(self) -> Path:
        return self.root / "current"

    @property
    def previous(self) -> Path:
        """Where `current` is for a moment, on a system that cannot switch it in one step."""
        return self.root / ".previous"

    @property
    def work(self) -> Path:
        """dbt's compiled SQL and logs, and unpacked inputs. Safe to delete between runs."""
        return self.root / ".work"

    @property
    def compiled(self) -> Path:
        return self.work / "target" / "compiled" / "indexbook"

    def has_release(self) -> bool:
        return any((folder / "manifest.json").is_file() for folder in (self.current, self.previous))

    def numbered_releases(self) -> list[Path]:
        entries = self.releases.iterdir() if self.releases.is_dir() else ()
        return sorted((path for path in entries if path.name.isascii() and path.name.isdigit()), key=_number)

    def release(self, number: int | None = None) -> Path:
        """A release by its number, or else the current one."""
        latest = self.latest_release()
        kept = {_number(path): path for path in self.numbered_releases()}
        if number is not None and number not in kept:
            raise Refusal(
                f"{self.root} has no release {number}. It keeps {', '.join(map(str, kept)) or 'only current'}."
            )
        return latest if number is None else kept[number]

    def latest_release(self) -> Path:
        """The release itself, so that a run that publishes meanwhile does not change what is being read."""
        if not self.has_release():
            raise Refusal(f"{self.root} has no release yet. Run `indexbook run DATA_DIR --out {self.root}` first.")
        return (self.current if self.current.exists() else self.previous).resolve()

    @contextmanager
    def locked(self) -> Iterator[None]:
        """The operating system releases the lock when the process ends, however it ends."""
        self.work.mkdir(parents=True, exist_ok=True)
        lock = FileLock(self.root / ".lock")
        try:
            lock.acquire(blocking=False)
        except Timeout:
            raise Refusal(f"Another run is in progress in {self.root}. Try again when it has ended.") from None
        try:
            yield
        finally:
            lock.release()
