"""Building a small market in this process, with the plan that `indexbook run` uses."""

from contextlib import ExitStack
from dataclasses import replace

import duckdb

from indexbook.building.executing import execute, prepare
from indexbook.common.database import CONFIG, execute_again, records
from indexbook.common.errors import build_failure
from indexbook.common.output_folder import OutputFolder
from indexbook.loading import load
from indexbook.reading.session import ReadOptions


class Engine:
    def __init__(self, plan):
        self.plan = plan
        self.rules = {node.name: node.sql for node in self.plan.nodes.values() if node.kind == "check"}
        # Contracts and descriptions do not depend on the data, and every whole run in the tests applies them.
        nodes = {key: replace(node, contract=[]) for key, node in self.plan.nodes.items()}
        self._undescribed = replace(self.plan, nodes=nodes)

    def build(self, data, out, *models, threads=1):
        """Loads a folder and builds the named models with their parents, or else all. Raises Refusal as a run does."""
        out.mkdir(parents=True, exist_ok=True)
        graph = {key: parents for key, parents in self.plan.graph(models).items() if not key.startswith("test.")}
        with ExitStack() as on_failure:
            # It is open during the load, which then has no checkpoint to write.
            warehouse = Warehouse(out / "warehouse.duckdb", self.rules)
            on_failure.enter_context(warehouse.db)
            load(data, OutputFolder(out), ReadOptions())
            warehouse.db.execute(f"set threads = {threads}")
            prepare(warehouse.db, [self.plan.nodes[key] for key in graph])
            if errors := execute(warehouse.db, self._undescribed, graph).errors:
                raise build_failure([*errors.values()], {}, "The build stopped:")
            on_failure.pop_all()
        return warehouse


class Warehouse:
    """Marts, intermediate models and seeds go by their bare names."""

    def __init__(self, path, rules):
        self.db = duckdb.connect(str(path), config=CONFIG)
        self.rules = rules
        # The log keeps every change. Folding it in would write a block for each of hundreds of small tables.
        self.db.execute("pragma disable_checkpoint_on_shutdown; set checkpoint_threshold = '1GiB'")
        for schema in ("marts", "intermediate", "seeds"):
            self.db.execute(f"create schema if not exists {schema}")
        self.db.execute("set threads = 1; set search_path = 'marts,intermediate,seeds'")

    def rows(self, query, *parameters):
        return records(self.db, query, parameters)

    def value(self, query, *parameters):
        ((value,),) = self.db.execute(query, list(parameters)).fetchall()
        return value

    def mapping(self, query, *parameters):
        """The last column by the others."""
        rows = self.db.execute(query, list(parameters)).fetchall()
        return {row[0] if len(row) == 2 else row[:-1]: row[-1] for row in rows}

    def fails_after(self, rule, statement):
        """Whether a rule check that passes now fails once the statement has changed some rows. They are put back."""
        assert not self.rows(self.rules[rule])
        self.db.begin()
        try:
            assert self.value(statement) > 0, "the statement changed no row"
            return bool(self.rows(self.rules[rule]))
        finally:
            self.db.rollback()

    def broken_rules(self):
        return {name for name, query in self.rules.items() if execute_again(self.db, query).fetchall()}
