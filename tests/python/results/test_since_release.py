"""What the release of a run with `--since` says, and that a desk can go on from it."""

import json
import shutil
from types import SimpleNamespace

import pytest

import indexbook
from support.commands import command
from support.market import Market
from support.report import as_shown
from support.rule_market import define, rule_market

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    """A whole run up to October, locked, and then a run in shards since December."""
    home = tmp_path_factory.mktemp("desk")
    rules = define(
        Market(), "mine", target_count=20, issuer_cap=0.2, review_months="2 5 8 11", first_review_date="2020-11-01"
    )
    rules.add("parent_rules", parent_id="built", target_count=30, review_months="2 5 8 11")
    folder, out = rules.write(home / "rules"), ("--out", home / "out")
    run = ["run", rule_market().write(home / "market"), folder, *out, "--fail-on-restatement"]
    command(*run, "--as-of", "2021-10-15")
    command("lock", folder, *out)
    printed = command(*run, "--since", "2021-12-15", "--shards", 2)
    shutil.copytree(home / "out" / "current", home / "kept" / "current")
    return SimpleNamespace(folder=folder, out=out, run=run, printed=printed, kept=home / "kept")


def test_a_desk_goes_from_whole_runs_to_since_and_back_with_no_restatement(desk, tmp_path):
    assert "From 2021-08-31: built, mine, parent" in desk.printed
    manifest, out = json.loads((desk.kept / "current" / "manifest.json").read_text()), desk.out
    assert manifest["starts"] == dict.fromkeys(["built", "mine", "parent"], "2021-08-31")
    assert manifest["variables"]["since"] == "2021-12-15"
    assert "before 2021-08-31 is left out" in command("explain", "mine", "S01", "--review", "2021-05", *out, expect=2)
    assert "only from 2021-08-31" in command("attribute", "mine", "--from", "2021-03-31", *out, expect=2)
    assert "Run without --since" in command("findings", "--corrections", tmp_path / "x.csv", *out, expect=2)

    printed = command("lock", desk.folder, *out)
    assert "Locked 1 review of mine, 2021-11-30" in printed
    assert "Locked 1 review of built, 2021-11-30" in printed
    assert "nothing new" in command("lock", desk.folder, *out)
    assert "Restatements: none" in command(*desk.run)
    assert indexbook.open_release(out[1]).compare("mine", "parent").performance[0].annual_turnover > 0


def test_the_report_says_where_the_run_starts(desk, open_report):
    report = open_report(desk.kept)
    for view in ("quality", "factsheet/mine", "review/mine/2021-08-31", "attribution/mine", "costs/mine"):
        assert "Reviews and holdings start on 31 August 2021." in report.visit(view).text
    assert not any("first purchase" in row["Review"] for row in report.table("costs"))


def test_turnover_is_known_from_the_start_on_and_for_no_span_that_begins_earlier(desk, open_report):
    release, report = indexbook.open_release(desk.kept), open_report(desk.kept)
    query = "select one_way_turnover from reviews where index_id = 'mine' and review_date = '2021-08-31'"
    ((at_the_start,),) = release.sql(query).fetchall()
    assert 0 < at_the_start == as_shown(report.visit("review/mine/2021-08-31").figures()["One-way turnover"])
    own = release.compare("mine", "parent").performance[0]
    assert (own.annualized_return is None, own.annual_turnover) == (False, None)
    for view in ("factsheet/mine", "compare/mine/parent"):
        shown = report.visit(view).measures("performance")
        assert "Annualized return" in shown
        assert set(shown.get("Annual turnover at reviews", {}).values()) <= {"–"}
