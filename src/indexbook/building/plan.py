"""The project as dbt compiled it for one set of variables, and the building of one of its nodes."""

import runpy
from collections.abc import Collection
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from types import SimpleNamespace
from typing import Any

from indexbook.common.database import Connection, execute_again
from indexbook.project import PROJECT_DIR


@dataclass(frozen=True)
class Node:
    name: str
    # seed, view, table, python or check. `absent` is one that shards built, and the driver does not need.
    kind: str
    schema: str
    # Its file, from the top of the project.
    path: str
    # The ids of the nodes and sources that it reads.
    parents: list[str]
    sql: str = ""
    # SQL that raises an error if the node's rows are reasons to stop.
    hooks: list[str] = field(default_factory=list)
    # For a mart: the types that it declares, and the SQL that holds it to them and describes it.
    types: dict[str, str] = field(default_factory=dict)
    contract: list[str] = field(default_factory=list)
    checksum: str = ""
    # Whether it says that it gives the right rows for an index when it sees only that index and its parent.
    is_per_index: bool = False
    # Whether an edited rule often leaves its rows as they were, so that comparing them saves rebuilding what follows.
    is_compared: bool = False

    @property
    def relation(self) -> str:
        return f'"{self.schema}"."{self.name}"'


@dataclass(frozen=True)
class Plan:
    variables: dict[str, Any]
    nodes: dict[str, Node]

    def graph(self, only: Collection[str] = ()) -> dict[str, list[str]]:
        """Each node's parents: of all nodes, or of the named ones with what they need and the checks on those."""
        wanted = [key for key, node in self.nodes.items() if node.name in only or not only]
        graph: dict[str, list[str]] = {}
        while wanted:
            if (key := wanted.pop()) not in graph:
                graph[key] = [parent for parent in self.nodes[key].parents if parent in self.nodes]
                wanted += graph[key]
        for key, node in self.nodes.items():
            parents = [parent for parent in node.parents if parent in self.nodes]
            if node.kind == "check" and parents and all(parent in graph for parent in parents):
                graph[key] = parents
        return graph

    def in_order(self) -> list[str]:
        return list(TopologicalSorter(self.graph()).static_order())


def run_node(db: Connection, plan: Plan, node: Node, *, with_contract: bool = True) -> int:
    """Has the result of dbt's materialization. Gives the rows that break a check, and 0 for any other node."""
    query = node.sql
    if node.kind == "absent":
        return 0
    if node.kind == "check":
        return int(execute_again(db, f"select count(*) from (\n{query}\n)").fetchall()[0][0])
    if node.kind == "python":
        parents = {plan.nodes[key].name: plan.nodes[key].relation for key in node.parents}
        dbt = SimpleNamespace(ref=lambda package, name: db.sql(f"from {parents[name]}"), config=dict)
        db.register("result", runpy.run_path(str(PROJECT_DIR / node.path))["model"](dbt, db))
        query = "from result"
    execute_again(
        db, f"create or replace {'view' if node.kind == 'view' else 'table'} {node.relation} as (\n{query}\n)"
    )
    for statement in [*node.contract * with_contract, *node.hooks]:
        execute_again(db, statement)
    return 0
