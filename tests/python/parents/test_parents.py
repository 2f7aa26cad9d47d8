"""Parents built by rule, on random markets with weekend closes, gaps, events and changes of country."""

import os
from copy import deepcopy
from datetime import date

import pytest

from support.plain_parents import FLOORS, PlainParents
from support.random_market import DAYS
from support.raw_market import PARENTS, raw_market
from support.rule_market import define

SEEDS = range(*map(int, os.environ.get("INDEXBOOK_SEEDS", "0:2").split(":")))
MARTS = ("parent_reviews", "parent_members", "parent_definitions")
OUTCOMES = "select parent_id, review_date, security_id, (rank, selection_reason) from parent_reviews"


def near(cell):
    return pytest.approx(cell, rel=1e-11) if isinstance(cell, float) else cell


@pytest.fixture(scope="module")
def market():
    market = raw_market(0)
    return define(market, "on_mid", parent_id="mid", based_on="template_equal_weight", review_day="last")


@pytest.fixture(scope="module")
def built(build_shared, market):
    return build_shared(market)


@pytest.mark.parametrize("seed", SEEDS)
def test_reviews_and_members_are_those_of_a_plain_loop(seed, request, build):
    built = build(raw_market(seed), *MARTS) if seed else request.getfixturevalue("built")
    plain = PlainParents(raw_market(seed))
    for row in built.rows("from parent_reviews where parent_id in ('standard', 'top')"):
        floors = [descriptor for floor, descriptor in FLOORS.items() if floor in PARENTS[row["parent_id"]]]
        for descriptor in ("market_value", "issuer_value", *floors):
            expected = plain.figure(descriptor, row["security_id"], row["data_date"])
            assert row[descriptor] == near(expected), (descriptor, row)
    assert built.mapping(OUTCOMES) == {
        (parent, review, security): outcome
        for parent in PARENTS
        for review, outcomes in plain.own_selections(parent).items()
        for security, outcome in outcomes.items()
    }
    spells = built.rows("from parent_members")
    for parent, day in ((parent, day) for parent in PARENTS for day in DAYS[::-23]):
        own = [row for row in spells if row["parent_id"] == parent]
        members = {row["security_id"] for row in own if row["start_date"] <= day < (row["end_date"] or date.max)}
        assert members == plain.members_on(parent, day), (parent, day)


def test_volumes_that_no_rule_reads_are_left_alone(build):
    market = raw_market(0)
    market.tables["parent_rules"].clear()
    # The costs of an index with all its detail read volumes too.
    for row in market.tables["index_definitions"]:
        row["detail"] = "latest"
    built = build(market, "parent_reviews", "int_traded_values")
    assert not built.rows("from int_traded_values")
    assert not built.rows("from int_parent_candidates")


def test_the_market_meets_every_case_and_passes_every_rule_check(built):
    assert set(built.value("select list(distinct selection_reason) from parent_reviews")) == {
        *("priority", "buffer", "fill", None)
    }
    assert set(
        " ".join(built.value("select list(failed_floors) from parent_reviews where not is_eligible")).split()
    ) == {*FLOORS}
    assert built.value("select count_if(status = 'pro_forma') * count_if(is_halted) from parent_reviews")
    assert built.value("""select count(*) from data_quality_findings where "check" = 'parent_member_halted'""")
    assert not built.broken_rules()


def test_the_columns_that_need_a_history_each_change_the_members(build):
    market, columns = raw_market(0), ("entry_limit", "exit_limit", "member_relief", "min_trading_frequency")
    rule = PARENTS["top"] | {"min_trading_frequency": 0.9, "min_traded_value": 3000}
    market.tables["parent_rules"].clear()
    for blank in ("nothing", *columns):
        market.add("parent_rules", parent_id=blank, **rule | dict.fromkeys({blank} & {*columns}))
    spells = build(market, "parent_members").mapping(
        "select parent_id, list((security_id, start_date, end_date) order by security_id, start_date) "
        "from parent_members group by parent_id"
    )
    assert [column for column in columns if spells[column] == spells["nothing"]] == []


def test_an_index_and_the_levels_run_on_a_built_parent_as_on_its_list(built, build, market):
    listed = deepcopy(market)
    listed.tables["parent_rules"].clear()
    listed.tables["parent_constituents"] += built.rows("from parent_members where parent_id = 'mid'")
    query = "select index_id, date, level from index_levels where index_id in ('mid', 'on_mid') and return_type = 'net'"
    expected = build(listed, "index_levels").mapping(f"{query} and currency = 'USD'")
    assert {index_id for index_id, _ in expected} == {"mid", "on_mid"}
    assert built.mapping(f"{query} and currency = 'USD'") == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("last_day", [date(2021, 5, 31), date(2022, 1, 12)])
def test_later_data_never_changes_an_earlier_review(built, build, market, last_day):
    earlier = deepcopy(market)
    for rows in earlier.tables.values():
        rows[:] = [row for row in rows if (row.get("date") or row.get("ex_date") or date.min) <= last_day]
    earlier.tables["securities"] = [
        row for row in market.tables["securities"] if row.get("valid_from", last_day) <= last_day
    ]
    query = f"from parent_reviews where review_date <= '{last_day}' order by all"
    then = build(earlier, "parent_reviews").rows(query)
    assert len(then) > 100
    assert then == [{name: near(cell) for name, cell in row.items()} for row in built.rows(query)]


def test_an_official_selection_stands_and_the_next_review_goes_on_from_it(built, build, market):
    locked, review = deepcopy(market), date(2021, 6, 30)
    chosen = built.value(
        """select list(security_id) from parent_reviews
        where parent_id = 'top' and review_date = '2021-07-30' and rank between 9 and 12"""
    )
    for security in chosen:
        locked.add("official_parent_selections", parent_id="top", review_date=review, security_id=security)
    result = build(locked, *MARTS, "data_quality_findings")
    selected = "select list(security_id order by security_id) from parent_reviews where parent_id = 'top' and"
    assert result.value("select min(review_date) from parent_reviews where parent_id = 'top'") == review
    assert result.value(f"{selected} review_date = ? and is_selected and is_official", review) == sorted(chosen)
    assert result.value(f"{selected} review_date = '2021-07-30' and selection_reason = 'buffer'") == sorted(chosen)
    assert result.value("select count(*) from data_quality_findings where \"check\" like 'official_parent%'") == 1


TOP = "parent_id = 'top' and review_date = '2021-11-30'"
TAMPERING = {
    "a_parent_member_meets_its_floors": [
        f"update parent_reviews set traded_value_3m = 749 where {TOP} and is_selected and is_current_member",
        "update parent_reviews set float_factor = 0.39 where parent_id = 'large' and not is_current_member",
        "update parent_reviews set traded_ratio_12m = null where parent_id = 'large'",
        f"update parent_reviews set country = 'ZA' where {TOP}",
    ],
    "size_segments_do_not_overlap": [
        "update parent_members set parent_id = 'mid' where parent_id = 'standard'",
        "update parent_reviews set issuer_id = 'one' where parent_id = 'large'",
    ],
    "a_parent_is_on_its_target": [
        f"update parent_reviews set is_selected = false where {TOP} and rank = 1",
        f"update parent_reviews set is_selected = true where {TOP} and rank > 8",
        f"update parent_reviews set is_selected = not is_selected where {TOP} and rank in (1, 13)",
        f"update parent_reviews set rank = 3 - rank where {TOP} and rank <= 2",
        "update parent_definitions set target_coverage = 0.4 where parent_id = 'standard'",
        "update parent_definitions set target_coverage = 0.9 where parent_id = 'large'",
        "update parent_definitions set exit_limit = 1 where parent_id = 'top'",
    ],
    "a_parent_holds_what_its_review_selected": ["update parent_members set end_date = null where parent_id = 'top'"],
}


@pytest.mark.parametrize(("rule", "statement"), [(rule, own) for rule in TAMPERING for own in TAMPERING[rule]])
def test_the_check_fails_on_tampered_results(built, rule, statement):
    assert built.fails_after(rule, statement)
