"""Work that runs side by side ends as it would in turn, and stops when it must."""

from threading import Event

import duckdb
import pytest

from indexbook.common.database import connect
from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.common.threads import side_by_side
from indexbook.loading import load
from indexbook.reading.session import ReadOptions
from support.random_market import random_market


def test_an_error_interrupts_statements_and_loops(monkeypatch):
    monkeypatch.setenv("INDEXBOOK_DBT_THREADS", "3")
    is_counting, is_looping, stop, ends = Event(), Event(), Event(), set()

    def fail(cursor):
        assert is_counting.wait(60)
        assert is_looping.wait(60)
        raise ValueError("the first")

    def count(cursor):
        is_counting.set()
        with pytest.raises(duckdb.InterruptException):
            cursor.execute("select sum(range) from range(100_000_000_000)").fetchall()
        ends.add("interrupted")

    def loop(cursor):
        is_looping.set()
        ends.add("stopped" if stop.wait(60) else "forgotten")

    with connect() as db, pytest.raises(ValueError, match="the first"):
        side_by_side(db, [fail, count, loop], stop)
    assert ends == {"interrupted", "stopped"}


def test_tables_read_side_by_side_give_the_same_notices_and_problems(tmp_path, monkeypatch):
    market, outcomes = random_market(0), []
    for rows in market.tables.values():
        rows.append(rows[0])
    repeated = market.write(tmp_path / "repeated")
    for table, column in (("prices", "close"), ("shares", "shares"), ("dividends", "amount")):
        market.tables[table][1][column] = "wrong"
    wrong = market.write(tmp_path / "wrong")
    for threads in "15":
        monkeypatch.setenv("INDEXBOOK_DBT_THREADS", threads)
        with pytest.raises(Refusal) as refusal:
            load(wrong, OutputFolder(tmp_path / threads), ReadOptions())
        outcomes.append((str(refusal.value), load(repeated, OutputFolder(tmp_path / threads), ReadOptions())))
    assert outcomes[0] == outcomes[1]
    assert outcomes[0][0].count("wrong") > 3
    assert len(outcomes[0][1].notices) > 5
