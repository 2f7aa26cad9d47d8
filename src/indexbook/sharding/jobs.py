"""What a worker does: builds some nodes of the plan for some indexes, in a database of its own."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from time import perf_counter

import duckdb

from indexbook.building.executing import FATAL
from indexbook.building.plan import Node, Plan, run_node
from indexbook.common.database import Connection, identifier, literal
from indexbook.common.errors import REFUSAL_MARKER, first_line
from indexbook.sharding import storage
from indexbook.sharding.balancing import Batch
from indexbook.sharding.stages import inputs_of
from indexbook.sharding.workers import Resources

REACH = "reach"
REVIEWS = "model.indexbook.int_index_reviews"
# Work that indexes share is stored under these keys of int_index_reviews, from the narrowest.
SHARED_KEYS = ("scoring_key", "members_key", "carry_id")
DAYS = {"date", "data_date", "week_end"}


@dataclass
class Output:
    folder: Path
    # Of each node that has a file there.
    rows: dict[str, int] = field(default_factory=dict)
    errors: dict[str, str] = field(default_factory=dict)
    seconds: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Job:
    plan: Plan
    nodes: Sequence[str]
    batch: Batch
    # The folders that hold its inputs.
    sources: Sequence[Path]
    # The nodes to write out. Refusals and checks are written if they have rows.
    wanted: Sequence[str]
    root: Path

    def __call__(self, resources: Resources) -> Output:
        output = Output(storage.new_folder(self.root))
        with resources.database() as db:
            for schema in {node.schema for node in self.plan.nodes.values()}:
                db.execute(f"create schema if not exists {identifier(schema)}")
            db.execute(f"create type index_ids as enum ({', '.join(map(literal, self._index_ids() or ['']))})")
            readers = Counter(parent for key in self.nodes for parent in self.plan.nodes[key].parents)
            inputs = set(inputs_of(self.plan, self.nodes)) - {REVIEWS}
            usable: set[str] = set()
            for key in [REVIEWS, *sorted(inputs), *self.nodes]:
                node, started = self.plan.nodes[key], perf_counter()
                if resources.cancelled.is_set():
                    break
                if key not in self.nodes:
                    self._read(db, node)
                elif not (usable.issuperset(node.parents) and self._build(db, key, output)):
                    continue
                usable.add(key)
                if key in self.wanted:
                    self._write(db, key, output)
                if key in self.nodes:
                    self._forget_parents(db, node, readers)
                output.seconds[node.name] = perf_counter() - started
        return output

    def _read(self, db: Connection, node: Node) -> None:
        """A mart that is not there yet, the blends', is empty."""
        files = [file for folder in self.sources if (file := storage.file_of(folder, node.name)).exists()]
        if not files and node.types and node.kind == "table":
            declared = ", ".join(f"{identifier(name)} {kind}" for name, kind in node.types.items())
            db.execute(f"create table {node.relation} ({declared})")
            return
        source = storage.read(files[:1] or [storage.file_of(self.sources[0], node.name)])
        columns = set(db.sql(f"from {source}").columns)
        conditions = " and ".join(["true", *self._conditions(node, columns)])
        # Nearly every join is by index. An enum reads as the id does, and hashes as an integer.
        is_keyed = node.schema == "intermediate" and "index_id" in columns
        cells = "* replace (cast(index_id as index_ids) as index_id)" if is_keyed else "*"
        db.execute(f"create table {node.relation} as select {cells} from (from {source} where {conditions})")

    def _index_ids(self) -> list[str]:
        return sorted({*self.batch.ids, *filter(None, [self.batch.parent])})

    def _conditions(self, node: Node, columns: set[str]) -> list[str]:
        """The rows of an input that these indexes need. Stated rules stay whole, since an index inherits them."""
        if node.schema != "intermediate" and node.name != "stg_hedged_indexes":
            return []
        parent = "null" if self.batch.parent is None else literal(self.batch.parent)
        if "index_id" in columns:
            return [f"index_id in ({', '.join(['null', *map(literal, self._index_ids())])})"]
        for key in (key for key in SHARED_KEYS if key in columns):
            return [f"{key} in (select {key} from {self.plan.nodes[REVIEWS].relation})"]
        if "parent_id" in columns:
            return [f"parent_id = {parent}"]
        if "security_key" in columns and columns & DAYS:
            reach = storage.read([storage.file_of(self.sources[0], REACH)])
            return [f"security_key in (select security_key from {reach} where parent_id is not distinct from {parent})"]
        return []

    def _build(self, db: Connection, key: str, output: Output) -> bool:
        """The driver enforces contracts and words failures, once it has the rows of all shards."""
        node = self.plan.nodes[key]
        try:
            if run_node(db, self.plan, node, with_contract=False):
                self._write(db, key, output)
        except FATAL:
            raise
        except duckdb.Error as error:
            if node.hooks and REFUSAL_MARKER in str(error):
                self._write(db, key, output)
            else:
                output.errors[key] = first_line(error)
            return False
        return True

    def _write(self, db: Connection, key: str, output: Output) -> None:
        """Every batch has its parent's rows, and one of them writes those."""
        node = self.plan.nodes[key]
        query = f"from (\n{node.sql}\n)" if node.kind == "check" else f"from {node.relation}"
        if "index_id" in db.sql(query).columns:
            query += f" where index_id in ({', '.join(['null', *map(literal, self.batch.ids)])})"
        output.rows[key] = storage.write(db, query, storage.file_of(output.folder, node.name))

    def _forget_parents(self, db: Connection, node: Node, readers: Counter[str]) -> None:
        """Frees each table after its last reader. A view reads for as long as it is read."""
        if node.kind == "view":
            return
        for key in node.parents:
            readers[key] -= 1
            parent = self.plan.nodes[key]
            if readers[key] == 0 and parent.kind == "view" and key in self.nodes:
                self._forget_parents(db, replace(parent, kind="table"), readers)
            elif readers[key] == 0:
                db.execute(f"drop table {parent.relation}")


@dataclass(frozen=True)
class Shard:
    jobs: Sequence[Job]

    def __call__(self, resources: Resources) -> list[Output]:
        return [job(resources) for job in self.jobs]
