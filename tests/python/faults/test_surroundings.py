"""Other disks and systems. What this system cannot do is imitated."""

import errno
import os
import stat

import pytest

from indexbook.common.output_folder import OutputFolder
from indexbook.publishing.ledger import finished_build
from indexbook.publishing.publish import publish
from indexbook.results.release import open_release
from support.commands import THREE_SECURITIES, command


def like_windows(monkeypatch):
    replace = os.replace

    def refusing(source, target):
        if os.path.isdir(target):  # noqa: PTH112
            raise PermissionError(errno.EACCES, "Access is denied")
        replace(source, target)

    monkeypatch.setattr("os.replace", refusing)


def without_links(monkeypatch):
    def refusing(*arguments, **options):
        raise OSError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr("os.symlink", refusing)
    monkeypatch.setattr("os.link", refusing)


def without_folder_sync(monkeypatch):
    def refusing(descriptor):
        if stat.S_ISDIR(os.fstat(descriptor).st_mode):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr("os.fsync", refusing)


@pytest.mark.parametrize(
    "limits", [[like_windows], [without_links, without_folder_sync], [like_windows, without_links]]
)
def test_publishing_works_again_and_again(small_out, monkeypatch, limits):
    for limit in limits:
        limit(monkeypatch)
    folder = OutputFolder(small_out)
    for _ in range(2):
        publish(folder, finished_build(folder), keep=5, strict=False)
    assert [path.name for path in folder.numbered_releases()] == ["000001", "000002", "000003"]
    current, latest = (small_out / name / "manifest.json" for name in ("current", "releases/000003"))
    assert current.read_text() == latest.read_text()
    with open_release(small_out / "current") as release:
        assert release.rows("from reviews")


@pytest.mark.parametrize("start", [0, 12_288])
def test_a_damaged_warehouse_is_called_that(small_out, start):
    with (small_out / "warehouse.duckdb").open("r+b") as file:
        size = file.seek(0, os.SEEK_END)
        file.seek(start)
        file.write(b"\x55" * (size - start))
    assert "is damaged" in command("run", THREE_SECURITIES, "--out", small_out, expect=2)
