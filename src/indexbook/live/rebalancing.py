"""`indexbook rebalance`: one review from one sheet, by the same models as a run.

The sheet becomes a market with one day of prices, the business day before the review. Every price is 1, and the share
counts are the market values. The current weights are an official review on that day.
"""

import difflib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from indexbook import building
from indexbook.common.business_days import business_day_on_or_before, is_business_day
from indexbook.common.database import Connection, column, connect, literal, records, scalar, tables_in
from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.live.sheet import IS_HELD, SheetColumns, read_sheet
from indexbook.loading import load
from indexbook.project import PROJECT_DIR, seed
from indexbook.reading.declarations import input_tables
from indexbook.reading.session import Reading, ReadOptions
from indexbook.results.exporting import reserve_rows, review_rows
from indexbook.results.lookup import unknown_index

RULE_FINDINGS = sorted(path.stem for path in PROJECT_DIR.glob("models/intermediate/quality/rules/*_findings.sql"))
MODELS = ["reviews", "review_constituents", "review_explanations", "review_screens", "review_limits"]
MODELS += ["review_reserves", "factor_scores", "descriptor_scores", "indexes", "securities", *RULE_FINDINGS]
VARIABLES = {"compute_descriptors": False, "build_min_vol": False, "build_risk": False, "build_property": False}
PARENT = "(the sheet)"
MARKET = """
    insert into raw.securities by name
    select * exclude (currency), coalesce(currency, 'USD') as currency from (
        select security_id, country, gics_sector, name, issuer_id, isin, sedol, currency, source_file, source_line
        from sheet_rows
    );
    insert into raw.fx_rates by name
    select distinct {day} as date, major_currency as currency, 1 as spot
    from units semi join sheet_rows using (currency);
    insert into raw.prices by name
    select security_id, {day} as date, coalesce(units_per_major, 1) as close
    from sheet_rows left join units using (currency);
    insert into raw.shares by name
    select security_id, {day} as date, market_value as shares from sheet_rows where market_value > 0;
    insert into raw.parent_constituents by name
    select {parent} as parent_id, security_id, {day} as start_date from sheet_rows where market_value > 0;
    insert into raw.official_constituents by name
    select
        {index} as index_id, {day} as review_date, security_id, coalesce(current_weight, uncapped_weight) as weight,
        uncapped_weight, source_file, source_line
    from sheet_rows where {is_held}"""
# The index gets the sheet as its parent and this one review. No other index is built.
RULES = """
    insert into raw.index_definitions (index_id)
    select unnest({shipped}) except select index_id from raw.index_definitions;
    update raw.index_definitions set enabled = index_id = {index}, cleared = [c for c in cleared if c <> 'enabled'];
    update raw.index_definitions
    set
        parent_id = {parent}, first_review_date = {review}, review_months = month({review})::varchar,
        reweight_months = 'none', calendar_id = 'none', data_lag_months = 1, weights_lag_days = 0,
        extra_reviews = 'none'
    where index_id = {index};
    update raw.index_definitions set calendar_id = null where index_id <> {index};
    delete from raw.hedged_indexes;
    delete from raw.derived_indexes;
    delete from raw.parent_rules;
    delete from raw.review_dates;
    insert into raw.review_dates (index_id, review_date, data_date) values ({index}, {review}, {day});
    delete from raw.index_exclusions where security_id not in (select security_id from sheet_rows)"""
# Only its bases' rules are kept, since another index's may need columns that the sheet lacks.
BASES = """
    with recursive bases (index_id) as (
        select unnest([{index}] || {shipped})
        union
        select based_on from raw.index_definitions semi join bases using (index_id) where based_on is not null
    )
    from bases"""
LACKING = """
    select descriptor from intermediate.int_descriptor_uses
    where decides and descriptor not in (select descriptor from raw.descriptor_values) order by 1"""


@dataclass(frozen=True)
class Rebalance:
    # Laid out as `export` does.
    rows: list[dict[str, Any]]
    reserve: list[dict[str, Any]]
    review: dict[str, Any]
    warnings: list[str]


def rebalance(
    sheet: Path,
    day: date,
    index_id: str | None,
    rules: Sequence[Path],
    options: ReadOptions,
    variables: dict[str, Any],
    on_node: Callable[[str, int], None] = lambda name, total: None,
) -> Rebalance:
    if not is_business_day(day):
        raise Refusal(f"--date {day} is a {day:%A}. A review falls on a business day.")
    with TemporaryDirectory() as scratch:
        out = OutputFolder(Path(scratch))
        with building.started(out, variables | VARIABLES) as dbt:
            notices = load(rules, out, options, rules_only=True).notices
            with connect(out.warehouse) as db:
                reading, index_id = Reading(db, out.work, options), index_id or _only_index(db)
                columns = _load_sheet(reading, sheet, day, index_id)
            try:
                dbt.build(on_node, only=MODELS)
            except Refusal as refusal:
                with connect(out.warehouse) as db:
                    is_built = "int_descriptor_uses" in tables_in(db, "intermediate")
                    causes = [_lacking(name, columns) for name in column(db, LACKING)] if is_built else []
                raise Refusal("\n".join([str(refusal), *causes])) from None
        with connect(out.warehouse) as db:
            db.execute("set search_path = 'marts'")
            found = records(db, "from reviews where index_id = ? and review_date = ?", [index_id, day])
            if not found:
                raise Refusal(f"{index_id} is a minimum volatility or given index, which a sheet cannot rebalance.")
            if scalar(db, "select count(*) from intermediate.int_indexes where weighting = 'price'"):
                raise Refusal(f"{index_id} is weighted by price, and a sheet has no prices. Use `indexbook run`.")
            warnings = list(dict.fromkeys(n.message for n in notices + reading.notices if n.severity == "warning"))
            warnings += sorted(
                m for name in RULE_FINDINGS for m in column(db, f"select message from intermediate.{name}")
            )
            warnings += [_lacking(descriptor, columns) for descriptor in column(db, LACKING)]
            # The sheet has no prices, and its one date is also the weights day.
            blanks = dict.fromkeys(["price", "fx_rate", "index_shares", "announcement_date"])
            if not scalar(db, "select count(*) from raw.fx_rates"):
                blanks["currency"] = None
            rows = [row | blanks for row in review_rows(db, found[0])]
            return Rebalance(rows, reserve_rows(db, found[0]), found[0], warnings)


def _only_index(db: Connection) -> str:
    own = column(db, "select index_id from raw.index_definitions where enabled is not false")
    if len(own) != 1:
        raise Refusal("Give --index: a shipped index, a template (see `indexbook templates`) or an index of --rules.")
    return str(own[0])


def _lacking(descriptor: str, columns: SheetColumns) -> str:
    near = difflib.get_close_matches(descriptor, [name.lower() for name in columns.attributes], n=1, cutoff=0.75)
    hint = f" Should the column {near[0]} be named so?" if near else ""
    return f"The rules use {descriptor}, and the sheet has no value of it. It counts as missing for all.{hint}"


def _load_sheet(reading: Reading, sheet: Path, review: date, index_id: str) -> SheetColumns:
    db, shipped = reading.db, [row["index_id"] for row in seed("index_definitions")]
    if index_id not in (known := shipped + column(db, "select index_id from raw.index_definitions")):
        raise unknown_index(index_id, sorted(set(known)))
    descriptors = {row["descriptor"]: row["name"] for row in seed("descriptors")}
    descriptors |= dict(db.execute("select descriptor, coalesce(name, descriptor) from raw.descriptors").fetchall())
    columns = read_sheet(reading, sheet, descriptors)
    names = {
        "day": f"date '{business_day_on_or_before(review - timedelta(1))}'",
        "review": f"date '{review}'",
        "index": literal(index_id),
        "parent": literal(PARENT),
        "shipped": f"[{', '.join(map(literal, shipped))}]",
        "is_held": IS_HELD,
    }
    _create_units(db)
    db.execute(MARKET.format(**names))
    db.execute(RULES.format(**names))
    needed = column(db, BASES.format(**names))
    for table in input_tables().values():
        if table.holds_rules and "indexid" in table.headers():
            db.execute(f"delete from raw.{table.name} where not list_contains(?, index_id)", [needed])
    for name, cell in columns.descriptors.items():
        rows = f"select security_id, {names['day']} as date, ? as descriptor, {cell} as value from sheet_rows"
        db.execute(f"insert into raw.descriptor_values by name {rows} where value is not null", [name])
    for name, cell in columns.attributes.items():
        db.execute("delete from raw.security_attributes where lower(attribute) = lower(?)", [name])
        rows = f"select security_id, ? as attribute, {cell} as value, source_file from sheet_rows"
        db.execute(f"insert into raw.security_attributes by name {rows} where value is not null", [name])
    return columns


def _create_units(db: Connection) -> None:
    db.execute("create temp table units (currency varchar, major_currency varchar, units_per_major double)")
    rows = [(row["currency"], row["major_currency"], row["units_per_major"]) for row in seed("currencies")]
    used = set(column(db, "select distinct currency from sheet_rows"))
    for row in (row for row in rows if row[0] in used):
        db.execute("insert into units values (?, ?, ?)", row)
