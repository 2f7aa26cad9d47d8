"""The input tables, as the dbt sources declare them."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any, NamedTuple

from indexbook.project import PROJECT_DIR, read_yaml

# These add to the values that other tables may hold, so they are read first, and in turn: a country has a currency.
CODE_LISTS = ("currencies", "countries", "descriptors")
WIDE_FIGURES = {"prices": "close", "fx_rates": "spot", "external_levels": "level"}


@lru_cache(maxsize=4096)
def simplified(name: str) -> str:
    """A name without its case, accents, spacing or punctuation. A `%` stays, since it changes the meaning."""
    return re.sub(r"[^\w%]|_", "", unicodedata.normalize("NFKD", name).casefold())


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    required: bool = False
    choices: tuple[str, ...] = ()
    is_fraction: bool = False
    aliases: tuple[str, ...] = ()
    # For a text column: SQL for the rows in which it holds a number.
    number_where: str | None = None

    @property
    def holds_numbers(self) -> bool:
        """In all of its rows, or in those of `number_where`."""
        return self.type in ("double", "integer") or bool(self.number_where)


class Rule(NamedTuple):
    column: str
    condition: str
    cause: str


@dataclass(frozen=True)
class Table:
    name: str
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()
    system: str = ""
    required: bool = False
    rules: tuple[Rule, ...] = ()
    references: dict[str, str] = field(default_factory=dict)
    groups: tuple[str, ...] = ()
    # Whether any cell can say `none`, which is not the same as a blank.
    is_clearable: bool = False
    # SQL for the day on which a row became known, and the cells that became known on a later day of their row.
    known_on: str | None = None
    cells_known_on: dict[str, list[str]] = field(default_factory=dict)
    # A table whose rows make this one optional.
    not_needed_for: str | None = None
    # A column that, where a file lacks it, holds the cells of that file's unknown columns.
    other_columns: str | None = None
    # Where a file may have a column for each id: the column that its cells are.
    wide: str | None = None

    @property
    def subject(self) -> str:
        """The column that says what a row is about."""
        return next(name for name in self.key if name != "date")

    def figure_named_by(self, file: str) -> str | None:
        """The optional figure that a file holds apart from the main one, as volumes.csv does beside the closes."""
        words = re.findall("[a-z]+", file.rpartition("/")[2].lower())
        figures = (c.name for c in self.columns if self.wide and c.type == "double" and c.name != self.wide)
        return next((name for name in figures if any(re.fullmatch(f"{name.split('_')[0]}s?", w) for w in words)), None)

    @property
    def is_rule_table(self) -> bool:
        return self.name == "parent_rules" or ("index_id" in self.key and not self.name.startswith("official_"))

    @property
    def holds_rules(self) -> bool:
        """Whether an index's rules can be resolved only with it."""
        return not self.system or self.name in ("security_attributes", "index_exclusions")

    def headers(self) -> dict[str, Column]:
        return {simplified(name): column for column in self.columns for name in (column.name, *column.aliases)}


def _table(source: dict[str, Any]) -> Table:
    meta = source["config"]["meta"]
    columns = tuple(
        Column(
            name=column["name"],
            type=column["data_type"],
            required=column["name"] in meta["required_columns"],
            choices=tuple(meta.get("choices", {}).get(column["name"], ())),
            is_fraction=column["name"] in meta.get("fractions", ()),
            number_where=meta.get("numbers_where", {}).get(column["name"]),
        )
        for column in source["columns"]
    )
    return Table(
        name=source["name"],
        columns=columns,
        key=tuple(meta["key"]),
        system=meta.get("system", ""),
        required=meta.get("required", False),
        rules=tuple(Rule(*rule) for rule in meta.get("rules", ())),
        references=meta.get("references", {}),
        groups=tuple(meta.get("groups", ())),
        is_clearable=meta.get("clearable", False),
        known_on=meta.get("known_on"),
        cells_known_on=meta.get("cells_known_on", {}),
        not_needed_for=meta.get("not_needed_for"),
        other_columns=meta.get("other_columns"),
        wide=WIDE_FIGURES.get(source["name"]),
    )


@cache
def input_tables() -> dict[str, Table]:
    files = sorted((PROJECT_DIR / "models" / "staging").glob("*/_sources.yml"))
    sources = [table for file in files for source in read_yaml(file)["sources"] for table in source["tables"]]
    return {source["name"]: _table(source) for source in sources}
