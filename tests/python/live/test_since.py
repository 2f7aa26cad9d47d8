"""Where a run with `since` starts. test_since_random.py holds its numbers against the whole run's."""

import shutil

import pytest

from indexbook.building import late_variables
from indexbook.common.errors import Refusal
from indexbook.project import PROJECT_DIR
from indexbook.project.digests import project_digests
from support.commands import THREE_SECURITIES, command
from support.market import Market, business_days
from support.rule_market import define

DAYS = business_days("2023-01-02", "2023-12-29")
REVIEWS = ["2023-01-31", "2023-04-14", "2023-07-14", "2023-10-13"]


def locked_market(missing):
    """A given index on a parent, with a hedge. `missing` says which official levels it lacks."""
    market = Market().security("A", dict.fromkeys(DAYS, 10))
    define(market, "mine", method="given").add("hedged_indexes", index_id="hedge", underlying_index_id="mine")
    for day in REVIEWS:
        market.add("official_constituents", index_id="mine", review_date=day, security_id="A", weight=1)
    for index_id, currencies in {"parent": ("USD", "LOCAL"), "mine": ("USD", "LOCAL"), "hedge": ("USD",)}.items():
        for day in (day for day in map(str, DAYS) if index_id == "parent" or day >= REVIEWS[0]):
            for currency in currencies:
                for kind in ("price", "gross", "net"):
                    if not missing(index_id, day, kind):
                        row = {"date": day, "return_type": kind, "currency": currency, "level": 1}
                        market.add("official_levels", index_id=index_id, **row)
    return market


@pytest.mark.parametrize(
    ("missing", "starts", "cause"),
    [
        (lambda own, day, kind: False, ["2023-10-31", "2023-10-13", "2023-10-13"], None),
        (
            lambda own, day, kind: own == "hedge" and day > "2023-10-30",
            ["2023-09-29", *REVIEWS[2:3] * 2],
            "hedge needs",
        ),
        (lambda *row: row == ("mine", "2023-07-14", "net"), ["2023-10-31", *REVIEWS[1:2] * 2], "missing on 2023-07-14"),
        (lambda own, day, kind: own == "mine" and day < "2023-11", ["2023-10-31", None, REVIEWS[0]], "do not go back"),
        (lambda own, day, kind: own == "parent", ["2023-10-31", "2023-10-13", None], "history of parent"),
    ],
    ids=["all locked", "hedge behind", "gap", "late first level", "parent not locked"],
)
def test_a_series_starts_earlier_where_a_level_is_not_locked(build, missing, starts, cause):
    built = build(locked_market(missing), "int_start_findings", since="2023-11-18")
    assert [
        row["day"] for row in built.rows("select built_from::text as day from int_starts order by index_id")
    ] == starts
    messages = built.value("select string_agg(message) from int_start_findings where check_name = 'history_not_locked'")
    assert cause in messages if cause else messages is None


def test_a_start_that_the_official_tables_cannot_support_is_refused(build):
    unlocked = locked_market(lambda own, day, kind: own == "mine")
    with pytest.raises(Refusal, match=r"mine cannot start at .* 2023-10-13.*indexbook lock DIR --index mine"):
        build(unlocked, "int_start_refusals", since="2023-11-18")
    late = locked_market(lambda own, day, kind: own == "parent" and day < "2023-03")
    with pytest.raises(Refusal, match=r"parent cannot start .* lack the days from 2023-01-02 until 2023-03-01"):
        build(late, "int_start_refusals", since="2023-11-18")


def test_a_since_that_is_no_date_is_refused(tmp_path):
    printed = command("run", THREE_SECURITIES, "--out", tmp_path, "--vars", "{since: May}", expect=2)
    assert "must be a date" in printed


@pytest.mark.parametrize(
    ("file", "text"),
    [
        ("models/own.sql", "select '{{ var('since') }}'"),
        (late_variables.READER, "{% if var('reserve_count') %}{% endif %}"),
    ],
)
def test_since_is_compiled_once_any_other_jinja_can_depend_on_it(tmp_path, monkeypatch, file, text):
    assert late_variables.is_late(project_digests())
    shutil.copytree(PROJECT_DIR / "models" / "staging", tmp_path / "models" / "staging")
    monkeypatch.setattr(late_variables, "PROJECT_DIR", tmp_path)
    assert late_variables.is_late([late_variables.READER])
    with (tmp_path / file).open("a") as edited:
        edited.write(text)
    assert not late_variables.is_late({late_variables.READER, file})
