"""A build in shards, from the side of the process that holds the warehouse."""

import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from importlib.resources import files
from pathlib import Path
from time import perf_counter
from typing import TypeVar

import duckdb

from indexbook.building.executing import Results, execute, prepare, record_build
from indexbook.building.plan import Plan
from indexbook.common.database import Connection, column, connect, literal, scalar
from indexbook.common.errors import IndexbookError
from indexbook.common.output_folder import OutputFolder
from indexbook.common.reuse import Kept
from indexbook.common.terminal import counted, step
from indexbook.publishing import tables
from indexbook.sharding import storage
from indexbook.sharding.assembling import assembly_tasks
from indexbook.sharding.balancing import Batch, shards_of
from indexbook.sharding.choices import Sharding
from indexbook.sharding.gathering import gathered, parts_of
from indexbook.sharding.jobs import REACH, REVIEWS, Job, Output, Shard
from indexbook.sharding.stages import BLENDS, Stages, inputs_of, stages_of
from indexbook.sharding.workers import Resources, Workers

T = TypeVar("T")
# With more definitions than this, of which any has the detail `latest`, a run is made in shards unasked.
MOST_IN_WAREHOUSE = 50
# work.sql and reach.sql need it, and it needs all else that they do.
PLANNED_FROM = "model.indexbook.int_market_refusals"
# The blends, and the indexes that are derived from them or from an external series.
LAST_BATCH = """
    select blend_id from staging.stg_blends
    union
    select index_id from staging.stg_derived_indexes
    where underlying_id not in (select index_id from intermediate.int_defined_indexes)"""


def is_catalogue(out: OutputFolder) -> bool:
    with connect(out.warehouse) as db:
        query = f"select count(*) > {MOST_IN_WAREHOUSE} and bool_or(detail = 'latest') from raw.index_definitions"
        return bool(scalar(db, query))


@contextmanager
def built_in_shards(out: OutputFolder, plan: Plan, kept: Kept, sharding: Sharding) -> Iterator[list[Path]]:
    """Gives files of the release that are ready. Within the block, the warehouse has views on the shards' marts."""
    build = _Build(out, plan, sharding.workers, sharding.root, stages_of(plan))
    try:
        yield build.run(kept, sharding.count)
    finally:
        with suppress(IndexbookError, duckdb.Error), connect(out.warehouse) as db:
            _drop_sharded(db, plan)


def _drop_sharded(db: Connection, plan: Plan) -> None:
    keys = [key for key in stages_of(plan).per_index if plan.nodes[key].kind != "check"]
    prepare(db, [replace(plan.nodes[key], kind="view") for key in keys])
    db.execute(";".join(["begin", *(f"drop view if exists {plan.nodes[key].relation}" for key in keys), "commit"]))
    db.execute(f"delete from raw.built_models where node in ({', '.join(map(literal, keys))})")


def _query(name: str) -> str:
    return files(__package__).joinpath(f"{name}.sql").read_text(encoding="utf-8")


@dataclass
class _Build:
    out: OutputFolder
    plan: Plan
    workers: Workers
    root: Path
    stages: Stages
    results: Results = field(default_factory=Results)
    outputs: list[Output] = field(default_factory=list)

    def run(self, kept: Kept, count: int | None) -> list[Path]:
        kept.keep_only(self.stages.before)
        shutil.rmtree(self.out.work / "failed", ignore_errors=True)
        with step("Building what the indexes share") as progress, connect(self.out.warehouse) as db:
            _drop_sharded(db, self.plan)
            prepare(db, [self.plan.nodes[key] for key in self.stages.before + self.stages.after])
            self.results = execute(db, self.plan, self._graph(self.stages.before), progress, kept)
            if PLANNED_FROM not in self.results.built:
                self.results.conclude(self.plan, self.out)
            self.stages = stages_of(self.plan, self.results.errors)
            units = [Batch(parent, tuple(ids), work) for parent, ids, work in db.execute(_query("work")).fetchall()]
            blends = tuple(column(db, LAST_BATCH))
            market = self._write_market(db)
        # With no index, one empty batch gives the tables their columns.
        dealt = shards_of(units or [Batch(None, (), 1)], count, self.workers.slots(), self.workers.task_bytes())
        shards = [Shard([self._job(batch, market) for batch in batches]) for batches in dealt]
        self.outputs = [output for own in self._run("Building and checking", "shard", shards) for output in own]
        if blends:
            self._build_blends(blends, market)
        self._finish()
        return self._assemble()

    def _graph(self, keys: Sequence[str]) -> dict[str, list[str]]:
        return {key: [parent for parent in self.plan.nodes[key].parents if parent in keys] for key in keys}

    def _run(self, title: str, noun: str, tasks: Sequence[Callable[[Resources], T]]) -> list[T]:
        started = perf_counter()
        with step(f"{title}, {counted(len(tasks), noun)}", logged=True) as progress:
            results = self.workers.run(tasks, lambda: progress("", len(tasks)))
        self._add_seconds({"waiting for workers": perf_counter() - started})
        return results

    def _add_seconds(self, more: dict[str, float]) -> None:
        self.results.seconds |= {name: self.results.seconds.get(name, 0) + own for name, own in more.items()}

    def _write_market(self, db: Connection) -> Path:
        folder = storage.new_folder(self.root)
        for key in {*inputs_of(self.plan, self.stages.per_index), REVIEWS} - {BLENDS}:
            query = f"from {self.plan.nodes[key].relation}"
            # Sums by day are twice as fast over rows of the same few days.
            if {"security_key", "date"} <= set(db.sql(query).columns):
                query += " order by year(date), month(date), security_key, date"
            storage.write(db, query, storage.file_of(folder, self.plan.nodes[key].name))
        storage.write(db, _query("reach"), storage.file_of(folder, REACH))
        return folder

    def _job(self, batch: Batch, *sources: Path) -> Job:
        nodes, read = self.stages.per_index, inputs_of(self.plan, self.stages.after)
        wanted = [key for key in nodes if key in read or self.plan.nodes[key].schema == "marts"]
        return Job(self.plan, nodes, batch, sources, wanted, self.root)

    def _gathered(self, db: Connection) -> Plan:
        nodes = gathered(db, self.plan, self.stages.per_index, self.outputs, self.out.work.absolute() / "failed")
        return replace(self.plan, nodes=self.plan.nodes | nodes)

    def _build_blends(self, ids: tuple[str, ...], market: Path) -> None:
        """Their components may be in any shard, so they come last, as one more batch."""
        with connect(self.out.warehouse) as db:
            needed, later = self.plan.graph([self.plan.nodes[BLENDS].name]), self.stages.per_index + self.stages.after
            keys = [key for key in later if key in needed and self.plan.nodes[key].kind != "check"]
            if BLENDS not in execute(db, self._gathered(db), self._graph(keys)).built:
                return
            folder, node = storage.new_folder(self.root), self.plan.nodes[BLENDS]
            storage.write(db, f"from {node.relation}", storage.file_of(folder, node.name))
        self.outputs += self._run("Analysing the blends", "shard", [self._job(Batch(None, ids, 0), market, folder)])

    def _finish(self) -> None:
        with step("Gathering and checking") as progress, connect(self.out.warehouse) as db:
            plan = self._gathered(db)
            later = execute(db, plan, self._graph(self.stages.per_index + self.stages.after), progress)
            record_build(db, self.plan, self.results.built + later.built)
        self.results.errors |= later.errors
        self.results.failed_checks |= later.failed_checks
        for seconds in [later.seconds, *(output.seconds for output in self.outputs)]:
            self._add_seconds(seconds)
        self.results.conclude(plan, self.out)

    def _assemble(self) -> list[Path]:
        marts = [key for key in self.stages.per_index if self.plan.nodes[key].schema == "marts"]
        rows = {key: sum(output.rows[key] for output in self.outputs) for key in marts}
        large = [key for key in sorted(marts, key=lambda key: -rows[key]) if rows[key] > tables.SORTED_ROWS]
        tasks = assembly_tasks(
            {self.plan.nodes[k].name: parts_of(self.plan, k, self.outputs) for k in large}, self.root
        )
        ready = self._run("Joining the shards' tables", "file", tasks) if tasks else []
        self.results.conclude(self.plan, self.out)
        return ready
