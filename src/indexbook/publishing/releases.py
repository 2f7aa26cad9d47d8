"""The folder of releases. `current` is a link, so it switches in one step and never shows a partial release."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from indexbook.errors import Refusal
from indexbook.output_folder import OutputFolder

UNFINISHED = ".unfinished"


def _flush(path: Path) -> None:
    if os.name == "posix":
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _next_name(out: OutputFolder) -> str:
    return f"{max((int(path.name) for path in out.numbered_releases()), default=0) + 1:06d}"


def _adopt_plain_current(out: OutputFolder) -> None:
    """Copying an output folder often turns the link into a folder. It becomes a numbered release again."""
    if out.current.is_symlink() or not out.current.exists():
        return
    if not (out.current / "manifest.json").is_file():
        raise Refusal(f"{out.current} is in the way, and is not a release. Move it, or choose another --out.")
    _point_current_at(out, _next_name(out), moving=out.current)


def _point_current_at(out: OutputFolder, name: str, moving: Path) -> None:
    link = out.root / ".current"
    link.unlink(missing_ok=True)
    link.symlink_to(Path(out.releases.name, name), target_is_directory=True)
    moving.rename(out.releases / name)
    _flush(out.releases)
    link.replace(out.current)
    _flush(out.root)


@contextmanager
def new_release(out: OutputFolder, keep: int) -> Iterator[Path]:
    """A folder to fill. It becomes `current` only if the block ends without an error."""
    out.releases.mkdir(exist_ok=True)
    _adopt_plain_current(out)
    for leftover in out.releases.glob(f"{UNFINISHED}*"):
        shutil.rmtree(leftover, ignore_errors=True)
    folder = out.releases / UNFINISHED
    folder.mkdir()
    try:
        yield folder
        for path in [*folder.iterdir(), folder]:
            _flush(path)
        _point_current_at(out, _next_name(out), moving=folder)
    finally:
        shutil.rmtree(folder, ignore_errors=True)
    for old in out.numbered_releases()[:-keep]:
        _remove(old)


def _remove(release: Path) -> None:
    """Renames first, so that a numbered folder is always whole. One that Windows holds open stays for now."""
    try:
        doomed = release.rename(release.with_name(f"{UNFINISHED}-{release.name}"))
    except OSError:
        return
    shutil.rmtree(doomed, ignore_errors=True)
