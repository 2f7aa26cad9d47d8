"""Each rule check fails on results that break its rule."""

import pytest

from support.commands import REPOSITORY
from support.rule_market import define, rule_market

RULES = REPOSITORY / "tests" / "rules"
REVIEW = "index_id = 'capped' and review_date = '2021-11-30'"
BEST = f"{REVIEW} and security_id = (select security_id from factor_scores where {REVIEW} and rank = 1)"
DAY = "index_id = 'capped' and date = '2022-03-15'"
LEVEL = f"{DAY} and return_type = 'price' and currency = 'USD'"


def holding_on_the_day_of(cause):
    return f"""insert into index_holdings by name
        select index_id, date, security_id, 1.0 as index_shares from index_events where cause = '{cause}'"""


QUIET_AT_THE_OPEN = """index_id = 'broad' and security_id not in (
    select unnest([security_id, coalesce(related_security_id, '')]) from index_coming_events)"""

TAMPERING = {
    "the_next_open_follows_from_the_last_close": [
        f"delete from index_open_holdings where {QUIET_AT_THE_OPEN}",
        f"update index_open_holdings set weight = weight + 1e-8 where {QUIET_AT_THE_OPEN}",
        *[
            f"update index_open_holdings set {change} where index_id = 'broad'"
            for factor in (0.999, 1.001)
            for change in (
                f"price = price * {factor}",
                f"price = price / {factor}, index_shares = index_shares * {factor}",
            )
        ],
        "insert into index_open_holdings (index_id, security_id, index_shares, weight) values ('broad', 'X', 0, 0)",
    ],
    "weights_sum_to_one": [
        *[
            f"update review_constituents set {step} = {step} + 1e-6 where {BEST}"
            for step in ("target_weight", "buffered_weight", "uncapped_weight", "capped_weight", "weight")
        ],
        f"update review_constituents set weight = if({BEST}, 1.9, -0.1) where {REVIEW}",
    ],
    "no_issuer_above_its_cap": [
        f"update review_constituents set capped_weight = 0.150001 where {BEST}",
        f"update review_constituents set issuer_id = 'one' where {REVIEW}",
    ],
    "count_is_the_target": [
        f"delete from review_constituents where {BEST}",
        "update indexes set target_count = 11 where index_id = 'capped'",
        "update indexes set target_fraction = 0.5 where index_id = 'broad'",
    ],
    "buffer_order_holds": [
        f"update int_eligibility set rank = 99 where {REVIEW} and rank = 1",
        f"update review_constituents set selection_reason = 'fill' where {BEST}",
        "update review_changes set change = 'addition' where reason = 'buffer'",
        "update indexes set target_count = target_count + 1",
        "update indexes set target_count = target_count - 1",
    ],
    "trades_turn_the_holdings_into_the_review": [
        f"update review_trades set traded_weight = traded_weight + 1e-6 where {BEST}",
        "delete from review_trades where traded_weight < 0 and weight_before_exits + traded_weight = 0",
        "update reviews set exits = exits + 1",
        "update reviews set total_turnover = total_turnover + 1e-6",
    ],
    "deletions_have_no_weight": [
        "update review_changes set weight_after = 0.01 where change = 'deletion'",
        f"update review_changes set change = 'deletion', weight_after = 0 where {BEST}",
    ],
    "parent_weights_follow_float_market_values": [
        f"update review_constituents set parent_weight = parent_weight * 1.0001 where {BEST}",
        f"update review_explanations set parent_weight = null where {BEST}",
        f"update reviews set parent_count = parent_count - 1 where {REVIEW}",
    ],
    "z_scores_standardize_each_descriptor": [
        f"update descriptor_scores set {change} where {BEST}"
        for change in ("z_score = 3.001", "z_score = null", "is_imputed = not is_imputed")
    ],
    "relative_z_scores_standardize_among_peers": [
        f"update descriptor_scores set relative_z_score = {value} where {BEST}" for value in ("-3.001", "null")
    ],
    "factors_are_weighted_means_of_descriptors": [
        f"update factor_scores set {factor}_z = {factor}_z + 1e-8 where {BEST}"
        for factor in ("quality", "value", "momentum", "volatility")
    ],
    "the_composite_is_the_weighted_sum_of_factors": [
        f"update factor_scores set composite_z = composite_z + 1e-8 where {BEST}"
    ],
    "scores_follow_from_the_composite": [f"update factor_scores set score = score + 1e-8 where {BEST}"],
    "ranks_follow_the_composite": [
        f"update factor_scores set rank = 3 - rank where {REVIEW} and rank <= 2",
        f"update factor_scores set rank = rank + 1 where {REVIEW}",
    ],
    "target_weights_are_tilted_parent_weights": [
        f"update review_constituents set target_weight = target_weight + 1e-8 where {BEST}",
        f"delete from factor_scores where {REVIEW}",
    ],
    "current_weights_are_what_the_uncapped_weights_became": [
        f"update review_constituents set current_weight = current_weight * 1.0001 where {REVIEW}",
        "update review_constituents set current_weight = 1e-8 where current_weight = 0",
    ],
    "buffered_weights_move_part_of_the_way_to_the_target": [
        f"update review_constituents set buffered_weight = target_weight where {REVIEW}"
    ],
    "index_shares_are_float_shares_times_the_constraint_factor": [
        f"update review_constituents set constraint_factor = constraint_factor * 1.0001 where {BEST}",
        f"update review_constituents set constraint_factor = null where {BEST}",
        f"update review_changes set index_shares = index_shares * 1.0001 where {BEST}",
    ],
    "attribution_follows_from_holdings_and_prices": [
        *[
            f"update index_attribution set {figure} = {figure} + 1e-6 where category = 'Financials'"
            for figure in ("weight", "parent_weight", "total_effect")
        ],
        "update index_attribution set allocation = selection, selection = allocation where category = 'DE'",
        "update index_attribution set selection = 0, total_effect = 0 where category = 'Changes in the month'",
        "delete from index_attribution where category = 'DE'",
    ],
    "contributions_add_up_to_the_composite": [f"update review_explanations set roe_contribution = 9 where {BEST}"],
    "reviews_fall_on_the_right_days": [
        f"update reviews set {change} where {REVIEW}"
        for change in (
            "review_date = '2021-11-29'",
            "data_date = '2021-10-28'",
            "data_date = '2021-10-31'",
            "announcement_date = announcement_date + 1",
            "review_date = '2021-12-31', data_date = '2021-11-30', announcement_date = '2021-12-20'",
        )
    ],
    "weights_drift_from_the_weights_day": [f"update review_constituents set weight = weight + 1e-9 where {BEST}"],
    "levels_follow_their_returns": [
        f"update index_levels set level = level * 1.0001 where {LEVEL}",
        f"update index_levels set level = null where {LEVEL}",
        f"delete from index_levels where {LEVEL}",
        f"insert into index_levels from index_levels where {LEVEL}",
    ],
    "holdings_sum_to_one": [f"update index_holdings set weight = weight * 1.0001 where {DAY}"],
    "holdings_and_prices_reproduce_each_return": [
        f"update index_holdings set price = price * 1.0001 where {DAY}",
        f"update index_levels set daily_return = daily_return + 1e-6 where {LEVEL}",
        f"delete from index_holdings where {DAY}",
    ],
    "an_event_alone_never_moves_a_level": [
        f"update price_adjustments set paf = paf * 1.001 where event_type = '{event_type}'"
        for event_type in ("split", "rights_issue", "spin_off")
    ],
    "no_entry_between_reviews_but_by_spin_off": [
        "insert into index_holdings (index_id, date, security_id) values ('capped', '2022-03-15', 'NEW')",
        f"delete from index_holdings where {DAY}",
    ],
    "index_shares_over_the_divisor_are_worth_the_level": ["update index_divisors set divisor = divisor * 1.000001"],
    "a_parent_deletion_leaves_on_the_same_day": [holding_on_the_day_of("parent_deletion")],
}


# These run on indexes with screens, limits and a calendar of their own.
RULED = "index_id = 'ruled' and review_date = '2021-06-17'"
HEAVIEST = f"{RULED} and weight = (select max(weight) from review_constituents where {RULED})"
RULES_TAMPERING = {
    "no_constituent_fails_a_screen": [
        "insert into review_constituents by name select index_id, review_date, security_id from review_screens",
        f"update descriptor_scores set value = 1.9 where {RULED} and descriptor = 'esg_score'",
        f"update descriptor_scores set value = null where {RULED} and descriptor = 'esg_score'",
    ],
    "every_limit_holds": [
        f"update review_constituents set capped_weight = capped_weight + 1e-9 where {HEAVIEST}",
        f"update review_constituents set capped_weight = capped_weight - 1e-9 where {HEAVIEST}",
        f"update review_limits set upper_limit = upper_limit / 2 where {RULED}",
        f"update int_limit_solutions set widening = 0.2 where {RULED}",
    ],
    "no_excluded_security_is_held": [
        "insert into index_holdings (index_id, date, security_id) values ('ruled', '2021-08-02', 'S01')"
    ],
    "an_index_holds_its_locked_shares": [
        "update index_holdings set index_shares = index_shares * 1.000001 where date = '2021-04-06'",
        "delete from index_holdings where date = '2021-04-06'",
        "update review_changes set index_shares = index_shares + 1 where reason = 'official'",
    ],
    "the_official_past_is_published_as_it_is": [
        "update index_levels set level = 1235 where level = 1234",
        "update review_constituents set weight = weight + 1e-9 where selection_reason = 'official'",
    ],
    "the_large_issuer_rule_holds": [
        f"update review_constituents set capped_weight = capped_weight * 1.0001 where {RULED}",
        "update indexes set large_issuer_total = 0.05",
    ],
    "reviews_fall_on_the_right_days": [
        f"update reviews set {change} where {RULED}"
        for change in ("review_date = '2021-06-18'", "weights_date = weights_date - 1", "kind = 'reweight'")
    ],
    "weights_drift_from_the_weights_day": [f"update review_constituents set weight = capped_weight where {RULED}"],
}


@pytest.fixture(scope="module")
def ruled(build_shared):
    market = define(rule_market(), "ruled", based_on="template_capped_10_40", calendar_id="home")
    market.add("index_exclusions", index_id="ruled", security_id="S01", start_date="2021-08-02")
    market.add("official_constituents", index_id="ruled", review_date="2021-04-06", security_id="S01", index_shares=70)
    market.add("official_levels", index_id="ruled", date="2021-04-07", return_type="price", currency="USD", level=1234)
    market.add("holidays", calendar_id="home", date="2021-06-18")
    market.add("index_screens", index_id="ruled", screen_id="esg", field="esg_score", operator="at_least", value=2)
    return build_shared(market.add("index_limits", index_id="ruled", level="sector", band=0))


def test_every_rule_check_has_a_case():
    folders = ("book", "reviews", "levels", "events", "analytics")
    files = [path for folder in folders for path in (RULES / folder).glob("*.sql")]
    assert {path.stem for path in files} == {*TAMPERING, *RULES_TAMPERING}


def test_the_manual_lists_every_rule_check():
    manual = (REPOSITORY / "docs" / "rule-checks.md").read_text(encoding="utf-8")
    assert [path.stem for path in RULES.rglob("*.sql") if f"`{path.stem}`" not in manual] == []


@pytest.mark.parametrize(
    ("is_ruled", "rule", "statement"),
    [
        pytest.param(cases is RULES_TAMPERING, rule, statement, id=f"{rule}-{kind}{number}")
        for kind, cases in {"": TAMPERING, "ruled": RULES_TAMPERING}.items()
        for rule, statements in cases.items()
        for number, statement in enumerate(statements)
    ],
)
def test_the_check_fails_on_tampered_results(request, random_build, is_ruled, rule, statement):
    built = request.getfixturevalue("ruled") if is_ruled else random_build(0)
    assert built.fails_after(rule, statement)
