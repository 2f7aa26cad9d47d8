"""The commands on parents that are built by rule, and on an index with stages, a formula and a transform."""

import csv
import json
import shutil
from copy import deepcopy
from datetime import date

import pytest

import indexbook
from indexbook.reading.declarations import input_tables
from support.commands import command
from support.market import Market
from support.raw_market import raw_market
from support.report import report_data
from support.rule_market import define

OWN = "select parent_id, review_date::varchar, security_id from parent_reviews where is_selected and status = 'final'"
MEMBERS = "from parent_members order by all"
SCREENS = {
    "sized": {"field": "market_value", "operator": "at_least", "basis": "rank", "value": 6, "member_value": 7},
    "busy": {"field": "traded_value_3m", "operator": "at_least", "basis": "percentile", "value": 0.3, "stage": 2},
}


def split(market):
    """A market without its indexes, and its parents' rules for a folder of their own."""
    rules = Market()
    rules.tables["parent_rules"] = market.tables.pop("parent_rules")
    for name in [name for name in market.tables if "index_id" in input_tables()[name].key]:
        del market.tables[name]
    return market, rules


def with_an_index(rules):
    define(rules, "calm", parent_id="mid", method="rules", score_transform="trim", tilt="score")
    rules.add("descriptors", descriptor="net_cash", numerator="-total_debt + cash", denominator="issuer_value")
    for descriptor in ("net_cash", "market_value"):
        rules.add("score_terms", index_id="calm", descriptor=descriptor, weight=1)
    for screen_id, screen in SCREENS.items():
        rules.add("index_screens", index_id="calm", screen_id=screen_id, **screen)
    return rules


@pytest.fixture(scope="module")
def first_run(once):
    def make(folder):
        market, rules = split(raw_market(0))
        folders = market.write(folder / "market"), with_an_index(rules).write(folder / "rules")
        (folder / "printed.txt").write_text(command("run", *folders, "--out", folder / "out"))

    return once("built parents", make)


@pytest.fixture(scope="module")
def release(first_run):
    with indexbook.open_release(first_run / "out") as release:
        yield release


@pytest.fixture
def desk(first_run, tmp_path):
    return shutil.copytree(first_run, tmp_path / "desk", symlinks=True, ignore=shutil.ignore_patterns("*.duckdb"))


def rows(release, query):
    return release.sql(query).to_arrow_table().to_pylist()


def lock(desk, *options, expect=0):
    return command("lock", desk / "rules", "--out", desk / "out", *options, expect=expect)


def read(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def locked(desk):
    return sorted(tuple(row.values()) for row in read(desk / "rules" / "official_parent_selections.csv"))


def corrected(market):
    """Some of its securities turn out to have hardly traded, and others to be far larger."""
    market = deepcopy(market)
    ids = sorted({row["security_id"] for row in market.tables["securities"]})
    for row in market.tables["prices"]:
        if row["security_id"] in ids[::5]:
            row["volume"] = 0
    for row in market.tables["shares"]:
        if row["security_id"] in ids[1::5]:
            row["shares"] *= 20
    return market


def test_locking_an_index_locks_the_selections_that_it_rests_on(desk, release):
    assert "rows of official_parent_selections" in lock(desk, "--index", "calm", "--through", "2021-09-30")
    assert locked(desk) == sorted(
        release.sql(f"{OWN} and parent_id in ('mid', 'large') and review_date <= '2021-09-30'").fetchall()
    )
    lock(desk)
    assert locked(desk) == sorted(release.sql(OWN).fetchall())
    assert "nothing new to lock" in lock(desk)
    assert "reviews of top" in command("unlock", desk / "rules", "--index", "top", "--from", "2021-10-01")
    assert locked(desk) == sorted(
        release.sql(f"{OWN} and (parent_id <> 'top' or review_date < '2021-10-01')").fetchall()
    )


@pytest.mark.parametrize("change", ["lacks", "adds", "is_later"])
def test_selections_that_the_release_does_not_rest_on_stop_a_lock(desk, release, change):
    own = release.sql(f"{OWN} and parent_id = 'top' and review_date = '2021-11-30'").fetchall()
    stated = {
        "lacks": own[1:],
        "adds": [*own, ("top", "2021-11-29", own[0][2])],
        "is_later": [("top", "2030-01-31", own[0][2])],
    }[change]
    lines = ["parent_id,review_date,security_id", *map(",".join, stated)]
    (desk / "rules" / "official_parent_selections.csv").write_text("\n".join(lines))
    cause = "official rows of top start after" if change == "is_later" else "differ: official_parent_selections"
    assert cause in lock(desk, expect=2)
    assert not (desk / "rules" / "official_levels.csv").exists()


def test_corrected_volumes_and_share_counts_leave_locked_members_as_they_were(desk, release, build):
    lock(desk)
    market = corrected(raw_market(0))
    market.tables["official_parent_selections"] = read(desk / "rules" / "official_parent_selections.csv")
    built = build(market, "parent_members")
    assert built.rows(MEMBERS) == rows(release, MEMBERS)
    by_rule = "select count(*) from int_parent_selection where selected_by is not null"
    assert built.value(by_rule) != len(rows(release, "from parent_reviews where is_selected"))


@pytest.mark.slow
def test_parents_alone_are_locked_in_steps_and_restated_once_unlocked(tmp_path, release):
    market, rules = split(raw_market(0))
    run = ["run", market.write(tmp_path / "market"), rules.write(tmp_path / "rules"), "--out", tmp_path / "out"]
    for options in (["--as-of", "2021-08-20"], []):
        assert "Restatements: none" in command(*run, *options)
        lock(tmp_path)
    assert locked(tmp_path) == sorted(release.sql(OWN).fetchall())
    corrected(market).write(tmp_path / "market")
    assert "Restatements: none" in command(*run, "--fail-on-restatement")
    (row,) = rows(release, "from parent_reviews where parent_id = 'top' and is_member order by all limit 1")
    assert "official_parent_selections lists it" in command(
        "explain", "top", row["security_id"], "--review", row["review_date"], "--out", tmp_path / "out"
    )
    # The levels stay locked, so only the members show the change.
    (tmp_path / "rules" / "official_parent_selections.csv").unlink()
    command(*run)
    members = "select parent_id, review_date, security_id from parent_reviews where is_member and status = 'final'"
    with indexbook.open_release(tmp_path / "out") as now:
        assert (
            {
                (row["index_id"], row["date"], security)
                for row in rows(now, "from restatements")
                for security in row["securities"].split(", ")
            }
            == set(now.sql(members).fetchall()) ^ set(release.sql(members).fetchall())
            != set()
        )


CASES = {
    "selection_reason = 'priority' and is_member and parent_id = 'top'": ["In the parent", "within the top 4"],
    "selection_reason = 'buffer' and parent_id = 'top'": ["kept", "current member within the top 12", "USD 750"],
    "selection_reason = 'fill' and parent_id = 'large'": ["against a target of 50%", "largest left to fill"],
    "is_selected and not is_member": ["Out of the parent", "large selects it too"],
    "is_halted and parent_id = 'standard'": ["It is halted", "spared min_traded_ratio"],
    "failed_floors = 'min_float_factor' and not is_current_member": ["fails min_float_factor", "40%"],
    "is_eligible and not is_selected and parent_id = 'top' and rank <= 8": ["smaller current members"],
    "is_eligible and not is_current_member and parent_id = 'top' and rank > 12": ["Larger ones filled the target."],
    "is_eligible and is_current_member and parent_id = 'top' and rank > 12": ["deleted", "only within the top 12"],
    "status = 'pro_forma'": ["(pro forma)"],
    "parent_id = 'everything'": ["take every eligible security"],
}


@pytest.mark.parametrize("case", CASES)
def test_explain_gives_a_candidates_outcome(release, case):
    (row,) = rows(release, f"from parent_reviews where {case} order by all limit 1")
    text = release.explain(row["parent_id"], row["security_id"], row["review_date"])
    assert not [words for words in CASES[case] if words not in text], text
    assert f"USD {row['market_value']:,.0f}" in text
    assert row["rank"] is None or f"it ranks {row['rank']} of" in text


def test_explain_says_why_a_security_was_no_candidate(release):
    day = date(2021, 11, 30)
    absent = f"""from securities anti join (from parent_reviews where parent_id = 'top' and review_date = '{day}')
        using (security_id)"""
    texts = {row["security_id"]: release.explain("top", row["security_id"], day) for row in rows(release, absent)}
    for cause in ("It merged or delisted on", "is not among the parent's: US, GB, DE and JP", "not a member of world"):
        assert any(cause in text for text in texts.values()), cause
    assert "has no review on '2021-11-29'" in command(
        "explain", "top", min(texts), "--review", "2021-11-29", "--out", release.folder.parents[1], expect=2
    )


def test_explain_gives_the_spells_of_a_supplied_parent(release):
    (row,) = rows(release, "from parent_members where parent_id = 'world' and end_date is not null order by 2 limit 1")
    assert f"It was a member from {row['start_date']} to {row['end_date']}" in release.explain(
        "world", row["security_id"]
    )


def test_explain_of_an_index_words_its_stages_and_points_to_its_parent(release):
    for screen_id, words in {
        "sized": "to be among the 6 highest of the parent's members",
        "busy": "which is percentile 30 of the members that pass the earlier stages",
    }.items():
        query = f"from review_screens where screen_id = '{screen_id}' and not was_constituent order by all limit 1"
        (row,) = rows(release, query)
        text = release.explain("calm", row["security_id"], row["review_date"])
        assert words in text
        assert "clipped to percentiles 5 and 95" in text
    (row,) = rows(release, "from parent_reviews where parent_id = 'mid' and not is_member order by 2 desc, 3 limit 1")
    assert f"indexbook explain mid {row['security_id']} --review" in release.explain("calm", row["security_id"])


def test_describe_gives_a_parents_rules_with_or_without_a_run(first_run, release):
    printed = command("describe", "top", "--out", first_run / "out")
    assert printed == command("describe", "top", "--rules", first_run / "rules")
    for words in (
        "from the members of world in US, GB, DE and JP",
        "at least USD 1,500 traded",
        "A current member needs USD 750",
        "the 8 largest of the eligible securities",
        "within the top 4 come first, then current members within the top 12",
    ):
        assert words in printed
    assert json.dumps("It takes the 8 largest of the eligible securities.") in report_data(release.report)
    assert "template_eafe" in command("templates")
    assert "until they cover 85%" in command("describe", "template_eafe", "--out", first_run / "out")


def test_describe_of_an_index_has_its_parent_formulas_transform_and_stages(release):
    text = release.describe("calm")
    for words in (
        "Whatever large selects is then left out",
        "net_cash is minus total debt plus cash, divided by market value of the issuer",
        "(traded_value_3m) is the median of close times volume",
        "clipped to percentiles 5 and 95",
        "For a constituent it must be among the 7 highest",
    ):
        assert words in text
    assert text.index("Stage 1, sized") < text.index("Stage 2, busy")


def test_the_summary_export_and_compare_know_built_parents(first_run, release, tmp_path):
    command("export", "top", "--to", tmp_path / "top.csv", "--out", first_run / "out")
    exported = read(tmp_path / "top.csv")
    members = {row["security_id"] for row in exported if row["is_member"].lower() == "true"}
    held = {row["security_id"] for row in rows(release, "from parent_weights where parent_id = 'top'")}
    (line,) = (
        line
        for line in (first_run / "printed.txt").read_text().splitlines()
        if line.startswith("top ") and "USD" not in line
    )
    eligible = sum(row["is_eligible"].lower() == "true" for row in exported)
    assert exported[0]["status"] == "pro_forma"
    assert [int(word) for word in line.split()[-5:]] == [
        *(len(exported), eligible, len(members), len(members - held), len(held - members))
    ]
    assert release.compare("mid", "standard").rules == {"parent_rules less_parent_id": ("large", None)}
    assert not release.compare("calm", "mid").rules


def test_a_sheet_stands_in_for_a_built_parent_and_gives_a_formulas_values(first_run, tmp_path):
    lines = [f"S{n},US,10,{n},{100 - n},{1000 if n == 5 else n}" for n in range(1, 9)]
    header = "security_id,country,gics_sector,market_value,traded_value_3m,net_cash"
    (tmp_path / "sheet.csv").write_text("\n".join([header, *lines]))
    options = ["--rules", first_run / "rules", "--date", "2024-05-31", "--to", tmp_path / "review.csv"]
    assert "Warning" not in command("rebalance", tmp_path / "sheet.csv", *options)
    weights = {row["security_id"]: float(row["weight"]) for row in read(tmp_path / "review.csv")}
    assert weights.keys() == {"S3", "S4", "S5", "S6"}
    assert max(weights, key=weights.get) == "S5"


def test_a_rule_needs_share_counts_and_a_column_that_is_no_rule_is_warned_of(tmp_path):
    market = Market().security("A", {date(2021, 1, 4): 10}, parent=None).add("parent_rules", parent_id="all")
    data = market.write(tmp_path / "data")
    (data / "parent_rules.csv").write_text("parent_id,min_size\nall,5\n")
    assert "Warning: parent_rules.csv: the column 'min_size' is no rule" in command(
        "load", data, "--out", tmp_path / "out"
    )
    (data / "shares.csv").unlink()
    assert "shares: the required table is missing" in command("load", data, "--out", tmp_path / "out", expect=2)
