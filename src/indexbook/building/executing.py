"""Running a plan on a warehouse: each node once its parents are built, a few at a time."""

import json
from collections.abc import Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from graphlib import TopologicalSorter
from time import perf_counter, sleep

import duckdb

from indexbook.building.plan import Node, Plan, run_node
from indexbook.common.database import Connection
from indexbook.common.errors import build_failure, first_line
from indexbook.common.output_folder import OutputFolder
from indexbook.common.reuse import Kept
from indexbook.common.terminal import OnNode, ignore_progress
from indexbook.common.threads import at_once, cursor_pool
from indexbook.project.digests import engine_digest

# The machine's faults, which are not those of one node.
FATAL = (duckdb.OutOfMemoryException, duckdb.IOException, duckdb.FatalException, duckdb.InterruptException)
BUILD_SETTINGS = (
    "set preserve_insertion_order = false",
    # Prices pack well. This method is for computed doubles, where it takes long and saves little.
    "set disabled_compression_methods = 'alprd'",
)
CHECKPOINT_ATTEMPTS = 20


@dataclass
class Results:
    built: list[str] = field(default_factory=list)
    # By the key of the node.
    errors: dict[str, str] = field(default_factory=dict)
    failed_checks: dict[str, int] = field(default_factory=dict)
    seconds: dict[str, float] = field(default_factory=dict)

    def conclude(self, plan: Plan, out: OutputFolder) -> None:
        """Saves the timings, and raises any failure."""
        (out.work / "timings.json").write_text(json.dumps(self.seconds, indent=0), encoding="utf-8")
        files = {}
        for key, rows in self.failed_checks.items():
            node = plan.nodes[key]
            files[path := out.compiled / node.path] = rows
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(node.sql, encoding="utf-8")
        if files or self.errors:
            raise build_failure(sorted(self.errors.values()), files, "The build stopped, and nothing was published:")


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
    kept: Kept | None = None,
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
        node, started = plan.nodes[key], perf_counter()
        build = partial(run_node, cursor, plan, node)
        if not kept:
            broken_rows = build()
        elif kept.is_current(key, made_from := kept.made_from([vars(node), engine_digest()], node.parents)):
            return 0
        else:
            broken_rows = kept.rebuild(key, made_from, build, cursor, node.relation if node.is_compared else None)
        results.seconds[node.name] = round(perf_counter() - started, 3)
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
    """DuckDB turns it down while another statement holds its lock. If that goes on, closing the warehouse does it."""
    for _ in range(CHECKPOINT_ATTEMPTS):
        with suppress(duckdb.TransactionException):
            db.execute("checkpoint")
            return
        sleep(0.05)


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
    except duckdb.Error as error:
        results.errors[key] = f"{node.path}: {error if node.hooks else first_line(error)}"
        return False
    if broken_rows:
        results.failed_checks[key] = broken_rows
    elif node.kind != "check":
        results.built.append(key)
    return True


def record_build(db: Connection, plan: Plan, built: Sequence[str]) -> None:
    """As macros/build_ledger.sql does, on the empty ledger that a load leaves."""
    variables = json.dumps(plan.variables, sort_keys=True, default=str)
    settings = [plan.nodes[key].checksum if plan.nodes[key].kind == "seed" else variables for key in built]
    models = [[key, n.schema, n.name, n.path.split("/")[-2]] for key, n in plan.nodes.items() if key[:6] == "model."]
    cells = "own[1] as node, own[2] as schema, own[3] as name, own[4] as folder"
    db.execute(f"create or replace table raw.project_models as select {cells} from unnest(?) as each (own)", [models])
    db.execute("delete from raw.built_models")
    db.execute("insert into raw.built_models select unnest(?::text[]), unnest(?::text[]), 1", [list(built), settings])
