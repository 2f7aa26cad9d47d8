"""The project as dbt compiled it for one set of variables."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from graphlib import TopologicalSorter
from typing import Any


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
    # A seed's types, or those that a mart's contract declares.
    types: dict[str, str] = field(default_factory=dict)
    # A mart's description, under "", and those of its columns.
    descriptions: dict[str, str] = field(default_factory=dict)
    checksum: str = ""
    # What it must see to give the right rows: index, parent or all.
    scope: str = "all"

    @property
    def relation(self) -> str:
        return f'"{self.schema}"."{self.name}"'

    def without_contract(self) -> "Node":
        """It builds the same rows, but neither checks its columns nor describes them."""
        return replace(self, descriptions={})


@dataclass(frozen=True)
class Plan:
    # A hash of all that shaped it.
    key: str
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
            if node.kind == "check" and all(parent in graph for parent in parents):
                graph[key] = parents
        return graph

    def in_order(self) -> list[str]:
        return list(TopologicalSorter(self.graph()).static_order())
