"""A run in shards ends as a run in the warehouse does."""

import json
from contextlib import nullcontext
from dataclasses import replace

import duckdb
import pytest

import indexbook
from indexbook import building
from indexbook.sharding import driver
from indexbook.sharding.balancing import BATCH_WORK, Batch, shards_of, work_of
from indexbook.sharding.stages import stages_of
from indexbook.sharding.workers import Cores, Resources
from support.commands import command
from support.comparing import assert_same_releases
from support.random_market import random_market


def outcome(data, out, **options):
    with pytest.raises(indexbook.IndexbookError) as raised:
        indexbook.run(data, out, **options)
    assert not (out / "current").exists()
    return type(raised.value), str(raised.value)


@pytest.mark.slow
def test_a_catalogue_is_sharded_unasked_and_its_large_tables_are_joined_by_workers(tmp_path, monkeypatch):
    market, out = random_market(0), tmp_path / "out"
    market.tables["index_definitions"][0]["detail"] = "latest"
    first = market.tables["securities"][0]["security_id"]
    market.add("index_definitions", index_id="it's given", method="given")
    market.add("official_constituents", index_id="it's given", review_date="2021-06-30", security_id=first, weight=1)
    market.add("hedged_indexes", index_id="hedged given", underlying_index_id="it's given", home_currency="EUR")
    for component in ("it's given", "capped"):
        market.add("blends", blend_id="mix", component_id=component, weight=0.5)
    market.add("parent_rules", parent_id="built", target_count=20, exit_limit=1.2)
    market.add("index_definitions", index_id="on built", parent_id="built", based_on="capped")
    whole = indexbook.run(market.write(tmp_path / "data"), out)
    monkeypatch.setenv("INDEXBOOK_THREADS", "2")
    monkeypatch.setattr(driver, "MOST_IN_WAREHOUSE", 1)
    monkeypatch.setattr("indexbook.publishing.tables.SORTED_ROWS", 3000)
    sharded = indexbook.run(tmp_path / "data", out)

    assert "waiting for workers" in json.loads((out / ".work" / "timings.json").read_text())
    assert_same_releases(sharded, whole)
    assert not sharded.manifest["tables"]["restatements"]
    with duckdb.connect(str(sharded.folder / "indexbook.duckdb"), read_only=True) as db:
        assert db.sql("select count(*) from index_levels").fetchall() == [(sharded.manifest["tables"]["index_levels"],)]
        assert not db.sql("from duckdb_columns() where comment is null and not internal").fetchall()
    assert not (out / ".work" / "shards").exists()
    assert "have not been built" in command("publish", "--out", out, expect=2)
    assert_same_releases(indexbook.run(tmp_path / "data", out, shards=0), whole)


@pytest.mark.slow
def test_refusals_of_several_shards_are_one_message(tmp_path):
    """One machine stops at an empty review, and never comes to the caps. The Spark tests refuse caps in shards."""
    market = random_market(1, events=False)
    for name in ("tight", "tighter"):
        market.add("index_definitions", index_id=name, based_on="capped", issuer_cap=0.01)
    market.add("index_screens", index_id="broad", screen_id="none", field="beta", operator="above", value=99)
    data = market.write(tmp_path / "data")
    kind, message = outcome(data, tmp_path / "out")
    assert kind is indexbook.Refusal
    assert ("nothing is eligible" in message, "of tighter cannot be met" in message) == (True, False)
    assert outcome(data, tmp_path / "out", shards=3) == (kind, message)


@pytest.mark.slow
def test_a_check_that_fails_in_shards_counts_and_lists_the_rows_of_all(engine, tmp_path, monkeypatch):
    plan, key = engine().plan, "test.indexbook.levels_follow_their_returns"
    broken = replace(plan.nodes[key], sql="select index_id from warehouse.marts.indexes")
    plan = replace(plan, nodes=plan.nodes | {key: broken})
    monkeypatch.setattr(building, "planned", lambda variables: nullcontext(lambda: plan))
    data, out = random_market(1, events=False).write(tmp_path / "data"), tmp_path / "out"
    kind, message = outcome(data, out)
    assert kind is indexbook.ChecksFailed
    assert outcome(data, out, shards=2) == (kind, message)
    rows = duckdb.sql((out / ".work/target/compiled/indexbook" / broken.path).read_text()).fetchall()
    assert f": {len(rows)} rows" in message


def test_what_follows_a_model_that_needs_every_index_is_built_after_the_shards(engine):
    plan, key = engine().plan, "model.indexbook.int_target_weights"
    assert not [key for key in stages_of(plan).after if plan.nodes[key].is_per_index]
    stages = stages_of(replace(plan, nodes=plan.nodes | {key: replace(plan.nodes[key], is_per_index=False)}))
    assert "model.indexbook.int_selection" in stages.per_index
    assert {key, "model.indexbook.int_capped_weights", "model.indexbook.index_levels"} <= set(stages.after)


@pytest.mark.parametrize("count", [None, 1, 7])
def test_shards_have_each_index_once_and_even_work_in_batches_of_one_parent(count):
    units = [Batch(parent, (f"{parent}{n}",), 1e4 * (1 + n % 9)) for parent in "ab" for n in range(200)]
    shards = shards_of(units, count, slots=2, task_bytes=2**30)
    batches = [batch for shard in shards for batch in shard]
    assert sorted(name for batch in batches for name in batch.ids) == sorted(unit.ids[0] for unit in units)
    assert all(name[0] == batch.parent for batch in batches for name in batch.ids)
    assert max(batch.work for batch in batches) < 1.1 * BATCH_WORK
    assert len(shards) == (count or len(batches))
    assert work_of(shards[0]) < 1.2 * work_of(shards[-1])


def test_batches_are_larger_only_where_a_task_has_the_memory():
    units = [Batch("a", (str(n),), BATCH_WORK / 10) for n in range(80)]
    assert [len(shards_of(units, None, 2, gibibytes * 2**30)) for gibibytes in (1, 4)] == [8, 4]


@pytest.mark.parametrize(("memory", "threads"), [("64GiB", 8), ("8GiB", 4), ("1GiB", 2)])
def test_a_long_task_takes_as_many_of_the_other_cores_as_its_memory_allows(tmp_path, monkeypatch, memory, threads):
    monkeypatch.setenv("INDEXBOOK_THREADS", "8")
    monkeypatch.setenv("INDEXBOOK_MEMORY_LIMIT", memory)
    own, *_ = Cores(tmp_path).run([lambda resources: resources] * 4, lambda: None)
    assert (own.threads, own.widened().threads) == (2, threads)
    # Spark gives a task its cores, and no others.
    assert Resources(2, own.memory_bytes).widened().threads == 2


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--shards", 2, "--use-dbt"], "cannot have --use-dbt"),
        (["--conf", "a=b"], "need a master"),
        (["--spark", "local", "--conf", "memory"], "NAME=VALUE"),
        (["--shards", 2, "--shared-dir", "s3://bucket/x"], "is not a folder"),
    ],
)
def test_options_that_cannot_work_are_refused(tmp_path, options, cause):
    assert cause in command("run", tmp_path, "--out", tmp_path / "out", *options, expect=2)
