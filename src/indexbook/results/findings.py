"""`indexbook findings`: every case that the checks found, and the repairs that they propose."""

import datetime
import difflib
import hashlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from indexbook.common.database import column, literal
from indexbook.common.errors import Refusal, shown
from indexbook.common.terminal import counted, percent, say
from indexbook.results.lookup import find_security
from indexbook.results.release import Release
from indexbook.results.spreadsheets import form_of, write_rows

SEVERITIES = ("warning", "notice")


@dataclass(frozen=True)
class Filter:
    """Each part that is given must hold. `security` is an id, a name or a part of one."""

    checks: Sequence[str] = ()
    severity: str | None = None
    security: str | None = None
    table: str | None = None
    start: datetime.date | None = None
    end: datetime.date | None = None


def occurrences_query(release: Release, wanted: Filter) -> str:
    if wanted.severity not in (None, *SEVERITIES):
        raise Refusal(f"severity must be warning or notice, not {shown(wanted.severity)}.")
    conditions = [
        f"{name} {comparison} {literal(str(value))}"
        for name, comparison, value in (
            ("severity", "=", wanted.severity),
            ('"table"', "=", wanted.table and wanted.table.lower()),
            ("date", ">=", wanted.start),
            ("date", "<=", wanted.end),
        )
        if value
    ]
    if wanted.checks:
        conditions.append(f'"check" in ({", ".join(literal(check.lower()) for check in wanted.checks)})')
    if wanted.security:
        conditions.append(_about(release, wanted.security))
    return f"from data_quality_occurrences where {' and '.join(conditions) or 'true'} order by occurrence"


def _about(release: Release, text: str) -> str:
    """The cases under a company's other ids are found by its name."""
    query = "select distinct security_id, name from data_quality_occurrences where security_id = ?"
    known = release.rows(query, text)
    if not known and not release.has("securities"):
        return "false"
    security = known[0] if known else find_security(release, text)
    return f"(security_id = {literal(security['security_id'])} or name = {literal(security['name'] or '')})"


def print_occurrences(release: Release, wanted: Filter, limit: int) -> None:
    rows = release.rows(occurrences_query(release, wanted))
    for row in rows[: limit or None]:
        is_open = row["severity"] == "warning" and not row["is_accepted"] and row["finding"] is not None
        parts = [
            "accepted" if row["is_accepted"] else row["severity"],
            row["check"],
            row["date"],
            row["weight_at_stake"] and f"{percent(row['weight_at_stake'])} of an index",
            row["finding"] is None and "an echo of another finding",
        ]
        say(", ".join(str(part) for part in parts if part), "yellow" if is_open else "bold")
        say(f"  {row['message']}")
    say("\n" * bool(rows) + _tally(rows), "bold")
    if limit and len(rows) > limit:
        say(f"These are the first {limit:,}. Narrow them down, or give --limit 0 or --to FILE for all.")
    for line in _hints(release, wanted):
        say(line)


def export_occurrences(release: Release, wanted: Filter, file: Path) -> str:
    form_of(file)
    query = occurrences_query(release, wanted)
    rows = release.rows(query)
    write_rows(file, rows, {"Findings": rows}, release.db.sql(query).columns)
    return "\n".join([f"Wrote {file}. {_tally(rows)}", *_hints(release, wanted)])


def _tally(rows: list[dict[str, Any]]) -> str:
    checks = Counter(row["check"] for row in rows).most_common()
    parts = ", ".join(f"{check} {count:,}" for check, count in checks)
    return f"{counted(len(rows), 'occurrence')}: {parts}." if rows else "There are no such findings."


def _hints(release: Release, wanted: Filter) -> list[str]:
    hints = []
    for name, given in (("check", wanted.checks), ("table", [wanted.table] if wanted.table else [])):
        present = column(release.db, f'select distinct "{name}" from data_quality_occurrences where "{name}" <> \'\'')
        for word in (word for word in given if word.lower() not in present):
            near = difflib.get_close_matches(word.lower(), present, n=1)
            hints.append(f"No finding has the {name} {shown(word)}." + (f" Did you mean {near[0]}?" if near else ""))
    if "data_quality_occurrences" not in release.manifest["tables"]:
        hints.append("This release is from an earlier version, and has only the latest case of each finding.")
    elif count := len(release.rows("select 1 from data_corrections where status <> 'applied'")):
        hints.append(f"The findings propose {counted(count, 'correction')}. --corrections FILE writes them.")
    return hints


def write_corrections(release: Release, file: Path) -> str:
    """The corrections that the release applied go in too, so the file can take the place of the one that it read."""
    form_of(file)
    if "data_corrections" not in release.manifest["tables"]:
        raise Refusal("This release is from an earlier version, and proposes no corrections. Run again to have them.")
    if as_of := release.manifest.get("as_of"):
        raise Refusal(f"This release is as of {as_of}, so it lacks later data and corrections. Run without --as-of.")
    if release.manifest.get("starts"):
        raise Refusal("This release is from a run with --since, which checks only recent years. Run without --since.")
    query = "select * exclude (correction, status) from data_corrections order by correction"
    rows = release.rows(query)
    new = len(release.rows("select 1 from data_corrections where status <> 'applied'"))
    if not rows:
        return "No correction is proposed, so nothing was written."
    if file.exists() and not _was_read(release, file):
        raise Refusal(
            f"{file} is not the table of corrections that this release applied, so rows of it could be lost. "
            "Run again with it, remove it, or name another file."
        )
    if file.exists() and not new:
        return f"No further correction is proposed, so {file} stays as it is."
    write_rows(file.resolve(), rows, {"corrections": rows})
    kept = f", beside the {len(rows) - new:,} that the release applied" * (len(rows) > new)
    return (
        f"Wrote {file}: {counted(new, 'proposed correction')}{kept}.\n"
        f"Read it, remove what you doubt, keep it in the data folder as corrections{file.suffix}, and run again."
    )


def _was_read(release: Release, file: Path) -> bool:
    with file.open("rb") as stream:
        digest = hashlib.file_digest(stream, "sha256").hexdigest()
    return any((entry["table"], entry["sha256"]) == ("corrections", digest) for entry in release.manifest["inputs"])
