"""A run keeps what has not changed, and its results never depend on an earlier run."""

import json
from contextlib import contextmanager
from datetime import date, timedelta
from random import Random

import duckdb
import pytest

import indexbook
from indexbook import loading
from indexbook.building import cache
from indexbook.building.executing import execute
from indexbook.common.database import connect
from indexbook.common.output_folder import OutputFolder
from indexbook.common.reuse import Kept, kept_in
from indexbook.reading.declarations import input_tables
from indexbook.reading.session import ReadOptions
from support.comparing import tables
from support.every_rule import OTHER_VALUES, with_every_rule
from support.random_market import random_market

RULE_TABLES = [(name, table) for name, table in input_tables().items() if table.holds_rules]
ROUNDS = 6


def rebuilt(out):
    return json.loads((out / ".work" / "timings.json").read_text()).keys()


def assert_as_fresh(data, out, fresh_out):
    kept, fresh = tables(indexbook.run(data, out)), tables(indexbook.run(data, fresh_out))
    assert [name for name in fresh if kept[name] != fresh[name]] == []
    return fresh


def edit(market, rng, table, column):
    row = next(row for row in reversed(market.tables[table]) if column in row)
    if others := OTHER_VALUES.get(f"{table}.{column}") or OTHER_VALUES.get(column):
        row[column] = rng.choice([other for other in others if other != row[column]])
    elif isinstance(row[column], date):
        row[column] += timedelta(rng.randint(1, 3))
    else:
        row[column] = row[column] + 1 if type(row[column]) is int else row[column] * rng.uniform(0.9, 0.99)


@pytest.mark.slow
def test_random_edits_of_every_rule_column_never_leave_one_key_on_two_contents(engine, tmp_path):
    """A node is kept only if its parents' keys are, so it is enough that a key never stands for other rows.

    After each round the rules are resolved again, and a whole run at the end keeps whatever it may of all that.
    """
    rng, market, plan = Random(5), with_every_rule(random_market(1, events=False)), engine().plan
    data, out, contents = tmp_path / "data", OutputFolder(tmp_path / "out"), {}
    # Each load reads the lists of codes again, so they come in last. The whole runs look for refusals.
    indexbook.run(market.write(data, *market.tables.keys() - loading.CODE_LISTS), out.root)
    # Each table's columns are dealt out over the rounds.
    cells = [[(name, own.name) for own in rng.sample(table.columns, len(table.columns))] for name, table in RULE_TABLES]
    rounds = [[cell for own in cells for cell in own[at::ROUNDS]] for at in reversed(range(ROUNDS))]
    needed = plan.graph(["int_index_reviews", "int_screens", "int_min_vol_limits", "int_factor_weights"])
    keys = {key for key in needed if plan.nodes[key].kind != "check" and not key.endswith("_refusals")}
    graph = {key: keys.intersection(needed[key]) for key in keys}
    compared = {key: plan.nodes[key].relation for key in graph if plan.nodes[key].is_compared}
    with kept_in(out) as kept, connect(out.warehouse) as db:
        for edits in [[], *rounds]:
            for table, column in edits:
                edit(market, rng, table, column)
                market.write(data, table)
            before = kept.tables
            loading.load(data, out, ReadOptions(), kept=kept)
            assert not execute(db, plan, graph, kept=kept).errors, edits
            assert all(kept.tables[table] != before[table] for table, _ in edits)
            for key, relation in compared.items():
                rows = sorted(map(repr, db.execute(f"from {relation}").fetchall()))
                assert contents.setdefault((key, kept.nodes[key][1]), rows) == rows, (edits, key)
    # A parent can only leave out one with the same source and calendar.
    market.tables["parent_rules"][-1]["less_parent_id"] = None
    assert_as_fresh(market.write(data, "parent_rules"), out.root, tmp_path / "fresh")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("[5, 11] as a, []::int[] as b", "[5] as a, [11] as b"),
        ("'ab' as a, 'c' as b", "'a' as a, 'bc' as b"),
        ("null::varchar as a", "'null' as a"),
        ("null::varchar as a", "'' as a"),
        ("['a, b'] as a", "['a', 'b'] as a"),
        ("null::int[] as a", "[]::int[] as a"),
        ("0.1::double as a", "nextafter(0.1::double, 1) as a"),
        ("1::int as a", "1::bigint as a"),
        ("unnest([1, 1]) as a", "unnest([2, 2]) as a"),
        ("unnest([1, 2]) as a, unnest([3, 4]) as b", "unnest([1, 2]) as a, unnest([4, 3]) as b"),
    ],
)
def test_tables_that_differ_pass_on_different_keys(one, other):
    kept, passed_on = Kept(), []
    with connect() as db:
        for made_from, cells in {"one": one, "again": one, "other": other}.items():
            statement = f"create or replace table own as select {cells}"
            kept.rebuild("node", made_from, lambda sql=statement: db.execute(sql) and 0, db, "own")
            passed_on.append(kept.nodes["node"][1])
    assert passed_on == ["one", "one", "other"]


@pytest.mark.slow
def test_a_run_rebuilds_what_an_edit_touches_and_gives_the_results_of_a_fresh_run(tmp_path):
    market, data, out = random_market(1, events=False), tmp_path / "data", tmp_path / "out"
    index = market.tables["index_definitions"][0]
    index["review_months"] = "5 11"
    indexbook.run(market.write(data), out)
    index["issuer_cap"] = 0.5
    indexbook.run(market.write(data), out)
    assert "int_capped_weights" in rebuilt(out)
    assert not {"int_beta", "int_closes"} & rebuilt(out)
    index |= {"review_months": "5", "reweight_months": "11"}
    assert "reweight" in indexbook.run(market.write(data), out).sql("select list(kind) from reviews").fetchall()[0][0]
    market.tables["prices"][-1]["close"] *= 1.2
    fresh = assert_as_fresh(market.write(data), out, tmp_path / "fresh")

    (data / "index_limits.csv").write_text("index_id,level,max_weight\nnone,sector,0.5\n")
    with pytest.raises(indexbook.Refusal):
        indexbook.run(data, out)
    (data / "index_limits.csv").unlink()
    assert tables(indexbook.run(data, out)) == fresh
    assert "int_closes" not in rebuilt(out)

    with duckdb.connect(str(out / "warehouse.duckdb")) as db:
        db.execute("update intermediate.int_closes set close = 1")
    assert tables(indexbook.run(data, out)) == fresh


@pytest.mark.parametrize("is_restored_at_once", [False, True])
def test_a_file_that_is_saved_while_it_is_loaded_is_never_kept_under_its_old_key(
    tmp_path, monkeypatch, is_restored_at_once
):
    (file := tmp_path / "parents.csv").write_text(original := "parent_id,name\nworld,Before\n")
    out, kept, read_files, saves = OutputFolder(tmp_path / ".out"), Kept(), loading.read_files, iter([True])

    def saving_first(*arguments):
        if is_saved := next(saves, False):
            file.write_text(original.replace("Before", "During"))
        result = read_files(*arguments)
        if is_saved and is_restored_at_once:
            file.write_text(original)
        return result

    def loaded_name():
        loading.load(tmp_path, out, ReadOptions(), rules_only=True, kept=kept)
        with connect(out.warehouse) as db:
            return db.execute("select name from raw.parents").fetchall()[0][0]

    monkeypatch.setattr(loading, "read_files", saving_first)
    assert loaded_name() == ("Before" if is_restored_at_once else "During")
    file.write_text(original)
    assert loaded_name() == "Before"
    file.write_text(original + "half,Other\n")
    saves, is_restored_at_once = iter([True]), True
    assert loaded_name() == "Before"
    saves, kept = iter([True] * 9), Kept()
    with pytest.raises(indexbook.Refusal, match=r"parents\.csv: keeps changing"):
        loaded_name()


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
    def compiling(variables, parse):
        compiled.append(variables)
        yield lambda: b'{"nodes": {}}'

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
