"""A run keeps what has not changed, and its results never depend on an earlier run."""

import json
from contextlib import contextmanager
from random import Random

import duckdb
import pytest

import indexbook
from indexbook.building import cache
from support.comparing import tables
from support.random_market import random_market


def edit(market, rng, kind):
    index = rng.choice(market.tables["index_definitions"])
    security = rng.choice(market.tables["securities"])["security_id"]
    match kind:
        case "cap":
            index["issuer_cap"] = rng.uniform(0.4, 0.6)
            index["detail"] = "latest"
        case "calendar":
            index["review_months"] = "2 5 8 11"
            market.add("index_exclusions", index_id=index["index_id"], security_id=security, start_date="2021-09-01")
        case "close":
            rng.choice(market.tables["prices"])["close"] *= 1.2
            rng.choice(market.tables["withholding_taxes"])["rate"] = 0.33


def rebuilt(out):
    return json.loads((out / ".work" / "timings.json").read_text()).keys()


@pytest.mark.slow
def test_random_edits_give_the_results_of_a_fresh_run(tmp_path):
    rng, market, out = Random(5), random_market(1, events=False), tmp_path / "out"
    indexbook.run(market.write(tmp_path / "data"), out)
    for kind in rng.sample(["cap", "calendar", "close"], 3):
        edit(market, rng, kind)
        kept = tables(indexbook.run(market.write(tmp_path / "data"), out))
        assert ("int_closes" in rebuilt(out)) == (kind == "close")
        assert kind != "cap" or "int_beta" not in rebuilt(out)
        fresh = tables(indexbook.run(tmp_path / "data", tmp_path / kind))
        assert [name for name in fresh if kept[name] != fresh[name]] == []

    (tmp_path / "data" / "index_limits.csv").write_text("index_id,level,max_weight\nnone,sector,0.5\n")
    with pytest.raises(indexbook.Refusal):
        indexbook.run(tmp_path / "data", out)
    (tmp_path / "data" / "index_limits.csv").unlink()
    assert tables(indexbook.run(tmp_path / "data", out)) == kept
    assert "int_closes" not in rebuilt(out)

    with duckdb.connect(str(out / "warehouse.duckdb")) as db:
        db.execute("update intermediate.int_closes set close = 1")
    assert tables(indexbook.run(tmp_path / "data", out)) == fresh


def test_latest_detail_leaves_out_only_earlier_scores_and_holdings(build, random_build):
    market, full = random_market(0), random_build(0)
    market.tables["index_definitions"][0]["detail"] = "latest"
    latest = build(market)
    assert not latest.broken_rules()
    for table, day in {
        **dict.fromkeys(["factor_scores", "descriptor_scores", "review_explanations"], "review_date"),
        "index_holdings": "date",
        **dict.fromkeys(["index_levels", "review_constituents", "index_performance"], "current_date"),
    }.items():
        expected = full.value(f"select count(*) from {table} where index_id <> 'capped' or {day} >= '2022-05-31'")
        assert latest.value(f"select count(*) from {table}") == expected


def test_a_damaged_or_unwritable_cache_only_costs_time(tmp_path, monkeypatch):
    """A file where the folder should be stands in for one that cannot be written."""
    compiled = []

    @contextmanager
    def compiling(variables):
        compiled.append(variables)
        yield lambda: '{"nodes": {}}'

    monkeypatch.setattr(cache, "_compiling", compiling)

    def plan(**variables):
        with cache.planned(variables) as get:
            assert get().nodes == {}
        return len(compiled)

    monkeypatch.setenv("INDEXBOOK_CACHE_DIR", str(tmp_path))
    assert (plan(), plan(), plan(beta_weeks=99)) == (1, 1, 2)
    for file in tmp_path.glob("*.plan"):
        file.write_text(file.read_text()[:-1])
    assert (plan(), plan()) == (3, 3)
    monkeypatch.setenv("INDEXBOOK_CACHE_DIR", str(file))
    assert (plan(), plan()) == (4, 5)
