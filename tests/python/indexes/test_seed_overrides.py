"""A file in the data folder adds rows to a seed, and replaces the cells that it fills in."""

import pytest
from pytest import approx

from indexbook.results.describing import describe
from indexbook.results.rules import Rules
from support.market import Market
from support.small_markets import findings, levels_of


@pytest.fixture(scope="module")
def built(build_shared):
    market = Market().add("fx_rates", date="2020-01-01", currency="EUR", spot=1)
    closes = dict.fromkeys(["2020-04-01", "2021-06-15"], 10)
    for number in range(60):
        country = {0: "PL", 2: "GR", 3: "LU"}.get(number, "DE")
        market.security(f"S{number}", closes, parent="europe", country=country, tax_country="DE", currency="EUR")
        market.add("dividends", security_id=f"S{number}", ex_date="2021-06-15", amount=1 if number else 0)
        market.add("descriptor_values", security_id=f"S{number}", date="2021-04-30", descriptor="beta", value=number)
    market.add("index_definitions", index_id="added", parent_id="europe", target_count=50)
    market.add("index_definitions", index_id="libertyq_europe", issuer_cap=0.1)
    market.add("index_definitions", index_id="libertyq_asia_ex_japan", parent_id="europe", enabled=False)
    market.add("index_regions", index_id="libertyq_europe", country="PL", region="East")
    market.add("index_definitions", index_id="open_ended", parent_id="europe", target_count=50, enabled=False)
    market.add("index_regions", index_id="open_ended", country="DE", region="Core")
    market.add("index_regions", index_id="open_ended", country="*", region="Rest")
    market.add("index_definitions", index_id="heir", based_on="open_ended", enabled=True)
    market.add("index_regions", index_id="heir", country="GR", region="South")
    market.add("index_limits", index_id="heir", level="region", group="Rest", max_weight=0.5)
    market.add("factor_weights", index_id="libertyq_europe", factor="volatility", weight=0.4)
    return build_shared(market.add("withholding_taxes", country="DE", rate=0.5))


def settings(built, index_id):
    (row,) = built.rows("from indexes where index_id = ?", index_id)
    return [row[name] for name in ("name", "target_fraction", "selection_buffer", "turnover_buffer", "issuer_cap")]


def test_one_row_adds_an_index_with_the_defaults(built):
    assert settings(built, "added") == ["added", None, 0.5, 0.5, 0.02]
    weights = built.mapping("select security_id, weight from review_constituents where index_id = 'added'")
    assert weights == approx({f"S{number}": 0.02 for number in range(50)})
    assert levels_of(built, "added")["2021-05-31"] == 1000
    assert built.broken_rules() == set()


def test_one_cell_changes_a_shipped_index_and_leaves_the_rest(built):
    assert settings(built, "libertyq_europe") == ["LibertyQ Europe", 0.25, 0.5, 0.5, 0.1]


def test_disabled_indexes_and_those_with_no_parent_are_skipped(built):
    counts = built.mapping("select index_id, constituent_count from reviews")
    assert counts == {"added": 50, "heir": 50, "libertyq_europe": 15}
    assert any("libertyq_international (eafe)" in message for message in findings(built, "index_skipped"))


def test_a_region_is_added_to_the_shipped_ones(built):
    query = "select index_id, region, count(*) from factor_scores where index_id in ('added', 'libertyq_europe')"
    counts = built.mapping(f"{query} group by all")
    assert counts == {("added", "All"): 60, ("libertyq_europe", "East"): 1, ("libertyq_europe", "Europe ex UK"): 59}


def test_a_star_stands_for_every_country_without_a_row_and_is_inherited(built):
    counts = built.mapping("select region, count(*) from factor_scores where index_id = 'heir' group by all")
    assert counts == {"Core": 57, "South": 1, "Rest": 2}
    query = "select category, max(parent_weight) from index_exposures where index_id = 'heir' and dimension = 'region'"
    assert built.mapping(f"{query} group by all") == approx({"Core": 57 / 60, "South": 1 / 60, "Rest": 2 / 60})
    assert findings(built, "group_matches_nothing") == []
    described = str(describe(Rules.of("heir", built.rows("from index_rules where index_id = 'heir'"))))
    assert "Rest (every other country)" in described


def test_a_factor_weight_is_replaced(built):
    query = "select index_id, composite_z / volatility_z from factor_scores where security_id = 'S1'"
    query += " and index_id in ('added', 'libertyq_europe')"
    assert built.mapping(query) == approx({"added": 0.1, "libertyq_europe": 0.4})


def test_a_tax_rate_is_replaced(built):
    assert levels_of(built, "europe", "net")["2021-06-15"] == approx(1000 * (1 + 59 / 60 * 0.05))
