"""`indexbook attribute`: what each security, sector or country added to an index's lead over its parent."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from indexbook.common.database import literal
from indexbook.common.errors import Refusal, shown
from indexbook.common.terminal import counted, say, table
from indexbook.results.lookup import find_index, left_out
from indexbook.results.release import Release
from indexbook.results.spans import Day, span_of
from indexbook.results.spreadsheets import write_rows

OFFICIAL = "Difference from official levels"
# For each grouping: its key, and the columns that name a group.
GROUPINGS = {
    "security": ("last_id", f"key as security_id, coalesce(securities.name, '{OFFICIAL}') as name"),
    "sector": ("sector_name", f"coalesce(key, '{OFFICIAL}') as sector"),
    "country": ("country", f"coalesce(key, '{OFFICIAL}') as country"),
}
MONTHS = """
    select month_end, start_date, sum(contribution) as own, sum(parent_contribution) as parent
    from security_contributions where index_id = {} group by all order by month_end"""
# Each month's contributions grow with the index, or the parent, since the span began, so they add up to its return.
LINKED = """
    with months as (
        select
            month_end,
            coalesce(product(1 + own) over earlier, 1) as growth,
            if(bool_and(parent is not null) over (), coalesce(product(1 + parent) over earlier, 1), null)
                as parent_growth
        from ({months}) where month_end between '{first}' and '{last}'
        window earlier as (order by month_end rows between unbounded preceding and 1 preceding)
    ),
    linked as (
        select {key} as key, sum(contribution * growth) as own, sum(parent_contribution * parent_growth) as parent
        from security_contributions join months using (month_end) left join last_ids using (security_id)
        where index_id = {index_id} group by all
    )
    select {names}, own as contribution, parent as parent_contribution, own - parent as active_contribution
    from linked left join securities on key = securities.security_id
    order by round(coalesce(own - parent, own), 12) desc, key"""
FIGURES = ("contribution", "parent_contribution", "active_contribution")


@dataclass(frozen=True)
class Attribution:
    index: dict[str, Any]
    start_date: date
    end_date: date
    query: str


def attribution(release: Release, index_id: str, start: Day, end: Day, by: str) -> Attribution:
    """Over the months that end after `start`, up to the month of `end`."""
    if by not in GROUPINGS:
        raise Refusal(f"Returns are attributed by {', '.join(GROUPINGS)}, and not by {shown(by)}.")
    (first, last), index, own = span_of(start, end), find_index(release, index_id), literal(index_id)
    months = release.rows(MONTHS.format(own)) if release.has("security_contributions") else []
    if not months:
        raise Refusal(f"{index_id} has no contributions. {_why_none(index)}{left_out(release, index_id)}")
    if start is not None and first < months[0]["start_date"] and (cause := left_out(release, index_id)):
        raise Refusal(f"{index_id} has contributions only from {months[0]['start_date']}.{cause}")
    chosen = [row for row in months if first < row["month_end"] and row["month_end"].replace(day=1) <= last]
    if not chosen:
        covered = f"from {months[0]['start_date']} to {months[-1]['month_end']}"
        raise Refusal(f"{index_id} has no month in that span. Its contributions run {covered}.")
    (key, names), ends = GROUPINGS[by], {"first": chosen[0]["month_end"], "last": chosen[-1]["month_end"]}
    query = LINKED.format(months=MONTHS.format(own), index_id=own, key=key, names=names, **ends)
    return Attribution(index, chosen[0]["start_date"], ends["last"], query)


def _why_none(index: dict[str, Any]) -> str:
    if index["underlying_index_id"]:
        return f"It holds no securities itself. Try {index['underlying_index_id']}, which it is built on."
    if index["method"] == "parent":
        return "It is a parent. Its contributions are shown beside those of each of its indexes."
    return "They need the `detail` `full`, a day of returns, and a run with this version of indexbook."


def print_attribution(release: Release, found: Attribution, limit: int) -> None:
    """The largest `limit` at each end, or all if that is 0."""
    rows, index = release.rows(found.query), found.index
    has_parent = rows[0]["parent_contribution"] is not None
    figures, names = FIGURES if has_parent else FIGURES[:1], [name for name in rows[0] if name not in FIGURES]

    def line(labels: list[Any], summed: list[dict[str, Any]]) -> list[Any]:
        return [*labels, *[""] * (len(names) - len(labels)), *(f"{sum(r[f] for r in summed):+.2%}" for f in figures)]

    lines = [line([row[name] for name in names], [row]) for row in rows]
    if limit and len(rows) > 2 * limit + 1:
        lines[limit:-limit] = [line([counted(len(rows) - 2 * limit, "other")], rows[limit:-limit])]
    say(index["index_id"] + f" against {index['parent_id']}" * has_parent, "bold")
    say(f"Gross returns in {index['currency']}, from the close of {found.start_date} to that of {found.end_date}\n")
    heads = [name.removesuffix("_id").capitalize() for name in names]
    table([*heads, *(">Index", ">Parent", ">Active")[: len(figures)]], [*lines, line(["Total"], rows)])
    if cause := left_out(release, index["index_id"]):
        say(cause.strip())
    if not has_parent:
        say("It has no parent over the whole of this span, so there is no active return.")


def export_attribution(release: Release, found: Attribution, file: Path) -> str:
    if file.suffix.lower() not in (".csv", ".xlsx"):
        raise Refusal(f"--file {file} must end in .csv or .xlsx.")
    span = {"index_id": found.index["index_id"], "start_date": found.start_date, "end_date": found.end_date}
    rows = [span | row for row in release.rows(found.query)]
    write_rows(file, rows, {"Attribution": rows})
    return f"Wrote {counted(len(rows), 'row')} to {file}."
