"""The rules of an index or a parent that has not been run: a template, or one in a folder of rule tables."""

from collections.abc import Callable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from indexbook import building
from indexbook.common.database import column, connect
from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.loading import load
from indexbook.project import seed
from indexbook.reading.declarations import input_tables
from indexbook.reading.session import ReadOptions
from indexbook.results.lookup import unknown_index
from indexbook.results.rules import Rules, read_rules

TEMPLATE_PREFIX = "template_"
FOR_THE_CURRENCY = ("securities", "fx_rates")
# No rule depends on a calendar's days, so a made-up one stands in for those that are kept in another folder.
WITHOUT_HOLIDAYS = """
    insert into raw.holidays (calendar_id, date)
    select distinct calendar_id, date '1900-01-01'
    from (select calendar_id from raw.index_definitions union select calendar_id from raw.parent_rules)
    anti join raw.holidays using (calendar_id)
    where lower(calendar_id) <> 'none'
    returning calendar_id"""
# Supplied parents are not read, so each that a parent chooses from is taken to be there.
WITHOUT_SOURCES = """
    insert into raw.parent_constituents (parent_id, security_id, start_date)
    select distinct source_parent_id, '', date '1900-01-01' from raw.parent_rules
    where source_parent_id not in (select parent_id from raw.parent_rules)"""
# So is what a derived index follows.
WITHOUT_UNDERLYINGS = """
    insert into raw.parent_constituents (parent_id, security_id, start_date)
    select distinct underlying_id, '', date '1900-01-01' from raw.derived_indexes
    where underlying_id not in (
        select unnest($1) union select parent_id from raw.parent_rules
        union select index_id from raw.index_definitions union select index_id from raw.hedged_indexes
    )"""
TEMPLATE_AS_PARENT = """
    insert into raw.parent_rules (parent_id, based_on, name)
    select $1, $1, $2 where $1 not in (select parent_id from raw.parent_rules)"""


def templates() -> list[dict[str, str]]:
    return [row for row in seed("index_definitions") if row["index_id"].startswith(TEMPLATE_PREFIX)]


def parent_templates() -> dict[str, str]:
    """The name of each."""
    return {row["template_id"]: row["name"] for row in seed("parent_templates")}


def resolve_rules(index_id: str, folders: Sequence[Path], options: ReadOptions, note: Callable[[str], None]) -> Rules:
    """The same models as in a run resolve them, in a warehouse that is then thrown away."""
    with TemporaryDirectory() as scratch:
        out = OutputFolder(Path(scratch))
        with building.started(out, {}) as dbt:
            tables = [name for name, table in input_tables().items() if table.holds_rules or name in FOR_THE_CURRENCY]
            load(folders, out, options, only=tables)
            with connect(out.warehouse) as db:
                for calendar in column(db, WITHOUT_HOLIDAYS):
                    note(f"The calendar {calendar} has no rows in these folders. A run needs them in its holidays.")
                db.execute(WITHOUT_SOURCES)
                shipped = [row["index_id"] for name in ("index_definitions", "hedged_indexes") for row in seed(name)]
                db.execute(WITHOUT_UNDERLYINGS, [shipped])
                if name := parent_templates().get(index_id):
                    db.execute(TEMPLATE_AS_PARENT, [index_id, name])
            try:
                dbt.build(only=["index_rules", "parent_definitions", "derived_definitions"])
            except Refusal as refusal:
                raise Refusal(
                    f"{refusal}\nIf a table that the rules need is in another folder, repeat --rules."
                ) from None
        with connect(out.warehouse) as db:
            db.execute("set search_path = 'marts'")
            (currency,) = column(db, "from intermediate.int_base_currency")
            if index_id not in (rules := read_rules(db, {}, base_currency=currency)):
                raise unknown_index(index_id, sorted({*rules, *parent_templates()}))
            return rules[index_id]
