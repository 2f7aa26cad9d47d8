"""Which nodes of a plan need no rebuilding."""

from uuid import uuid4

from indexbook.building.plan import Plan
from indexbook.common.database import Connection, scalar
from indexbook.common.reuse import Kept, key_of
from indexbook.loading import CODE_LISTS
from indexbook.reading.declarations import input_tables

# Up to this size, a table that depends on the rules passes on a hash of its rows. If a changed rule leaves them as they
# were, all that follows from them is kept. A larger table would take too long to hash.
HASHED_ROWS = 500_000


class Reuse:
    def __init__(self, plan: Plan, kept: Kept) -> None:
        self.plan, self.kept = plan, kept
        rules = {name for name, table in input_tables().items() if table.holds_rules and name not in CODE_LISTS}
        self.follows_rules: set[str] = set()
        for key in plan.in_order():
            if any(p in self.follows_rules or _table(p) in rules for p in plan.nodes[key].parents):
                self.follows_rules.add(key)
        kept.nodes = {key: keys for key, keys in kept.nodes.items() if key in plan.nodes}

    def _made_from(self, key: str) -> str:
        parents = [
            self.kept.nodes[parent][1]
            if parent in self.plan.nodes
            else self.kept.tables.get(_table(parent), uuid4().hex)
            for parent in self.plan.nodes[key].parents
        ]
        return key_of(self.plan.key, key, parents)

    def is_current(self, key: str) -> bool:
        """Its parents have been dealt with. A node that is not current is forgotten until it is `built`."""
        if key in self.kept.nodes and self.kept.nodes[key][0] == self._made_from(key):
            return True
        self.kept.nodes.pop(key, None)
        return False

    def built(self, db: Connection, key: str) -> None:
        node, made_from = self.plan.nodes[key], self._made_from(key)
        passed_on = made_from
        # What follows from one index's rows reads its rules too, so it would be rebuilt all the same.
        may_stay = node.kind in ("table", "python") and node.scope != "index" and key in self.follows_rules
        if may_stay and (rows := scalar(db, f"select count(*) from {node.relation}")) <= HASHED_ROWS:
            digest = rows and scalar(db, f"select sum(hash(hash(own))) from {node.relation} as own")
            passed_on = key_of(self.plan.key, key, rows, digest)
        self.kept.nodes[key] = [made_from, passed_on]


def _table(source: str) -> str:
    return source.rpartition(".")[2] if source.startswith("source.") else ""
