"""Commands that are killed, and commands that meet."""

import errno
import fcntl
import os
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from indexbook.common.errors import Refusal
from indexbook.editing import access, journal
from support.commands import command
from support.editing import Killed, assert_survives_every_kill, contents, mend
from support.importer import Importer

YAHOO = "Date,Close,Adj Close,Dividends,Stock Splits\n"
BEFORE_SPLIT = YAHOO + "2020-01-02,100,98,0,0\n2020-01-03,98,98,2,0\n"
AFTER_SPLIT = YAHOO + "2020-01-03,49,49,0,0\n2020-01-06,49,49,0,2\n"
FILES = ("holidays.csv", "fx_rates.csv", "short_rates.csv")


def test_an_import_that_rebases_survives_every_kill(tmp_path):
    imports = Importer(tmp_path)
    imports.text("yahoo", "X.csv", BEFORE_SPLIT)
    (tmp_path / "X.csv").write_text(AFTER_SPLIT)
    (tmp_path / "disk").mkdir()
    (imports.folder / "prices.csv").rename(tmp_path / "disk" / "closes.csv").chmod(0o600)
    (imports.folder / "prices.csv").symlink_to(tmp_path / "disk" / "closes.csv")
    assert_survives_every_kill(tmp_path, imports.folder, lambda: imports.files("yahoo", tmp_path / "X.csv"))
    assert imports.rows("prices", "close") == [("50.0",), ("49.0",), ("49.0",)]
    assert imports.rows("dividends", "amount") == [("1.0",)]
    assert contents(imports.folder)[Path("prices.csv")][:2] == (True, 0o100600)


@pytest.fixture
def half_changed(tmp_path, monkeypatch, request):
    """An edit of three files that was killed after the first. It may have reached them through links."""
    (folder := tmp_path / "data").mkdir()
    for name, header in zip(FILES, ("calendar_id,date", "date,currency,spot", "date,currency,rate"), strict=True):
        (folder / name).write_text(header + "\n")
    (tmp_path / "draft").write_text("new")
    replace, edited = os.replace, tmp_path / getattr(request, "param", "data")
    if edited != folder:
        edited.mkdir()
        for name in FILES:
            (edited / name).symlink_to(folder / name)

    def die_at_the_second(source, target):
        if Path(target).name != journal.JOURNAL and (folder / FILES[0]).read_text() == "new":
            raise Killed
        replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", die_at_the_second)
        patch.setattr(journal, "recover", lambda folder: [])
        with pytest.raises(Killed):
            drafts = {edited / name: tmp_path / "draft" for name in FILES}
            journal.commit(edited, drafts, {path: journal.digest(path) for path in drafts})
    return folder


def texts(folder):
    return [(folder / name).read_text() for name in FILES]


@pytest.mark.parametrize("half_changed", ["data", "links"], indirect=True)
def test_the_next_import_undoes_it_and_says_so(half_changed):
    assert "has been undone" in command("import", "holidays", "XNYS", "--first-year", 2024, "--to", half_changed)
    assert texts(half_changed)[0].startswith("calendar_id,date\nXNYS,2024-01-01")
    assert {path.name for path in half_changed.iterdir()} == set(FILES)


def test_a_load_undoes_it_and_says_so(half_changed, tmp_path):
    (half_changed / "securities.csv").write_text("security_id,country,currency,gics_sector\nA,US,USD,45\n")
    (half_changed / "prices.csv").write_text("security_id,date,close\nA,2020-01-02,5\n")
    (half_changed / "official_constituents.csv").write_text("index_id,review_date,security_id,weight\ni,2020-01-02,A,1")
    assert "has been undone" in command("load", half_changed, "--out", tmp_path / "out")


@pytest.mark.parametrize(("saved", "outcome"), [(0, "finished"), (1, "undone")])
def test_what_was_saved_since_is_kept(half_changed, saved, outcome):
    (half_changed / FILES[saved]).write_text("mine")
    assert f"has been {outcome}" in mend(half_changed)[0]
    assert texts(half_changed)[saved] == "mine"
    assert texts(half_changed).count("new") == (2 if outcome == "finished" else 0)


def test_a_folder_that_cannot_be_mended_is_not_read(half_changed, monkeypatch):
    def read_only(source, target):
        raise OSError(errno.EROFS, "Read-only file system", str(target))

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", read_only)
        with pytest.raises(Refusal, match="once the folder can be written"):
            mend(half_changed)
    for name in FILES[:2]:
        (half_changed / name).write_text("mine")
    before = contents(half_changed)
    with pytest.raises(Refusal, match="neither undone nor finished"):
        mend(half_changed)
    assert contents(half_changed) == before
    (half_changed / journal.JOURNAL).write_text('{"../draft": [null, null]}')
    with pytest.raises(Refusal, match="is damaged"):
        mend(half_changed)


def test_two_imports_at_once_both_land(tmp_path):
    imports, together = Importer(tmp_path), threading.Barrier(2)

    def run(name):
        together.wait()
        imports.text("stooq", f"{name}.csv", "Date,Close\n2020-01-02,5\n")

    with ThreadPoolExecutor() as pool:
        list(pool.map(run, "AB"))
    assert imports.rows("prices", "security_id") == [("A",), ("B",)]


@pytest.mark.parametrize("can_lock_folders", [True, False])
def test_an_editor_is_alone_even_through_a_link(tmp_path, monkeypatch, can_lock_folders):
    folder, linked, flock = tmp_path / "data", tmp_path / "linked", fcntl.flock
    for path in (folder, linked):
        path.mkdir()
    (folder / "prices.csv").touch()
    (linked / "prices.csv").symlink_to(folder / "prices.csv")

    def files_only(handle, how):
        if any(os.path.samestat(os.fstat(handle), path.stat()) for path in (folder, linked)):
            raise OSError(errno.EBADF, "Bad file descriptor")
        flock(handle, how)

    monkeypatch.setattr(access, "WAIT_SECONDS", 0)
    monkeypatch.setattr(access, "user_cache_path", lambda name: tmp_path / "cache")
    monkeypatch.setattr(fcntl, "flock", flock if can_lock_folders else files_only)
    with ThreadPoolExecutor() as pool:
        with access.for_editing(folder):
            for path in (folder, linked):
                assert "another indexbook command is changing" in str(pool.submit(mend, path).exception())
        with access.for_reading([folder]):
            assert "is using" in str(pool.submit(access.for_editing(linked).__enter__).exception())
            assert not can_lock_folders or pool.submit(mend, folder).result() == []
            assert list(folder.iterdir()) == [folder / "prices.csv"]
