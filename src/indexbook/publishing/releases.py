"""The folder of releases. Where `current` can be a link, it switches in one step and never shows a partial release."""

import errno
import filecmp
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder

UNFINISHED = ".unfinished"
# What a disk that cannot flush a file or a folder answers.
CANNOT_FLUSH = (errno.EINVAL, errno.ENOTSUP, errno.EBADF, errno.ENOSYS, errno.EACCES, errno.EPERM, errno.EISDIR)


def _flush(path: Path) -> None:
    try:
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
    except OSError as error:
        if error.errno not in CANNOT_FLUSH:
            raise


def _next_name(out: OutputFolder) -> str:
    return f"{max((int(path.name) for path in out.numbered_releases()), default=0) + 1:06d}"


def _adopt_plain_current(out: OutputFolder) -> None:
    """Copying an output folder often turns the link into a folder. It becomes a numbered release, if none is it."""
    if out.current.is_symlink() or not out.current.exists():
        return
    if not (manifest := out.current / "manifest.json").is_file():
        raise Refusal(f"{out.current} is in the way, and is not a release. Move it, or choose another --out.")
    numbered = (release / manifest.name for release in out.numbered_releases())
    if not any(other.is_file() and filecmp.cmp(manifest, other, shallow=False) for other in numbered):
        out.current.rename(release := out.releases / _next_name(out))
        _point_current_at(out, release)


def _discard(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path, ignore_errors=True)
    else:
        path.unlink(missing_ok=True)


def _link_or_copy(source: str, target: str) -> None:
    try:
        os.link(source, target)
    except OSError:
        shutil.copy2(source, target)


def _point_current_at(out: OutputFolder, release: Path) -> None:
    new, old = out.root / ".current", out.previous
    _discard(new)
    try:
        new.symlink_to(Path(out.releases.name, release.name), target_is_directory=True)
    except (OSError, NotImplementedError):
        shutil.copytree(release, new, copy_function=_link_or_copy)
    try:
        new.replace(out.current)
    except OSError:
        # Windows cannot replace a link to a folder, and nothing can replace a full folder. That takes two steps.
        _discard(old)
        out.current.rename(old)
        try:
            new.rename(out.current)
        except OSError:
            old.rename(out.current)
            raise
    _discard(old)
    _flush(out.root)


@contextmanager
def new_release(out: OutputFolder, keep: int) -> Iterator[Path]:
    """A folder to fill. It becomes `current` only if the block ends without an error."""
    out.releases.mkdir(exist_ok=True)
    if out.previous.exists() and not out.current.exists():
        out.previous.rename(out.current)
    _adopt_plain_current(out)
    for leftover in out.releases.glob(f"{UNFINISHED}*"):
        shutil.rmtree(leftover, ignore_errors=True)
    folder = out.releases / UNFINISHED
    folder.mkdir()
    try:
        yield folder
        for path in [*folder.iterdir(), folder]:
            _flush(path)
        folder.rename(release := out.releases / _next_name(out))
    finally:
        shutil.rmtree(folder, ignore_errors=True)
    _flush(out.releases)
    try:
        _point_current_at(out, release)
    except OSError as error:
        raise Refusal(
            f"The release is whole, in {release}, but {out.current} could not be switched to it: {error.strerror}. "
            "Close any program that has a file of it open, and publish again."
        ) from None
    for old in out.numbered_releases()[:-keep]:
        _remove(old)


def _remove(release: Path) -> None:
    """Renames first, so that a numbered folder is always whole. One that Windows holds open stays for now."""
    with suppress(OSError):
        shutil.rmtree(release.rename(release.with_name(f"{UNFINISHED}-{release.name}")), ignore_errors=True)
