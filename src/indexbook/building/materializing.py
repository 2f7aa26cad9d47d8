"""Building one node of a plan, with the same result as dbt's materialization of it."""

import runpy
from dataclasses import dataclass

from indexbook.building.plan import Node, Plan
from indexbook.common.database import Connection, column, exact_path, execute_again, identifier, literal
from indexbook.project import PROJECT_DIR


class BrokenContractError(Exception):
    pass


@dataclass(frozen=True)
class _Dbt:
    """What a Python model needs of dbt."""

    db: Connection
    plan: Plan
    node: Node

    def ref(self, *names: str) -> object:
        parents = (self.plan.nodes[key] for key in self.node.parents)
        return self.db.sql(f"from {next(parent for parent in parents if parent.name == names[-1]).relation}")

    def config(self, **settings: object) -> None:
        pass


def run_node(db: Connection, plan: Plan, node: Node) -> int:
    """Gives the rows that break a check, and 0 for any other node."""
    if node.kind == "absent":
        return 0
    if node.kind == "check":
        return int(execute_again(db, f"select count(*) from (\n{node.sql}\n)").fetchall()[0][0])
    query = node.sql
    if node.kind == "seed":
        query = _seed_query(node)
    elif node.kind == "python":
        db.register("result", runpy.run_path(str(PROJECT_DIR / node.path))["model"](_Dbt(db, plan, node), db))
        query = "from result"
    elif node.types:
        declared = ", ".join(map(identifier, node.types))
        query = f"select {declared}, * exclude ({declared}) from (\n{query}\n)"
    kind = "view" if node.kind == "view" else "table"
    execute_again(db, f"create or replace {kind} {node.relation} as (\n{query}\n)")
    if node.descriptions:
        _enforce_contract(db, node)
        _describe(db, node)
    for hook in node.hooks:
        execute_again(db, hook)
    return 0


def _seed_query(node: Node) -> str:
    path = PROJECT_DIR / node.path
    with path.open(encoding="utf-8-sig") as file:
        header = [name.strip().strip('"') for name in file.readline().split(",")]
    columns = ", ".join(f"{literal(name)}: {literal(node.types.get(name, 'varchar'))}" for name in header)
    return f"from read_csv({exact_path(path)}, auto_detect = false, header = true, columns = {{{columns}}})"


def _enforce_contract(db: Connection, node: Node) -> None:
    query = f"select column_name || ' ' || lower(column_type) from (describe {node.relation})"
    built, declared = set(column(db, query)), {f"{name} {kind.lower()}" for name, kind in node.types.items()}
    if built != declared:
        raise BrokenContractError(f"its contract does not declare {', '.join(sorted(built - declared))}")


def _describe(db: Connection, node: Node) -> None:
    subjects = {
        f"column {node.relation}.{identifier(name)}" if name else f"{node.kind} {node.relation}": text
        for name, text in node.descriptions.items()
    }
    comments = (f"comment on {subject} is {literal(text)}" for subject, text in subjects.items())
    db.execute(";".join(["begin", *comments, "commit"]))
