"""`--index` builds the named indexes as a whole run would, whatever is wrong with the others."""

import pytest

from indexbook import Refusal, open_release
from support.commands import THREE_SECURITIES, command
from support.comparing import assert_same, keyed
from support.random_market import random_market
from support.variables import ONE_INDEX

# The variable changes which models there are, so dbt compiles the project once more.
pytestmark = pytest.mark.slow

(NAME,) = ONE_INDEX["only_indexes"]
LEVELS = "select index_id, date, return_type, currency, level from index_levels"


def test_other_indexes_cannot_refuse_the_run_and_a_blend_gets_all_that_it_needs(build, random_build):
    market, whole = random_market(0), random_build(0)
    hedge = next(row for row in market.tables["hedged_indexes"] if row["underlying_index_id"] == "capped")
    market.add("blends", blend_id=NAME, component_id=hedge["index_id"], weight=0.5)
    market.add("blends", blend_id=NAME, component_id="child", weight=0.5)
    # It inherits the rules of `whole`, but not its parent or its official past.
    market.add("index_definitions", index_id="child", based_on="whole", parent_id="world")
    market.add("official_constituents", index_id="whole", review_date="2021-06-30", security_id="S01", weight=0.5)
    market.add("index_definitions", index_id="tight", based_on="capped", issuer_cap=0.01)
    market.add("index_definitions", index_id="orphan", based_on="nothing")
    market.add("index_screens", index_id="broad", screen_id="odd", field="nothing", operator="above", value=1)
    market.add("index_regions", index_id="late", country="US", region="America")
    market.add("hedged_indexes", index_id="no rate", underlying_index_id="capped", home_currency="BRL")
    market.add("blends", blend_id="short", component_id="capped", weight=0.5)
    market.add("risk_positions", portfolio_id="book", instrument_type="index", instrument_id="broad", amount=1)
    market.security("PESO", {"2021-01-04": 1}, parent="half", currency="MXN")

    built = build(market, only_indexes=[NAME])

    ids = {"capped", hedge["index_id"], "world"}
    assert {row["index_id"] for row in built.rows("from indexes")} == ids | {"child"}
    assert built.mapping("select index_id, issuer_cap from indexes")["child"] == 0.4
    assert built.mapping("select blend_id, true from blend_levels") == {NAME: True}
    query = f"{LEVELS} where list_contains(?, index_id)"
    assert_same(keyed(built, query, 4, [*ids]), keyed(whole, query, 4, [*ids]), 1e-12)
    assert not built.broken_rules()
    assert not built.rows("""from data_quality_findings where "check" = 'index_skipped'""")


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ({}, f"--index: {NAME} is not an index"),
        ({"index_definitions": {"index_id": NAME, "enabled": False}}, f"{NAME} is asked for, but is not enabled"),
        (
            {
                "index_definitions": {"index_id": NAME, "based_on": "capped"},
                "index_limits": {"index_id": "my_qualty", "level": "sector", "max_weight": 0.5},
            },
            "index_id my_qualty is not in index_definitions",
        ),
    ],
)
def test_a_misspelt_or_disabled_index_is_refused(build, rows, cause):
    market = random_market(1, events=False)
    for table, row in rows.items():
        market.add(table, **row)
    with pytest.raises(Refusal, match=cause):
        build(market, "int_indexes", only_indexes=[NAME])


def test_each_index_is_compared_with_the_latest_release_that_has_it(tmp_path):
    header, row = (THREE_SECURITIES / "index_definitions.csv").read_text().splitlines()
    (rules := tmp_path / "rules").mkdir()

    def run(*options, **base_values):
        rows = [f"{name},{row.partition(',')[2]},{value}" for name, value in base_values.items()]
        (rules / "index_definitions.csv").write_text("\n".join([f"{header},base_value", *rows]))
        command("run", THREE_SECURITIES, rules, "--out", tmp_path / "out", *options)
        query = "select distinct index_id, kind from restatements where kind <> 'holdings'"
        return set(open_release(tmp_path / "out").sql(query).fetchall())

    run(my_quality=100, changed=100, dropped=100)
    assert run("--index", NAME, my_quality=200, changed=200) == {(NAME, "level")}
    assert run(my_quality=200, changed=200) == {("changed", "level"), ("dropped", "removed")}
    assert run(my_quality=200, changed=200) == set()
