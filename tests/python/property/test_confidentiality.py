"""Small samples are suppressed, and do not follow from what is published."""

import numpy as np
import pytest

from support.properties import PROPERTY, Portfolio, quarter_end, series


def sector(market, name, count, growth, *, size=100, quarters=range(5), **traits):
    for number in range(count):
        values = {quarter: size * (1 + growth) ** quarter for quarter in quarters}
        market.asset(f"{traits.get('country', 'GB')}{name}{size}-{number}", values, sector=name, **traits)
    return market


def test_each_threshold(build):
    market = Portfolio()
    sector(market, "Office", 5, 0.01, country="AT")
    sector(market, "Office", 4, 0.01, country="BE")
    sector(
        sector(market, "Office", 3, 0.01, country="CH", portfolio_id="x"),
        "Office",
        3,
        0.01,
        size=99,
        country="CH",
        portfolio_id="y",
    )
    sector(sector(market, "Office", 4, 0.01, country="DE"), "Office", 1, 0.01, size=1200, country="DE")
    sector(sector(market, "Office", 4, 0.01, country="DK"), "Office", 1, 0.01, size=1201, country="DK")
    built = build(market, *PROPERTY)
    query = (
        "select market_id, max(suppression_reason) from property_indicators where indicator = 'standard_vbi' group by 1"
    )
    assert built.mapping(query) == {
        "AT": None, "BE": "too_few_assets", "CH": "too_few_contributors", "DE": None, "DK": "dominant_contributor",
    }  # fmt: skip


def thin_hotels(hotel_growth, retail_growth):
    market = sector(Portfolio(), "Office", 9, 0.01, quarters=(0, 1))
    sector(sector(market, "Retail", 6, retail_growth, quarters=(0, 1)), "Hotel", 2, hotel_growth, quarters=(0, 1))
    sector(market, "Office", 2, hotel_growth, quarters=(0, 1), country="IE")
    sector(market, "Office", 5, 0.02, quarters=(0, 1), country="FR")
    for composite, country, size in (("Isles", "GB", 9), ("Isles", "IE", 1), ("Large", "GB", 1), ("Large", "FR", 3)):
        market.add("property_market_sizes", market_id=composite, country=country, year=2019, size=size)
        market.add("property_market_sizes", market_id=composite, country=country, year=2020, size=1)
    return market


def test_two_markets_that_differ_in_a_suppressed_figure_publish_the_same(build):
    """So no calculation on the published figures, even with every weight known, can give the suppressed ones."""
    releases = [build(thin_hotels(*growths), *PROPERTY) for growths in ((0.03, 0.03), (0.09, 0.01))]
    for table in ("property_indicators", "property_regressions", "property_volatility", "property_tli_feasibility"):
        one, other = (built.rows(f"from {table} order by all") for built in releases)
        assert one == [pytest.approx(row, abs=1e-12) for row in other]
    query = "select market_id, sector, coalesce(suppression_reason, round(growth, 9)::varchar) from property_indicators"
    total = (9 * 0.01 + 8 * 0.03) / 17
    assert releases[0].mapping(f"{query} where indicator = 'standard_vbi' and quarter_end = ?", quarter_end(1)) == {
        ("GB", "All"): str(round(total, 9)),
        ("GB", "Office"): "0.01",
        ("GB", "Hotel"): "too_few_assets",
        ("GB", "Retail"): "complementary",
        ("IE", "All"): "too_few_assets",
        ("IE", "Office"): "too_few_assets",
        ("FR", "All"): "0.02",
        ("FR", "Office"): "0.02",
        ("Isles", "All"): "suppressed_country",
        ("Large", "All"): str(round((total + 3 * 0.02) / 4, 9)),
    }


def test_a_level_is_not_chained_through_a_suppressed_quarter(build):
    market = sector(Portfolio(), "Office", 4, 0.1)
    market.asset("early", {0: 100, 1: 110}).asset("late", {2: 121, 3: 133.1, 4: 146.41})
    levels = [row["level"] for row in series(build(market, *PROPERTY), "standard_vbi")]
    assert levels == pytest.approx([100, 110, None, 110, 121])


def test_a_narrower_sample_does_not_give_away_its_thin_sector_through_a_wider_one(build):
    """Hotels are five in the standard VBI and four in the continuous one. Offices are the same in both."""
    market = sector(sector(Portfolio(), "Office", 9, 0.01), "Hotel", 4, 0.05)
    built = build(market.asset("leaves", {0: 100, 1: 100}, sector="Hotel"), *PROPERTY)
    assert series(built, "standard_vbi")[1]["growth"] == pytest.approx(np.dot([9, 4], [0.01, 0.05]) / 14)
    assert series(built, "continuous_vbi")[0]["suppression_reason"] == "complementary"


@pytest.mark.parametrize(
    ("rule", "change"),
    [
        ("suppressed_figures_show_nothing", "update property_indicators set asset_count = 1"),
        ("published_figures_have_enough_assets_and_contributors", "update property_indicators set growth = 0"),
        (
            "no_suppressed_figure_follows_from_the_rest",
            """update property_indicators set suppression_reason = 'too_few_assets' where market_id = 'GB'
                and sector = 'Office'""",
        ),
        (
            "no_suppressed_figure_follows_from_the_rest",
            "update property_indicators set suppression_reason = 'x' where quarter_end = '2020-06-30'",
        ),
        (
            "no_suppressed_figure_follows_from_the_rest",
            """update property_indicators set suppression_reason = 'complementary', base_date = null where
                market_id = 'GB'""",
        ),
        ("tli_is_the_vbi_times_one_plus_the_premium", "update property_indicators set premium = premium + 0.001"),
        ("a_composites_premium_lies_among_its_countries", "update property_indicators set level_on_vbi_base = level"),
    ],
)
def test_each_rule_check_fails_on_data_that_breaks_it(fails_after, rule, change):
    assert fails_after(rule, change)


def test_a_total_that_lacks_a_hidden_sector_is_hidden(build):
    """The hotel is valued yearly, so the continuous total less the quarterly valued one would be the hotel."""
    market = sector(sector(Portfolio(), "Office", 5, 0.01), "Retail", 1, 0.01)
    built = build(sector(market, "Hotel", 1, 0.09, quarters=(0, 4)), *PROPERTY)
    assert series(built, "continuous_vbi")[1]["growth"] is not None
    assert {row["suppression_reason"] for row in series(built, "quarterly_valued_vbi")} == {"complementary"}


def test_a_suppressed_tli_shows_nothing_and_takes_its_regression_with_it(build):
    market = sector(Portfolio(), "Office", 4, 0, quarters=range(-1, 3)).asset("late", dict.fromkeys(range(3), 100))
    for number in range(1, 11):
        market.asset(f"sold{number}", {-1: number, 0: number}).deal(f"sold{number}", 1, "sale", 1.2 * number)
    built = build(market)
    (tli,) = (row for row in series(built, "tli") if row["quarter_end"] == quarter_end(1))
    (fit,) = built.rows("from property_regressions where quarter_end = ?", quarter_end(1))
    assert (tli["suppression_reason"], tli["level"], tli["premium"]) == ("too_few_assets", None, None)
    assert (fit["is_suppressed"], fit["intercept"]) == (True, None)
    assert not built.broken_rules()
