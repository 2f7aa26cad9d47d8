"""An index's resolved rules, from the table index_rules."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from indexbook.project import seed

Cells = dict[str, str]


@dataclass(frozen=True)
class Rules:
    index_id: str
    # By rule table, and then by key.
    tables: Mapping[str, Mapping[str, Cells]]

    @classmethod
    def of(cls, index_id: str, rows: Iterable[Mapping[str, Any]]) -> "Rules":
        tables: dict[str, dict[str, Cells]] = defaultdict(lambda: defaultdict(dict))
        for row in sorted(rows, key=lambda row: (row["rule_table"], row["rule_key"], row["setting"])):
            tables[row["rule_table"]][row["rule_key"]][row["setting"]] = row["value"]
        return cls(index_id, tables)

    def rows(self, table: str) -> Mapping[str, Cells]:
        return self.tables.get(table, {})

    def text(self, setting: str, default: str = "") -> str:
        return self.rows("index_definitions").get("", {}).get(setting, default)

    def number(self, setting: str) -> float | None:
        return float(text) if (text := self.text(setting)) else None

    def descriptor(self, name: str) -> Cells | None:
        """Its name and sign, by any spelling of its id."""
        known = {row["descriptor"]: row for row in seed("descriptors")} | dict(self.rows("descriptors"))
        return next((cells for key, cells in known.items() if _loosely(key) == _loosely(name)), None)

    def label(self, field: str) -> str:
        """A descriptor by its name and id, or a grouping in words."""
        cells = self.descriptor(field)
        if cells is None:
            return field.replace("_", " ")
        name = cells["name"]
        return field if name == field else f"{name[0].lower() + name[1:] if name[1:2].islower() else name} ({field})"


def _loosely(name: str) -> str:
    return "".join(name.lower().replace("_", " ").split())


def group_name(field: str, group: str) -> str:
    sectors = {row["gics_sector"]: row["name"] for row in seed("sectors")}
    return sectors.get(group.strip(), group) if field == "sector" else group
