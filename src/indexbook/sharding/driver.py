"""A build in shards, from the side of the process that holds the warehouse."""

import shutil
from collections import Counter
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
from indexbook.building.reusing import Reuse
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
    keys = [key for key, node in plan.nodes.items() if node.scope != "all" and node.kind != "check"]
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
    # By parent: the folder with all that its batches read.
    sources: dict[str | None, Output] = field(default_factory=dict)
    outputs: list[Output] = field(default_factory=list)
    waited: float = 0.0

    def run(self, kept: Kept, count: int | None) -> list[Path]:
        kept.nodes = {key: keys for key, keys in kept.nodes.items() if key in self.stages.before}
        shutil.rmtree(self.out.work / "failed", ignore_errors=True)
        with step("Building what the indexes share") as progress, connect(self.out.warehouse) as db:
            _drop_sharded(db, self.plan)
            prepare(db, [self.plan.nodes[key] for key in self.stages.before + self.stages.after])
            self.results = execute(db, self.plan, self._graph(self.stages.before), progress, Reuse(self.plan, kept))
            if PLANNED_FROM not in self.results.built:
                self.results.raise_any_failure(self.plan, self.out)
            self.stages = stages_of(self.plan, self.results.stopped)
            units = [Batch(parent, tuple(ids), work) for parent, ids, work in db.execute(_query("work")).fetchall()]
            blends = tuple(column(db, "select distinct blend_id from staging.stg_blends"))
            market = self._write_market(db)
        # With no index, one empty batch gives the tables their columns.
        units = units or [Batch(None, (), 1)]
        self._build_parents([*units, Batch(None, (), 0)] if blends else units, market)
        dealt = shards_of(units, count, self.workers.slots(), self.workers.task_bytes())
        shards = [Shard([*map(self._job, batches)]) for batches in dealt]
        self.outputs = [output for own in self._run("Building and checking", "shard", shards) for output in own]
        if blends:
            self._build_blends(blends)
        self._finish()
        return self._assemble()

    def _graph(self, keys: Sequence[str]) -> dict[str, list[str]]:
        return {key: [parent for parent in self.plan.nodes[key].parents if parent in keys] for key in keys}

    def _run(self, title: str, noun: str, tasks: Sequence[Callable[[Resources], T]]) -> list[T]:
        started = perf_counter()
        with step(f"{title}, {counted(len(tasks), noun)}", logged=True) as progress:
            results = self.workers.run(tasks, lambda: progress("", len(tasks)))
        self.waited += perf_counter() - started
        return results

    def _write_market(self, db: Connection) -> Path:
        folder = storage.new_folder(self.root)
        for key in inputs_of(self.plan, self.stages.per_parent + self.stages.per_index):
            if key != BLENDS:
                node = self.plan.nodes[key]
                storage.write(db, f"from {node.relation}", storage.file_of(folder, node.name))
        storage.write(db, _query("reach"), storage.file_of(folder, REACH))
        return folder

    def _build_parents(self, units: Sequence[Batch], market: Path) -> None:
        nodes = self.stages.per_parent
        wanted = {*inputs_of(self.plan, self.stages.per_index), *self._needed_after(nodes), REVIEWS} - {BLENDS}
        ids: dict[str | None, tuple[str, ...]] = {}
        for unit in units:
            ids[unit.parent] = ids.get(unit.parent, ()) + unit.ids
        jobs = [
            Job(self.plan, nodes, Batch(parent, own, 0), [market], sorted(wanted), self.root, is_parent=True)
            for parent, own in ids.items()
        ]
        self.sources = dict(zip(ids, self._run("Scoring", "parent", jobs), strict=True))
        if any(output.errors for output in self.sources.values()):
            self._finish()

    def _needed_after(self, keys: Sequence[str]) -> list[str]:
        read = inputs_of(self.plan, self.stages.after)
        return [key for key in keys if key in read or self.plan.nodes[key].schema == "marts"]

    def _job(self, batch: Batch, *more_sources: Path) -> Job:
        nodes, sources = self.stages.per_index, [self.sources[batch.parent].folder, *more_sources]
        return Job(self.plan, nodes, batch, sources, self._needed_after(nodes), self.root)

    def _gathered(self, db: Connection) -> Plan:
        nodes, kept = dict(self.plan.nodes), self.out.work.absolute() / "failed"
        nodes |= gathered(db, self.plan, self.stages.per_parent, [*self.sources.values()], kept)
        nodes |= gathered(db, self.plan, self.stages.per_index, self.outputs, kept)
        return replace(self.plan, nodes=nodes)

    def _later(self) -> list[str]:
        return self.stages.per_parent + self.stages.per_index + self.stages.after

    def _build_blends(self, ids: tuple[str, ...]) -> None:
        """Their components may be in any shard, so they come last, as one more batch."""
        with connect(self.out.warehouse) as db:
            needed = self.plan.graph([self.plan.nodes[BLENDS].name])
            keys = [key for key in self._later() if key in needed and self.plan.nodes[key].kind != "check"]
            if BLENDS not in execute(db, self._gathered(db), self._graph(keys)).built:
                return
            folder, node = storage.new_folder(self.root), self.plan.nodes[BLENDS]
            storage.write(db, f"from {node.relation}", storage.file_of(folder, node.name))
        self.outputs += self._run("Analysing the blends", "shard", [self._job(Batch(None, ids, 0), folder)])

    def _finish(self) -> None:
        with step("Gathering and checking") as progress, connect(self.out.warehouse) as db:
            plan = self._gathered(db)
            self.results.add(execute(db, plan, self._graph(self._later()), progress))
            record_build(db, plan, self.results.built)
        seconds: Counter[str] = Counter()
        for output in [*self.sources.values(), *self.outputs]:
            seconds.update(output.seconds)
        self.results.add(Results(seconds=dict(seconds)))
        self.results.raise_any_failure(plan, self.out)

    def _assemble(self) -> list[Path]:
        marts = [key for key in self.stages.per_index if self.plan.nodes[key].schema == "marts"]
        rows = {key: sum(output.rows[key] for output in self.outputs) for key in marts}
        large = [key for key in sorted(marts, key=lambda key: -rows[key]) if rows[key] > tables.SORTED_ROWS]
        tasks = assembly_tasks(
            {self.plan.nodes[k].name: parts_of(self.plan, k, self.outputs) for k in large}, self.root
        )
        ready = self._run("Joining the shards' tables", "file", tasks) if tasks else []
        self.results.add(Results(seconds={"waiting for workers": self.waited}))
        self.results.save_timings(self.out)
        return ready
