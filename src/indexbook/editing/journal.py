"""Replacing several files of a folder so that all change or none does, even if the process is killed.

1. The list of files is written as PLAN. Each file gets its new version and its old one beside it, under hidden names.
2. PLAN is renamed to JOURNAL. Only while that exists can the folder be half changed.
3. Each new version is renamed onto its file.
4. JOURNAL is renamed back to PLAN, which commits the edit. The hidden versions are removed, and then PLAN.
"""

import hashlib
import json
import os
import shutil
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from indexbook.common.errors import Refusal

PLAN = ".indexbook-plan.json"
JOURNAL = ".indexbook-journal.json"


def digest(path: Path) -> str | None:
    """None for a file that is not there."""
    if not path.exists():
        return None
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@dataclass(frozen=True)
class _Entry:
    # Links are followed, so that they stay links and every rename stays on one disk.
    path: Path
    before: str | None
    after: str | None

    @property
    def new(self) -> Path:
        return self.path.with_name(f".{self.path.name}.indexbook-new")

    @property
    def old(self) -> Path:
        return self.path.with_name(f".{self.path.name}.indexbook-old")

    @property
    def signpost(self) -> Path:
        """Beside a file that is reached through a link, this names the folder that has the journal."""
        return self.path.with_name(f".{self.path.name}.indexbook-from")

    def is_replaced(self) -> bool:
        if self.new.exists() or digest(self.path) == self.before:
            return False
        return self.before is None or self.old.exists() or digest(self.path) == self.after

    def can_be_undone(self) -> bool:
        return digest(self.path) == self.after and (self.before is None or self.old.exists())

    def can_be_finished(self) -> bool:
        return digest(self.new) == self.after and digest(self.path) == self.before


def commit(folder: Path, drafts: Mapping[Path, Path], read_as: Mapping[Path, str | None]) -> None:
    """Gives each file of the folder the bytes of its draft. `read_as` has the digests that the drafts rest on."""
    listed = {path.relative_to(folder).as_posix(): (read_as[path], digest(draft)) for path, draft in drafts.items()}
    if not (listed := {name: (before, after) for name, (before, after) in listed.items() if before != after}):
        return
    entries = {name: _Entry((folder / name).resolve(), *digests) for name, digests in listed.items()}
    try:
        (folder / PLAN).write_text(json.dumps(listed, indent=1), encoding="utf-8")
        _flush([folder / PLAN])
        for name, entry in entries.items():
            _prepare(entry, drafts[folder / name])
            if not entry.path.is_relative_to(folder.resolve()):
                entry.signpost.write_bytes(os.fsencode(folder.resolve()))
                _flush([entry.signpost])
        for name, entry in entries.items():
            if digest(entry.path) != entry.before:
                raise Refusal(f"Nothing was changed: another program has just saved {name}. Try again.")
        _flush({entry.path.parent for entry in entries.values()})
        (folder / PLAN).replace(folder / JOURNAL)
        _flush([folder])
        for entry in entries.values():
            entry.new.replace(entry.path)
        _close(folder, list(entries.values()))
    finally:
        recover(folder)


def _prepare(entry: _Entry, draft: Path) -> None:
    entry.path.parent.mkdir(exist_ok=True)
    entry.new.unlink(missing_ok=True)
    entry.old.unlink(missing_ok=True)
    is_there = entry.path.exists()
    # A private file's rows are never open to others, not even for a moment.
    entry.new.touch(0o600 if is_there else 0o666)
    shutil.copyfile(draft, entry.new)
    _flush([entry.new])
    if is_there:
        stat = entry.path.stat()
        for owner in (-1, stat.st_uid) if hasattr(os, "chown") else ():
            with suppress(OSError):
                os.chown(entry.new, owner, stat.st_gid)
        with suppress(OSError):  # Some disks have no modes.
            shutil.copystat(entry.path, entry.new)
            os.utime(entry.new)
        try:
            os.link(entry.path, entry.old)
        except OSError:
            _flush([Path(shutil.copy2(entry.path, entry.old))])


def _flush(paths: Iterable[Path]) -> None:
    """To the disk, so that a power cut keeps the order of the steps. Not every system can flush a folder."""
    for path in paths:
        try:
            handle = os.open(path, os.O_RDWR if os.name == "nt" else os.O_RDONLY)
            try:
                os.fsync(handle)
            finally:
                os.close(handle)
        except OSError:
            if not path.is_dir():
                raise


def _close(folder: Path, entries: Sequence[_Entry]) -> None:
    _flush({entry.path.parent for entry in entries})
    (folder / JOURNAL).replace(folder / PLAN)
    _flush([folder])


def _entries(file: Path) -> list[_Entry]:
    listed = json.loads(file.read_bytes())
    if not isinstance(listed, dict) or any(Path(name).anchor or ".." in Path(name).parts for name in listed):
        raise ValueError
    return [_Entry((file.parent / name).resolve(), *digests) for name, digests in listed.items()]


def edited_from(path: Path) -> Path | None:
    """The folder from which an edit has reached this file through a link, and has not yet ended."""
    with suppress(OSError, ValueError):
        folder = Path(os.fsdecode(_Entry(path.resolve(), None, None).signpost.read_bytes()))
        return folder.resolve() if folder.is_absolute() and is_interrupted(folder) else None
    return None


def is_interrupted(folder: Path) -> bool:
    return (folder / JOURNAL).exists() or (folder / PLAN).exists()


def recover(folder: Path) -> list[str]:
    """Leaves the folder whole, or refuses. The caller holds its lock. Gives what there is to tell the user."""
    messages = []
    if (folder / JOURNAL).exists():
        subject = f"An import, lock or unlock of {folder} was interrupted"
        try:
            messages.append(f"{subject}. {_settle(folder, _entries(folder / JOURNAL), subject)}")
        except (ValueError, TypeError):
            raise Refusal(f"{subject}, and its {JOURNAL} is damaged. Restore the folder from a backup.") from None
        except OSError as error:
            raise Refusal(
                f"{subject}, so its files may not fit together. They cannot be put back now ({error.strerror}: "
                f"{error.filename}). Run the command again once the folder can be written."
            ) from None
    # What is left is never read as input, so it may stay where it cannot be removed.
    with suppress(OSError):
        with suppress(ValueError, TypeError):  # A plan that is cut short has not led to any file.
            for entry in _entries(folder / PLAN):
                for path in (entry.new, entry.old, entry.signpost):
                    path.unlink(missing_ok=True)
        (folder / PLAN).unlink()
    return messages


def _settle(folder: Path, entries: list[_Entry], subject: str) -> str:
    """Undoes the edit. If that would lose what somebody has saved since, finishes it."""
    if lost := [entry.path for entry in entries if not entry.path.parent.is_dir() and entry.before]:
        raise Refusal(f"{subject}, and {lost[0]} cannot be reached. Connect its disk, and try again.")
    replaced = [entry for entry in entries if entry.is_replaced()]
    waiting = [entry for entry in entries if entry not in replaced]
    if all(entry.can_be_undone() for entry in replaced):
        for entry in replaced:
            entry.old.replace(entry.path) if entry.before else entry.path.unlink()
        outcome = "It has been undone, so repeat it if you have not yet."
    elif all(entry.can_be_finished() for entry in waiting):
        for entry in waiting:
            entry.new.replace(entry.path)
        outcome = "It has been finished."
    else:
        names = [", ".join(entry.path.name for entry in group) for group in (replaced, waiting)]
        raise Refusal(
            f"{subject} after it had changed {names[0]}, and before {names[1]}. Files of both kinds have been changed "
            "since, so it can be neither undone nor finished. Their versions from before it lie beside them, as hidden "
            f"files that end in .indexbook-old. Make the files fit together, and then delete {folder / JOURNAL}."
        )
    _close(folder, entries)
    return outcome
