"""Editing a folder, and killing a command while it does so."""

import itertools
import os
import shutil
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from indexbook.common.database import connect
from indexbook.editing import access, journal
from indexbook.editing.folder import edit_folder
from indexbook.reading.session import Reading, ReadOptions

OPERATIONS = [(os, name) for name in ("replace", "link", "unlink", "fsync", "chmod", "mkdir", "utime")]
OPERATIONS += [(shutil, "copyfile"), (Path, "touch"), (Path, "write_text"), (Path, "write_bytes")]


class Killed(BaseException):
    pass


@contextmanager
def editing(folder, **options):
    with (
        connect() as db,
        TemporaryDirectory() as scratch,
        edit_folder(Reading(db, Path(scratch), ReadOptions(**options)), folder, "own.csv") as edit,
    ):
        yield edit


def contents(folder):
    """Hidden files too, and of a link both where it points and what is there."""
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder): (path.is_symlink(), path.stat().st_mode, path.read_bytes()) for path in files}


def killed_at(step, action):
    """Whether it came to that file operation. From there on each one fails, so no clean-up hides the damage."""
    count = itertools.count()

    def guarded(real):
        def operation(*arguments, **options):
            if (number := next(count)) < step:
                return real(*arguments, **options)
            if number == step and real.__name__ in ("write_text", "write_bytes", "copyfile"):
                real(*arguments, **options)
                written = arguments[real.__name__ == "copyfile"]
                os.truncate(written, written.stat().st_size // 2)
            raise Killed

        return operation

    with pytest.MonkeyPatch.context() as patch:
        for owner, name in OPERATIONS:
            patch.setattr(owner, name, guarded(getattr(owner, name)))
        try:
            action()
        except Killed:
            return True
    return False


def mend(folder):
    with access.for_reading([folder]) as messages:
        return messages


def assert_survives_every_kill(root, folder, command):
    """Runs the command once. Its commit is killed at each step in turn, and so is the mending that follows.

    `root` holds the folder and whatever it links to.
    """
    before, commit, outcomes = contents(root), journal.commit, []

    def restore():
        for path in contents(root).keys() - before.keys():
            (root / path).unlink()
        for path, (_, _, content) in before.items():
            (root / path).write_bytes(content)

    def commit_many_times(*arguments):
        assert contents(root) == before, "Something was written outside the commit."
        for step in itertools.count():
            if not killed_at(step, lambda: commit(*arguments)):
                return
            again = 0
            while killed_at(again, lambda: journal.recover(folder)):
                again += 1
            outcomes.append(contents(root))
            restore()

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(journal, "commit", commit_many_times)
        # No power is cut here, and flushing is slow.
        patch.setattr(os, "fsync", lambda handle: None)
        command()
    after = contents(root)
    assert sum(before.get(path) != content for path, content in after.items()) >= 2
    undone = outcomes.count(before)
    assert 10 < undone < len(outcomes)
    assert outcomes == [before] * undone + [after] * (len(outcomes) - undone)
