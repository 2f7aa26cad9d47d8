"""Each model that says that it may be built in shards gives the same rows there, with every index built alone."""

import shutil
from math import isclose

import pytest

from indexbook.common.database import connect
from indexbook.common.output_folder import OutputFolder
from indexbook.common.reuse import Kept
from indexbook.sharding import driver
from indexbook.sharding.choices import sharding_for
from indexbook.sharding.jobs import Job
from indexbook.sharding.stages import stages_of
from support.every_rule import with_every_rule
from support.random_market import REVIEWS, random_market
from support.variables import TENDER_RULES

pytestmark = pytest.mark.slow

OPEN = "2022-11-16"


def market_with_rows_in_every_model():
    market = with_every_rule(random_market(0))
    market.tables["index_definitions"][0]["detail"] = "latest"
    market.add("index_limits", index_id="ruled", level="currency", group="JPY", max_weight=0)
    market.add("index_limits", index_id="ruled", level="sector", group="Utilities", min_weight=0.01)
    for day in REVIEWS[:2]:
        row = {"review_date": day, "security_id": stayer(market), "weight": 1}
        market.add("official_constituents", index_id="broad", index_shares=5 if day == REVIEWS[1] else None, **row)
    market.add("official_levels", index_id="broad", date="2021-08-02", return_type="price", currency="USD", level=120)
    market.security("UNLISTED", {}, parent=None).add("dividends", security_id=stayer(market), ex_date=OPEN, amount=1)
    spin_off = {"event_type": "spin_off", "related_security_id": "UNLISTED", "ratio": 0.1, "price": 5}
    market.add("corporate_events", security_id=stayer(market), date=OPEN, **spin_off)
    for row in market.tables["securities"][1:5]:
        market.add("index_exclusions", index_id="whole", security_id=row["security_id"], start_date=REVIEWS[1])
    for component in ("capped", "whole"):
        market.add("blends", blend_id="mix", component_id=component, weight=0.5)
    for day in REVIEWS:
        market.add("external_levels", series_id="bonds", date=day, level=day.month)
    for underlying_id in ("mix", "bonds", "broad_hedged"):
        market.add(
            "derived_indexes", index_id=f"{underlying_id}_less_a_fee", underlying_id=underlying_id, decrement=0.01
        )
    return market


def stayer(market):
    return market.tables["securities"][0]["security_id"]


def without_numbers(cell):
    if isinstance(cell, dict | list | tuple):
        return [without_numbers(own) for own in (cell.values() if isinstance(cell, dict) else cell)]
    return "" if isinstance(cell, float) else repr(cell)


def flattened(cell):
    """A list of keys has no order."""
    if isinstance(cell, list) and all(type(own) is int for own in cell):
        return sorted(cell)
    if isinstance(cell, dict | list | tuple):
        return [part for own in (cell.values() if isinstance(cell, dict) else cell) for part in flattened(own)]
    return [cell]


def rows_of(db, relation):
    if "int_largest_weights" in relation:
        # Each shard gives its own largest, and the model's reader takes the largest of those.
        relation = f"(select * replace (max(weight) as weight) from {relation} group by all)"
    rows = [flattened(row) for row in db.execute(f"from {relation}").fetchall()]
    return sorted(rows, key=lambda row: (without_numbers(row), [round(c, 6) for c in row if isinstance(c, float)]))


def are_same(ours, theirs):
    def same(one, other):
        return one == other or (type(one) is type(other) is float and isclose(one, other, rel_tol=1e-9, abs_tol=1e-9))

    return len(ours) == len(theirs) and all(
        len(one) == len(other) and all(map(same, one, other)) for one, other in zip(ours, theirs, strict=True)
    )


def test_every_model_with_the_scope_index(engine, tmp_path, monkeypatch):
    with_currencies = engine(**TENDER_RULES["offer_ratio"])
    data, plan = market_with_rows_in_every_model().write(tmp_path / "data"), with_currencies.plan
    whole = with_currencies.build(data, tmp_path / "whole")
    models = [key for key, node in plan.nodes.items() if node.is_per_index and node.kind != "check"]
    assert set(models) <= set(stages_of(plan).per_index)
    with whole.db:
        expected = {key: rows_of(whole.db, plan.nodes[key].relation) for key in models}

    def writing_every_model(self, batch, *sources):
        return Job(plan, self.stages.per_index, batch, sources, models, self.root)

    monkeypatch.setattr(driver._Build, "_job", writing_every_model)
    monkeypatch.setattr(driver, "shards_of", lambda units, *limits: [[unit] for unit in units])
    out = OutputFolder(shutil.copytree(tmp_path / "whole", tmp_path / "sharded"))
    with (
        sharding_for(out, None, {}, 1, None, False) as sharding,
        driver.built_in_shards(out, plan, Kept(), sharding),
        connect(out.warehouse) as db,
    ):
        assert not [key for key in models if not are_same(rows_of(db, plan.nodes[key].relation), expected[key])]
    assert not [key for key in models if not expected[key] and not key.endswith(("_refusals", "_findings"))]
