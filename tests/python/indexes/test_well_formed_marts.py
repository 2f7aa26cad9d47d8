"""Every mart has a test of its key and its numbers, and every model of findings reaches the findings."""

import runpy

import duckdb
import pytest

from support.commands import REPOSITORY
from support.interface import interface

MARTS = interface()["marts"]


@pytest.mark.parametrize("mart", MARTS)
def test_a_repeated_key_a_missing_key_and_each_infinite_number_fail_the_marts_test(engine, mart):
    """The rows are made up, so that a mart that the test markets leave empty is tried too."""
    check, types = engine().rules[f"{mart}_is_well_formed"], dict(column.split(" ", 1) for column in MARTS[mart])
    row = {name: "'2024-01-02'" if kind == "date" else "1" for name, kind in types.items()}
    with duckdb.connect() as db:
        db.execute("attach ':memory:' as warehouse; create schema warehouse.marts")

        def faults(*rows):
            cells = [
                ", ".join(f'cast({own[name]} as {kind}) as "{name}"' for name, kind in types.items()) for own in rows
            ]
            db.execute(f"create or replace table warehouse.marts.{mart} as select {' union all select '.join(cells)}")
            return {fault for (fault,) in db.execute(f"select fault from ({check})").fetchall()}

        assert not faults(row)
        assert faults(row, row) == {"the key is repeated"}
        assert faults(dict.fromkeys(row, "null")) == {"a part of the key is missing"}
        for at, name in enumerate(name for name, kind in types.items() if kind == "double"):
            assert faults(row | {name: ["'nan'", "'inf'", "'-inf'"][at % 3]}) == {"a number is NaN or infinite"}


def test_the_union_of_findings_is_the_one_that_make_derived_writes():
    script = runpy.run_path(str(REPOSITORY / "scripts" / "write_occurrences.py"))
    assert script["FILE"].read_text(encoding="utf-8") == script["text"]()
