"""`describe`, `templates`, `explain` and `import holidays`, on the indexes of the manual's cookbook."""

import csv
import re
from random import Random

import pytest

from indexbook.api.definitions import templates
from indexbook.results.release import open_release
from indexbook.results.rules import group_name
from support.commands import REPOSITORY, command
from support.rule_market import rule_market

COOKBOOK = re.findall(
    r"`(\w+)\.csv`:\n\n```csv\n(.*?)```", (REPOSITORY / "docs" / "cookbook.md").read_text(), re.DOTALL
)


TOTALS = ("revenue", "gross_profit", "operating_cash_flow", "capital_expenditure", "total_assets", "total_debt", "cash")


def with_volumes_and_totals(market):
    """Its American securities move to Hong Kong, so that each region has some. S00 is never traded."""
    rng, shares = Random(0), {row["security_id"]: row["shares"] for row in market.tables["shares"]}
    for row in market.tables["securities"]:
        row["country"] = row["country"].replace("US", "HK")
    for row in market.tables["prices"]:
        row["volume"] = 0 if row["security_id"] == "S00" else shares[row["security_id"]] // 200
    for row in market.tables["fundamentals"]:
        row |= {total: round(rng.uniform(1e6, 9e6)) for total in TOTALS}
    return market


@pytest.fixture(scope="module")
def out(once):
    def make(folder):
        market = with_volumes_and_totals(rule_market())
        for row in market.tables["parent_constituents"]:
            row["parent_id"] = "world"
        for table, text in COOKBOOK:
            # The manual's own securities are not in this market, which has such values already.
            if table not in ("security_attributes", "descriptor_values"):
                market.tables[table] += csv.DictReader(text.splitlines())
        market.tables["descriptors"][0]["descriptor"] = "unused"
        for row in market.tables["descriptor_values"]:
            row["descriptor"] = row["descriptor"].replace("carbon", "house_esg")
        data = market.write(folder / "data")
        command("import", "holidays", "XNYS", "--to", data)
        command("run", data, "--out", folder / "out")

    return once("cookbook", make) / "out"


def rows(out, query):
    with open_release(out / "current") as release:
        return release.rows(query)


def test_the_cookbook_gives_its_indexes(out):
    latest = rows(out, "select index_id, list(review_date order by review_date) as days from reviews group by 1")
    days = {row["index_id"]: [str(day) for day in row["days"]] for row in latest}
    assert days.keys() == {
        *("world_equal", "world_10_40", "world_clean", "world_esg", "world_quarterly", "world_sales"),
        *("world_dividends", "world_calm_income", "world_quality_dividend", "small_cap_equal"),
        *("libertyq_international", "libertyq_europe", "libertyq_asia_ex_japan"),
    }
    derived = rows(out, "select distinct index_id from derived_exposures order by 1")
    assert [row["index_id"] for row in derived] == ["world_equal_decrement", "world_equal_eur", "world_equal_target"]
    assert days["world_quarterly"] == ["2021-06-18", "2021-09-17", "2021-12-17"]
    query = "select sum(capped_weight) as weight from review_constituents where index_id = 'world_equal' group by "
    assert [row["weight"] for row in rows(out, query + "review_date, issuer_id")] == pytest.approx([1 / 54] * 54 * 3)


def test_the_size_segments_are_liquid_apart_and_in_order(out):
    first = rows(
        out,
        """from parent_reviews join (select parent_id, security_id, start_date as review_date from parent_members)
            using (parent_id, security_id, review_date)
        where parent_id like '%_cap' and country = 'DE'
        qualify review_date = min(review_date) over () order by issuer_value desc""",
    )
    segments = [row["parent_id"] for row in first]
    assert segments == sorted(segments)
    assert set(segments) == {"large_cap", "mid_cap", "small_cap"}
    assert len({row["security_id"] for row in first}) == len(first)
    assert rows(out, "select parent_id from parent_members where security_id = 'S00'") == [{"parent_id": "world"}]


def first_review(out, index_id, descriptor):
    """Each member's value of the descriptor, and its weights if it is selected."""
    query = f"""
        select security_id, value, weight, parent_weight
        from descriptor_scores left join review_constituents using (index_id, review_date, security_id)
        where index_id = '{index_id}' and descriptor = '{descriptor}' qualify review_date = min(review_date) over ()"""
    return {row["security_id"]: row for row in rows(out, query)}


def test_the_calmest_of_the_highest_yields_are_weighted_by_yield(out):
    yields, risks = (first_review(out, "world_calm_income", name) for name in ("dividend_yield", "volatility_1y"))
    highest = sorted(yields, key=lambda security: -(yields[security]["value"] or 0))[:30]
    calmest = sorted(highest, key=lambda security: risks[security]["value"])[:20]
    assert {security for security, row in yields.items() if row["weight"]} == set(calmest)
    # Share classes divide one issuer's weight between them.
    alone = [yields[security] for security in calmest if security[-1] not in "89"]
    assert len({round(row["weight"] / row["value"], 8) for row in alone}) == 1


def test_dividend_weights_follow_the_cash_paid(out):
    payers = [row for row in first_review(out, "world_dividends", "dividend_yield").values() if row["value"]]
    paid = [row["parent_weight"] * row["value"] for row in payers]
    assert [row["weight"] for row in payers] == pytest.approx([cash / sum(paid) for cash in paid])


def test_explain_names_the_screen_its_value_and_its_threshold(out):
    failures = rows(out, "select distinct on (index_id, screen_id, value is null) * from review_screens")
    assert {row["screen_id"] for row in failures} >= {"business", "rating"}
    for row in failures:
        printed = command("explain", row["index_id"], row["security_id"], "--review", row["review_date"], "--out", out)
        (line,) = (line for line in printed.splitlines() if f"The screen {row['screen_id']}:" in line)
        value = group_name(row["field"], row["text_value"]) if row["text_value"] else row["value"]
        assert f"is {'missing' if value is None else value if row['text_value'] else format(value, 'g')}" in line
        assert row["threshold"] is None or f"{row['operator'].replace('_', ' ')} {row['threshold']:g}" in line


def test_explain_names_each_limit_that_binds(out):
    query = 'from review_constituent_limits join review_limits using (index_id, review_date, level, "group")'
    limits = rows(out, f"select distinct on (rule) * {query} where index_id in ('world_10_40', 'world_esg')")
    words = {
        "issuer_cap": "held at the issuer cap of 9%",
        "large_issuer_threshold": "held at the large issuer threshold of 4.5%",
        "large_issuer_total": "held at the total of the large issuers of 36%",
        "index_limits": "The sector {group_name} is held at its",
    }
    assert len(limits) >= 3
    for row in limits:
        printed = command("explain", row["index_id"], row["security_id"], "--review", row["review_date"], "--out", out)
        assert words[row["rule"]].format(**row) in printed


def test_describe_gives_the_resolved_rules(out):
    printed = command("describe", "world_10_40", "--out", out)
    assert "third Friday of March, June, September and December" in printed
    assert "Issuers above 4.5% together hold at most 36%" in printed
    assert "must not be tobacco or coal" in command("describe", "world_clean", "--out", out)
    assert "float market value" in command("describe", "world", "--out", out)
    assert "Did you mean world_esg?" in command("describe", "world_egs", "--out", out, expect=2)


def test_every_template_is_listed_and_described(out):
    listed = command("templates")
    assert len(templates()) == 19
    for row in templates():
        assert row["index_id"] in listed
        assert "\nWeights\n" in command("describe", row["index_id"], "--out", out)


def test_rules_are_described_before_any_run(out, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    printed = command("describe", "world_esg", "--rules", out.parent / "data")
    assert printed == command("describe", "world_esg", "--out", out)
    assert not list(tmp_path.iterdir())


def test_holidays_are_imported_once(tmp_path):
    arguments = ["import", "holidays", "xnys", "XLON", "--first-year", 2012, "--last-year", 2024, "--to", tmp_path]
    command(*arguments)
    lines = (tmp_path / "holidays.csv").read_text().splitlines()
    assert {"XNYS,2024-03-29", "XNYS,2012-10-30", "XLON,2022-09-19"} <= set(lines)
    assert sum(line.startswith("XNYS,2024") for line in lines) == 10
    assert " 0 added" in command(*arguments)
    assert "Did you mean XNYS?" in command("import", "holidays", "XNYSE", "--to", tmp_path, expect=2)


def test_a_calendar_has_rows_for_its_own_weekend_and_a_late_start_is_warned_of(tmp_path):
    (tmp_path / "prices.csv").write_text("security_id,date,close\nA,2019-06-03,5\n")
    printed = " ".join(command("import", "holidays", "XSAU", "XLON", "--last-year", 2021, "--to", tmp_path).split())
    assert "Warning: the holidays of XSAU start only in 2020" in printed
    assert "holidays of XLON" not in printed
    days = {line[5:] for line in (tmp_path / "holidays.csv").read_text().splitlines() if line.startswith("XSAU")}
    assert days & {"2019-12-27", "2021-03-04", "2021-03-05", "2021-03-06"} == {"2021-03-05"}


def test_rules_are_described_without_the_folder_that_has_their_calendar(tmp_path):
    (tmp_path / "index_definitions.csv").write_text("index_id,parent_id,target_count,calendar_id\nmine,all,10,XNYS\n")
    assert "The calendar XNYS has no rows in these folders" in command("describe", "mine", "--rules", tmp_path)
