"""The project's compiled SQL, run without dbt.

dbt takes longer to start than the models take on a small market. So it compiles them once for each set of
variables, and a test runs that same SQL on its own input.
"""

import importlib.util
import json
from graphlib import TopologicalSorter

import duckdb

from indexbook.database import records
from indexbook.errors import Refusal
from indexbook.loading import load
from indexbook.output_folder import OutputFolder
from indexbook.reading.session import ReadOptions
from support.commands import REPOSITORY, dbt
from support.market import Market


def compile_project(folder, variables):
    data = Market().security("A", {"2020-01-02": 1}).write(folder / "data")
    load(data, OutputFolder(folder), ReadOptions())
    dbt(folder, "compile", "--exclude", "resource_type:unit_test", "--vars", json.dumps(variables))


class Engine:
    def __init__(self, compiled):
        nodes = json.loads((compiled / "target" / "manifest.json").read_text())["nodes"]
        self.nodes = {key: node for key, node in nodes.items() if node["resource_type"] != "operation"}
        self.rules = {node["name"]: node["compiled_code"] for node in nodes.values() if node["resource_type"] == "test"}

    def _parents(self, key):
        return [parent for parent in self.nodes[key]["depends_on"].get("nodes", []) if parent in self.nodes]

    def _in_order(self, names):
        wanted = [key for key, node in self.nodes.items() if node["name"] in names or not names]
        graph = {}
        while wanted:
            key = wanted.pop()
            if key not in graph:
                graph[key] = self._parents(key)
                wanted += graph[key]
        return [self.nodes[key] for key in TopologicalSorter(graph).static_order()]

    def build(self, data, out, *models, threads=1):
        """Loads a folder and builds the named models with their parents, or else all. Raises Refusal as a run does."""
        load(data, OutputFolder(out), ReadOptions())
        warehouse = Warehouse(out / "warehouse.duckdb", self.rules, threads)
        for node in self._in_order(models):
            if node["resource_type"] != "test":
                _materialize(warehouse.db, node)
            if node["config"].get("post-hook") and (problems := warehouse.rows(f"from {node['relation_name']}")):
                warehouse.db.close()
                raise Refusal(
                    "Refused", [f"{p['source_file']}, line {p['source_line']}: {p['cause']}" for p in problems]
                )
        return warehouse


def _materialize(db, node):
    db.execute(f"create schema if not exists {node['schema']}")
    kind = "view" if node["config"]["materialized"].endswith("view") else "table"
    if node["resource_type"] == "seed":
        path, types = REPOSITORY / node["original_file_path"], node["config"]["column_types"]
        db.execute(f"create or replace table {node['relation_name']} as from read_csv(?, types = {types})", [str(path)])
    elif node["language"] == "python":
        module = importlib.util.module_from_spec(importlib.util.spec_from_loader(node["name"], loader=None))
        exec(node["compiled_code"], module.__dict__)
        db.register("result", module.model(module.dbtObj(lambda name: db.sql(f"from {name}")), db))
        db.execute(f"create or replace table {node['relation_name']} as from result")
    else:
        db.execute(f"create or replace {kind} {node['relation_name']} as ({node['compiled_code']}\n)")


class Warehouse:
    """Marts, intermediate models and seeds go by their bare names."""

    def __init__(self, path, rules, threads=1):
        self.db = duckdb.connect(str(path))
        self.rules = rules
        for schema in ("marts", "intermediate", "seeds"):
            self.db.execute(f"create schema if not exists {schema}")
        self.db.execute(f"set threads = {threads}; set search_path = 'marts,intermediate,seeds'")

    def rows(self, query, *parameters):
        return records(self.db, query, parameters)

    def value(self, query, *parameters):
        ((value,),) = self.db.execute(query, list(parameters)).fetchall()
        return value

    def mapping(self, query, *parameters):
        """The last column by the others."""
        rows = self.db.execute(query, list(parameters)).fetchall()
        return {row[0] if len(row) == 2 else row[:-1]: row[-1] for row in rows}

    def broken_rules(self):
        return {name for name, query in self.rules.items() if self.db.execute(query).fetchall()}
