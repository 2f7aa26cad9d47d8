"""`indexbook rebalance`, and the exports that a fund needs."""

import csv
from datetime import date

import openpyxl
import pytest
from pytest import approx

from indexbook.common.business_days import business_day_on_or_before
from indexbook.results.release import open_release
from support.commands import SHARED, case_folders, command
from support.market import Market
from support.rule_market import define

SHEET = """
    with
    key as (select $1 as index_id, $2::date as review_date),
    changes as (from review_changes semi join key using (index_id, review_date)),
    members as (from review_explanations semi join key using (index_id, review_date)),
    scores as (from descriptor_scores semi join key using (index_id, review_date))
    select
        security_id, country, gics_sector, coalesce(held.issuer_id, securities.issuer_id) as issuer_id,
        1e9 * members.parent_weight as market_value, changes.weight_before as current_weight,
        -- The uncapped weights of those that leave are not published, and only their sum matters.
        case
            when held.weight is not null then held.current_weight
            when changes.weight_before > 0
                then (1 - sum(held.current_weight) over ()) / count_if(changes.change = 'deletion') over ()
        end as uncapped_weight,
        (select map(list(descriptor), list(value)) from scores
            where scores.security_id = securities.security_id) as scores
    from members
    full join changes using (index_id, review_date, security_id)
    left join review_constituents as held using (index_id, review_date, security_id)
    join securities using (security_id)"""


def read(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {row["security_id"]: row for row in csv.DictReader(file)}


def check_sheet_of_review(out, folders, index_id, day, sheet):
    with open_release(out / "current") as release:
        rows = [row | (row.pop("scores") or {}) for row in release.rows(SHEET, index_id, day)]
        expected = release.rows("from review_changes where index_id = ? and review_date = ?", index_id, day)
    header = [name for name in dict.fromkeys(name for row in rows for name in row) if name != "scores"]
    cells = [header, *([row.get(name) for name in header] for row in rows)]
    if sheet.suffix == ".csv":
        with sheet.open("w", newline="") as file:
            csv.writer(file).writerows(cells)
    else:
        book = openpyxl.Workbook()
        for row in [["Today's universe"], [], *cells]:
            book.active.append(row)
        book.save(sheet)
    rules = [word for folder in folders for word in ("--rules", folder)]
    command("rebalance", sheet, "--index", index_id, *rules, "--date", day, "--to", sheet.with_name("review.csv"))
    result = read(sheet.with_name("review.csv"))
    for ours, theirs in (("weight", "weight_after"), ("weight_before", "weight_before")):
        weights = {name: float(row[ours]) for name, row in result.items()}
        assert weights == approx({row["security_id"]: row[theirs] for row in expected}, abs=1e-8)
    assert {name: (row["change"], row["reason"]) for name, row in result.items()} == {
        row["security_id"]: (row["change"], row["reason"]) for row in expected
    }
    assert {"buffer", "below_buffer"} <= {row["reason"] for row in expected}


@pytest.mark.reference
def test_a_sheet_from_a_real_review_gives_its_weights(shared_case, tmp_path):
    out, folders = shared_case("us_large_cap"), case_folders("us_large_cap")
    check_sheet_of_review(out, folders, "us_multi_factor", "2018-11-30", tmp_path / "sheet.xlsx")


@pytest.mark.reference
def test_the_selection_lists_of_the_stoxx_600_give_its_members(tmp_path):
    case, review, found = SHARED / "cases" / "stoxx_600", tmp_path / "review.csv", []
    for sheet in sorted((case / "sheets").iterdir()):
        day = business_day_on_or_before(date.fromisoformat(sheet.stem))
        command("rebalance", sheet, "--rules", case / "rules", "--date", day, "--to", review)
        selected = {name for name, row in read(review).items() if float(row["weight"] or 0) > 0}
        assert len(selected) == 600
        found += [name in selected for name in read(case / "official" / sheet.name)]
    assert len(found) == 5400
    assert sum(found) >= 5391


def test_a_sheet_from_a_review_of_the_demo_gives_its_weights(demo, tmp_path):
    check_sheet_of_review(demo / "out", [demo / "data"], "libertyq_europe", "2023-05-31", tmp_path / "sheet.csv")


def test_a_sheet_has_attributes_holdings_outside_the_parent_and_warnings(tmp_path):
    (tmp_path / "sheet.csv").write_text(
        "Security ID;Country;GICS Sector;Market Value;Current weight;Line of business;Return on equity;RoA\n"
        "=A;Germany;Energy;1.500,5;50%;coal;0,1;1\nB;FR;20;3001;25%;;0,1;1\nC;FR;20;9003;;food;0,1;1\nD;GB;40;;25%;;;\n"
    )
    (rules := tmp_path / "rules").mkdir()
    (rules / "index_definitions.csv").write_text("index_id,based_on,tilt\nmine,template_market_cap,score\n")
    (rules / "index_screens.csv").write_text(
        "index_id,screen_id,field,operator,value\nmine,s,line_of_business,not_in,coal\n"
    )
    arguments = ["--rules", rules, "--date", "2024-07-01", "--to", tmp_path / "review.csv"]
    printed = command("rebalance", tmp_path / "sheet.csv", *arguments)
    assert "The rules use cash_roa, and the sheet has no value" in printed
    assert "The rules use roe" not in printed
    result = {name: (row["reason"], float(row["weight"])) for name, row in read(tmp_path / "review.csv").items()}
    assert result == {
        "'=A": ("screened_out", 0),
        "B": ("priority", approx(0.25)),
        "C": ("priority", approx(0.75)),
        "D": ("not_in_parent", 0),
    }


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("security_id,country,gics_sector\nA,US,10", "lacks the required column market_value"),
        ("security_id,country,gics_sector,market_value\nA,US,10,", "line 2, column market_value"),
        (
            "security_id,country,gics_sector,market_value,ROE\nA,US,10,1,high",
            "line 2, column ROE: 'high' is not a number",
        ),
        (
            "security_id,country,gics_sector,market_value,current_weight\nA,US,10,1,100",
            "sheet.csv: the column current_weight sums to 100",
        ),
    ],
)
def test_a_bad_sheet_is_refused_by_line(tmp_path, text, cause):
    (tmp_path / "sheet.csv").write_text(text + "\n")
    arguments = ["--index", "template_equal_weight", "--date", "2024-07-01", "--to", tmp_path / "review.csv"]
    assert cause in command("rebalance", tmp_path / "sheet.csv", *arguments, expect=2)
    assert not (tmp_path / "review.csv").exists()


def test_columns_that_are_not_what_they_seem_are_warned_of_and_other_indexes_do_not_matter(tmp_path):
    rules = define(define(Market(), "mine", method="rules"), "other", method="rules", select_within="business")
    rules.add("index_limits", index_id="other", level="business", max_weight=0.5)
    (tmp_path / "sheet.csv").write_text(
        "security_id,country,gics_sector,market_value,Weight,Region\nA,US,10,1,1,West\n"
    )
    options = ["--rules", rules.write(tmp_path / "rules"), "--date", "2024-05-31", "--to", tmp_path / "review.csv"]
    printed = command("rebalance", tmp_path / "sheet.csv", "--index", "mine", *options)
    assert "'Weight' is not taken for what the index holds now" in printed
    assert "'Region' is ignored" in printed
    printed = command("rebalance", tmp_path / "sheet.csv", "--index", "template_high_dividend", *options, expect=2)
    assert "The rules use payout_ratio, and the sheet has no value" in printed


def test_trades_holdings_and_levels_are_exported(demo, tmp_path):
    def export(*options):
        command("export", "libertyq_europe", *options, "--to", tmp_path / "file.csv", "--out", demo / "out")
        with (tmp_path / "file.csv").open(encoding="utf-8-sig") as file:
            return list(csv.DictReader(file))

    def worth(rows, shares):
        return sum(float(row[shares]) * float(row["price"]) / float(row["fx_rate"]) for row in rows)

    trades, holdings = export("--review", "2023-05", "--fund-size", "1,000,000,000"), export("--holdings", "2023-05-31")
    assert [worth(trades, "shares_before"), worth(trades, "shares_after")] == approx([1e9, 1e9], rel=1e-5)
    assert all(int(row["shares_after"]) - int(row["shares_before"]) == int(row["trade_shares"]) for row in trades)
    assert worth(trades, "index_shares") == approx(worth(holdings, "index_shares"))
    series = ("2023-05-31", "price", "USD")
    (level,) = (
        row["level"] for row in export("--levels") if (row["date"], row["return_type"], row["currency"]) == series
    )
    assert worth(holdings, "shares_per_unit") == approx(float(level))
    refusal = command("export", "libertyq_europe", "--holdings", "2023-05-28", "--out", demo / "out", expect=2)
    assert "has no holdings on 2023-05-28" in refusal
