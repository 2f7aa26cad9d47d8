"""Running a plan on a warehouse: each node once its parents are built, a few at a time."""

import json
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from graphlib import TopologicalSorter
from time import perf_counter

import duckdb

from indexbook.building.materializing import BrokenContractError, run_node
from indexbook.building.plan import Node, Plan
from indexbook.building.reusing import Reuse
from indexbook.common.database import Connection, connect
from indexbook.common.errors import build_failure, first_line
from indexbook.common.output_folder import OutputFolder
from indexbook.common.reuse import Kept
from indexbook.common.terminal import OnNode, ignore_progress
from indexbook.common.threads import at_once, cursor_pool

# The machine's faults, which are not those of one node.
FATAL = (duckdb.OutOfMemoryException, duckdb.IOException, duckdb.FatalException, duckdb.InterruptException)
BUILD_SETTINGS = (
    "set preserve_insertion_order = false",
    # Packing doubles takes longer than it saves in tables that are read a few times. A release does pack them.
    "set disabled_compression_methods = 'alp,alprd'",
)


@dataclass
class Results:
    built: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    failed_checks: dict[str, int] = field(default_factory=dict)
    seconds: dict[str, float] = field(default_factory=dict)
    # The nodes that gave the errors.
    stopped: list[str] = field(default_factory=list)

    def add(self, later: "Results") -> None:
        self.built += later.built
        self.errors += later.errors
        self.stopped += later.stopped
        self.failed_checks |= later.failed_checks
        self.seconds |= {name: self.seconds.get(name, 0) + seconds for name, seconds in later.seconds.items()}

    def save_timings(self, out: OutputFolder) -> None:
        (out.work / "timings.json").write_text(json.dumps(self.seconds, indent=0), encoding="utf-8")

    def raise_any_failure(self, plan: Plan, out: OutputFolder) -> None:
        files = {}
        for key, rows in self.failed_checks.items():
            node = plan.nodes[key]
            files[path := out.compiled / node.path] = rows
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(node.sql, encoding="utf-8")
        if files or self.errors:
            raise build_failure(sorted(self.errors), files, "The build stopped, and nothing was published:")


@dataclass(frozen=True)
class PlanRunner:
    out: OutputFolder
    plan: Callable[[], Plan]
    kept: Kept | None = None

    def build(self, on_node: OnNode = ignore_progress, only: Sequence[str] = ()) -> None:
        plan = self.plan()
        if not plan.nodes:
            return self._with_dbt(lambda dbt: dbt.build(on_node, only))
        with connect(self.out.warehouse) as db:
            graph = plan.graph(only)
            prepare(db, [plan.nodes[key] for key in graph])
            results = execute(db, plan, graph, on_node, Reuse(plan, self.kept) if self.kept else None)
            results.save_timings(self.out)
            record_build(db, plan, results.built)
        return results.raise_any_failure(plan, self.out)

    def check_rules(self, on_node: OnNode = ignore_progress) -> None:
        plan = self.plan()
        if not plan.nodes:
            return self._with_dbt(lambda dbt: dbt.check_rules(on_node))
        with connect(self.out.warehouse) as db:
            results = execute(db, plan, {key: [] for key, node in plan.nodes.items() if node.kind == "check"}, on_node)
        return results.raise_any_failure(plan, self.out)

    def _with_dbt(self, step: Callable[..., None]) -> None:
        """For a project that has been given hooks or materializations of its own."""
        from indexbook.building.with_dbt import dbt_session

        if self.kept:
            self.kept.nodes.clear()
        with dbt_session(self.out, self.plan().variables) as dbt:
            step(dbt)


def prepare(db: Connection, nodes: Sequence[Node]) -> None:
    """Makes the schemas, and drops what a view cannot replace because it is a table, or the other way round."""
    views = {(node.schema, node.name): node.kind == "view" for node in nodes if node.kind != "check"}
    statements = [f'create schema if not exists "{schema}"' for schema in {schema for schema, _ in views}]
    query = "select table_schema, table_name, table_type = 'VIEW' from information_schema.tables"
    for schema, name, is_view in db.execute(f"{query} where table_catalog = current_database()").fetchall():
        if views.get((schema, name), is_view) != is_view:
            statements.append(f'drop {"view" if is_view else "table"} "{schema}"."{name}"')
    db.execute(";".join([*BUILD_SETTINGS, *statements]))


def execute(
    db: Connection,
    plan: Plan,
    graph: dict[str, list[str]],
    on_node: OnNode = ignore_progress,
    reuse: Reuse | None = None,
) -> Results:
    """A node that fails stops only what depends on it, so that one run tells of every refusal that it can.

    Checks go last. They only read, so the checkpoint of the models, which keeps just one core busy, runs beside them.
    """
    order, results = TopologicalSorter(graph), Results()
    order.prepare()
    chains, most = _longest_chains(graph), at_once()
    models = {key for key in graph if plan.nodes[key].kind != "check"}
    waiting: list[str] = []
    saving: Future[None] | None = None
    running: dict[Future[int], str] = {}

    def run(key: str, cursor: Connection) -> int:
        if reuse and reuse.is_current(key):
            return 0
        started = perf_counter()
        if not (broken_rows := run_node(cursor, plan, plan.nodes[key])) and reuse:
            reuse.built(cursor, key)
        results.seconds[plan.nodes[key].name] = round(perf_counter() - started, 3)
        return broken_rows

    with cursor_pool(db, most + 1) as start:
        while True:
            waiting = sorted([*waiting, *order.get_ready()], key=lambda key: (key in models, chains[key]))
            if not saving and waiting and 0 < len(models) == len(results.built):
                saving = start(_checkpoint)
            while waiting and len(running) < most:
                key = waiting.pop()
                running[start(partial(run, key))] = key
            if not running:
                break
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                key = running.pop(future)
                if _succeeded(future, key, plan.nodes[key], results):
                    order.done(key)
                on_node(plan.nodes[key].name, len(graph))
        if saving:
            saving.result()
    return results


def _checkpoint(db: Connection) -> None:
    """DuckDB turns it down if another statement holds its lock just then. Closing the warehouse makes up for that."""
    with suppress(duckdb.TransactionException):
        db.execute("checkpoint")


def _longest_chains(graph: dict[str, list[str]]) -> dict[str, int]:
    """How many nodes must follow each, one after another. The longest chain goes first, and the rest fill its gaps."""
    chains = dict.fromkeys(graph, 0)
    for key in reversed(list(TopologicalSorter(graph).static_order())):
        for parent in graph[key]:
            chains[parent] = max(chains[parent], chains[key] + 1)
    return chains


def _succeeded(future: Future[int], key: str, node: Node, results: Results) -> bool:
    try:
        broken_rows = future.result()
    except FATAL:
        raise
    except (duckdb.Error, BrokenContractError) as error:
        results.errors.append(f"{node.path}: {error if node.hooks else first_line(error)}")
        results.stopped.append(key)
        return False
    if broken_rows:
        results.failed_checks[key] = broken_rows
    elif node.kind != "check":
        results.built.append(key)
    return True


def record_build(db: Connection, plan: Plan, built: Sequence[str]) -> None:
    """As macros/build_ledger.sql does, on the empty ledger that a load leaves."""
    variables = json.dumps(plan.variables, sort_keys=True)
    settings = [plan.nodes[key].checksum if plan.nodes[key].kind == "seed" else variables for key in built]
    db.execute("delete from raw.built_models")
    db.execute("insert into raw.built_models select unnest(?::text[]), unnest(?::text[]), 1", [list(built), settings])
