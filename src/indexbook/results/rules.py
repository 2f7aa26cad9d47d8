"""The resolved rules of an index, from the table index_rules, or of a built parent or a derived index."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from indexbook.common.database import Connection, records
from indexbook.project import default_variables, seed

Cells = dict[str, str]


@dataclass(frozen=True)
class Rules:
    index_id: str
    # By rule table, and then by key.
    tables: Mapping[str, Mapping[str, Cells]]
    # An index's parent, if that is built by rule.
    parent: "Rules | None" = None
    variables: Mapping[str, Any] = field(default_factory=dict)
    base_currency: str = "USD"

    @classmethod
    def of(cls, index_id: str, rows: Iterable[Mapping[str, Any]]) -> "Rules":
        tables: dict[str, dict[str, Cells]] = defaultdict(lambda: defaultdict(dict))
        for row in sorted(rows, key=lambda row: (row["rule_table"], row["rule_key"], row["setting"])):
            tables[row["rule_table"]][row["rule_key"]][row["setting"]] = row["value"]
        return cls(index_id, tables)

    @property
    def is_parent(self) -> bool:
        return self.text("method") == "parent"

    @property
    def money(self) -> str:
        """The base currency, as it is named in a sentence."""
        return "US dollars" if self.base_currency == "USD" else self.base_currency

    def variable(self, name: str) -> Any:
        return self.variables[name] if name in self.variables else default_variables()[name]

    def rows(self, table: str) -> Mapping[str, Cells]:
        return self.tables.get(table, {})

    def text(self, setting: str, default: str = "") -> str:
        return self.rows("index_definitions").get("", {}).get(setting, default)

    def number(self, setting: str) -> float | None:
        return float(text) if (text := self.text(setting)) else None

    def descriptor(self, name: str) -> Cells | None:
        """Its name and sign, by any spelling of its id."""
        known = {row["descriptor"]: row for row in seed("descriptors")} | dict(self.rows("descriptors"))
        return next((cells for key, cells in known.items() if loosely(key) == loosely(name)), None)

    def label(self, field: str) -> str:
        """A descriptor by its name and id, or a grouping in words."""
        cells = self.descriptor(field)
        if cells is None:
            return field.replace("_", " ")
        name = cells["name"]
        return field if name == field else f"{name[0].lower() + name[1:] if name[1:2].islower() else name} ({field})"


def read_rules(
    db: Connection, variables: Mapping[str, Any], index_id: str | None = None, base_currency: str = "USD"
) -> dict[str, Rules]:
    """Those of every built parent and derived index, and of one index or of all that have rules."""
    others = {}
    for method, key in (("parent", "parent_id"), ("derived", "index_id")):
        for row in records(db, f"from {method}_definitions order by {key}"):
            cells = {"name": row[key]} | {name: str(cell) for name, cell in row.items() if cell is not None}
            tables = {"index_definitions": {"": cells | {"method": method}}}
            others[row[key]] = Rules(row[key], tables, variables=variables, base_currency=base_currency)
    rows = defaultdict(list)
    for row in records(db, "from index_rules where coalesce(index_id = ?, true)", [index_id]):
        rows[row["index_id"]].append(row)
    indexes = (Rules.of(own, rows[own]) for own in rows)
    return others | {
        own.index_id: replace(
            own, parent=others.get(own.text("parent_id")), variables=variables, base_currency=base_currency
        )
        for own in indexes
    }


def loosely(name: str) -> str:
    return "".join(name.lower().replace("_", " ").split())


def group_name(field: str, group: str) -> str:
    sectors = {row["gics_sector"]: row["name"] for row in seed("sectors")}
    return sectors.get(group.strip(), group) if field == "sector" else group
