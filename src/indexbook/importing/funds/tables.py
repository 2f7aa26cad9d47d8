"""What holdings give beside membership: securities, share counts and a sheet."""

from collections import defaultdict
from datetime import date
from pathlib import Path
from statistics import median

from indexbook.common.database import records
from indexbook.common.errors import Refusal, UnreadableFile
from indexbook.importing import bases
from indexbook.importing.funds.holdings import Holding
from indexbook.importing.job import Import, origin
from indexbook.project import seed
from indexbook.results.spreadsheets import write_rows

IDENTIFIERS = ("issuer_id", "isin", "sedol")
TRAITS = ("security_id", "name", "country", "currency", "gics_sector", *IDENTIFIERS)


def merge_securities(job: Import, holdings: list[Holding], listed: dict[str, set[date]]) -> None:
    """A security gets a row when it is first seen and when its country, currency or sector changes. Edits stay."""
    majors = {row["currency"]: row["major_currency"] for row in seed("currencies")}
    histories = defaultdict(list)
    for row in records(job.db, f"from {job.stored('securities')} order by valid_from"):
        histories[row["security_id"]].append(row)
    rows = {}
    for holding in sorted(holdings, key=lambda holding: holding["valid_from"]):
        history = histories[holding["security_id"]]
        earlier = [row for row in history if (row["valid_from"] or date.min) <= holding["valid_from"]]
        row = max(earlier, key=lambda row: row["valid_from"] or date.min) if earlier else next(iter(history), {})
        # A currency that the user has changed to its minor unit is the same one.
        unit = {"currency": row["currency"]} if majors.get(row.get("currency", "")) == holding["currency"] else {}
        new = {name: holding[name] for name in (*TRAITS, "valid_from")} | unit | origin(holding)
        is_settled = row and row["valid_from"] in (None, holding["valid_from"])
        if not is_settled and any(new[trait] != row.get(trait) for trait in ("country", "currency", "gics_sector")):
            # A later file that was imported first showed the traits from before this change, so they come back then.
            back = min((day for day in listed.get(new["security_id"], ()) if day > new["valid_from"]), default=None)
            if (
                earlier
                and back
                and not any(new["valid_from"] < (own["valid_from"] or date.min) <= back for own in history)
            ):
                history.append(restored := {name: row[name] for name in new} | {"valid_from": back})
                rows[row["security_id"], back] = restored
            history.append(row := new | {name: new[name] or row.get(name) for name in IDENTIFIERS})
        row |= {name: row[name] or new[name] for name in IDENTIFIERS}
        rows[row["security_id"], row["valid_from"]] = {name: row[name] for name in new}
    job.merge("securities", rows.values())


def merge_float_shares(job: Import, snapshots: list[list[Holding]]) -> None:
    """A fund holds the same part of each member's float. Each file is scaled to the counts nearest to it in time."""
    counts: dict[str, dict[date, float]] = defaultdict(dict)
    adjusted = bases.folder_basis(job) == bases.ADJUSTED
    for row in records(job.db, f"from {job.stored('shares')} where shares * coalesce(float_factor, 1) > 0"):
        later = job.ledger.splits_after(row["security_id"], row["date"]) if adjusted else 1
        counts[row["security_id"]][row["date"]] = row["shares"] * (row["float_factor"] or 1) / later
    rows = []
    for holdings in sorted(snapshots, key=lambda holdings: holdings[0]["valid_from"]):
        day, held = holdings[0]["valid_from"], _with(job, holdings, "quantity")
        nearest = [
            own[min(own, key=lambda other: abs(other - day))] / holding["quantity"]
            for holding in held
            if (own := counts.get(holding["security_id"]))
        ]
        scale = float(f"{median(nearest):.12g}") if nearest else 1
        for holding in held:
            count = counts[holding["security_id"]][day] = holding["quantity"] * scale
            rows.append({"security_id": holding["security_id"], "date": day, "shares": count, **origin(holding)})
    job.relation("derived_shares", rows)
    bases.fit_as_filed(job, {"shares": "derived_shares"}, "The fund's share counts")
    # These are float shares already.
    job.merge_relation("shares", "(select *, cast(null as double) as float_factor from derived_shares)")
    job.report.say(
        "Warning: these share counts are in proportion to the float, which is enough for parent weights. Descriptors "
        "that set totals against market value, such as leverage, need true counts."
    )


def write_sheet(job: Import, file: Path, holdings: list[Holding]) -> None:
    if file.suffix.lower() == ".csv" and file.is_file() and b"security_id" not in file.read_bytes()[:20]:
        raise Refusal(f"{file} is there already, and is not a sheet. Give --sheet another file.")
    if not any(holding["market_value"] for holding in holdings):
        job.report.say("The file gives no market values, so its weights stand in for them.")
        holdings = [holding | {"market_value": holding["weight"]} for holding in holdings]
    rows = [{name: row[name] for name in (*TRAITS, "market_value")} for row in _with(job, holdings, "market_value")]
    is_inside = file.parent.resolve() == job.folder.resolve()
    write_rows(job.edit.draft(job.folder / file.name) if is_inside else file, rows, {"sheet": rows})
    job.report.say(
        f"Wrote {len(rows):,} members to {file}. Add descriptors and current_weight for `indexbook rebalance`."
    )


def _with(job: Import, holdings: list[Holding], figure: str) -> list[Holding]:
    for holding in holdings:
        if not (holding[figure] or 0) > 0:
            job.report.count(f"Equities with no {figure.replace('_', ' ')}, which get no row", holding["security_id"])
    if not (kept := [holding for holding in holdings if (holding[figure] or 0) > 0]):
        raise UnreadableFile(holdings[0]["source_file"], f"gives no {figure.replace('_', ' ')} for its equities")
    return kept
