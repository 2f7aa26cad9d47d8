"""Who may use a data folder: any number of readers, or one editor. Either first mends an interrupted edit."""

import hashlib
import os
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from filelock import FileLock, Timeout
from platformdirs import user_cache_path

from indexbook.common.errors import Refusal
from indexbook.editing import journal
from indexbook.reading.discovery import entries_by_table, files_of

WAIT_SECONDS = 30.0
POLL_SECONDS = 0.05
# An editor may load the folder that it holds.
_held: ContextVar[frozenset[Path]] = ContextVar("held", default=frozenset())


@contextmanager
def for_reading(folders: Sequence[Path]) -> Iterator[list[str]]:
    """No edit is under way or half done within the block. Gives what there is to tell the user."""
    with _locked(folders, exclusive=False) as places:
        if not any(map(journal.is_interrupted, places)):
            yield []
            return
    with _locked(folders, exclusive=True) as places:
        yield [message for place in places for message in journal.recover(place)]


@contextmanager
def for_editing(folder: Path) -> Iterator[list[str]]:
    """The same for the only user of a folder. One that is not there is made, and stays if it gains a file."""
    absent = [path for path in (folder, *folder.parents) if not path.exists()]
    with _locked([folder], exclusive=True, create=True) as places:
        try:
            yield [message for place in places for message in journal.recover(place)]
        finally:
            with suppress(OSError):
                for path in absent:
                    path.rmdir()


def _places(folder: Path) -> set[Path]:
    """The folder, and those that share its files through links, since a command may change them from there."""
    entries = [entry for table, own in entries_by_table(folder).items() if table for entry in own]
    paths = {path for entry in entries for path in (entry, *files_of(entry)) if path.exists()}
    linked = [path.resolve().parent for path in paths if path.is_symlink()]
    return {folder.resolve(), *linked, *filter(None, map(journal.edited_from, paths))}


@contextmanager
def _locked(folders: Sequence[Path], *, exclusive: bool, create: bool = False) -> Iterator[list[Path]]:
    """Takes all the locks or none, so that two commands never wait for each other."""
    deadline = time.monotonic() + WAIT_SECONDS
    while True:
        with ExitStack() as locks:
            for folder in folders if create else ():
                folder.mkdir(parents=True, exist_ok=True)
            places = sorted({place for folder in folders if folder.is_dir() for place in _places(folder)} - _held.get())
            busy = next((place for place in places if not _try_lock(locks, place, exclusive)), None)
            if not busy and (not create or all(folder.resolve() in {*places, *_held.get()} for folder in folders)):
                locks.callback(_held.reset, _held.set(_held.get().union(places)))
                yield places
                return
        if time.monotonic() > deadline:
            raise Refusal(
                f"Nothing was changed: another indexbook command is {'using' if exclusive else 'changing'} "
                f"{busy or folders[0]}. Try again when it has ended."
            )
        time.sleep(POLL_SECONDS)


def _try_lock(locks: ExitStack, folder: Path, exclusive: bool) -> bool:
    """The folder itself is locked, so it gains no file. The system releases it however the process ends."""
    if sys.platform != "win32":
        import fcntl

        try:
            handle = os.open(folder, os.O_RDONLY)
            locks.callback(os.close, handle)
            fcntl.flock(handle, (fcntl.LOCK_EX if exclusive else fcntl.LOCK_SH) | fcntl.LOCK_NB)
            # A process that was forked meanwhile shares the handle, so closing it would not be enough.
            locks.callback(fcntl.flock, handle, fcntl.LOCK_UN)
            return os.path.samestat(os.fstat(handle), folder.stat())
        except (BlockingIOError, FileNotFoundError):
            return False
        except OSError:
            pass
    # Windows and some network disks cannot lock a folder. A file in the user's cache stands in for it.
    stand_in = user_cache_path("indexbook") / "locks" / hashlib.sha256(os.fsencode(folder)).hexdigest()
    stand_in.parent.mkdir(parents=True, exist_ok=True)
    try:
        locks.enter_context(FileLock(stand_in, timeout=0))
    except Timeout:
        return False
    return True
