"""Running a small plan that is made by hand."""

import pytest

from indexbook.building.executing import execute
from indexbook.building.plan import Node, Plan
from indexbook.common.database import connect, scalar

PLAN = Plan(
    {},
    {
        "numbers": Node("numbers", "table", "main", "numbers.sql", [], "from range(3) as own (n)"),
        "odd": Node("odd", "check", "main", "odd.sql", ["numbers"], "from numbers where n % 2 = 1"),
        "doubled": Node("doubled", "table", "main", "doubled.sql", ["numbers"], "select 2 * n as n from numbers"),
    },
)


@pytest.fixture
def db(tmp_path, monkeypatch):
    monkeypatch.setenv("INDEXBOOK_DBT_THREADS", "1")
    with connect(tmp_path / "warehouse.duckdb") as db:
        yield db


def is_saved(db):
    return scalar(db, "select wal_size from pragma_database_size() where database_name = 'warehouse'") == "0 bytes"


def test_checks_go_last_and_the_models_are_saved_beside_them(db):
    names = []
    results = execute(db, PLAN, PLAN.graph(), lambda name, total: names.append(name))
    assert names == ["numbers", "doubled", "odd"]
    assert results.failed_checks == {"odd": 1}
    assert is_saved(db)


def test_a_checkpoint_that_is_turned_down_does_not_stop_the_build(db):
    db.execute("create table other as select 1 as n")
    with db.cursor() as writer:
        writer.execute("begin; update other set n = 2")
        results = execute(db, PLAN, PLAN.graph())
        assert not is_saved(db)
    assert (results.built, results.errors, results.failed_checks) == (["numbers", "doubled"], {}, {"odd": 1})
