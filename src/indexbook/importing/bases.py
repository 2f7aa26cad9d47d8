"""Keeping a folder on one share basis: as traded and filed, or adjusted for all splits so far."""

from collections.abc import Collection

from indexbook.common.database import column
from indexbook.common.errors import Refusal, UnreadableFile
from indexbook.importing import locked_shares
from indexbook.importing.job import REFUSED, Import

AS_TRADED, ADJUSTED = "as traded", "split-adjusted"
MOVED = (
    "Warning: securities whose older download was moved to the basis of the newer\n"
    "Shares and per-share figures that you added yourself need the same, as do locked shares in another folder."
)
# A move of less than this, in logs, can be a day's trading or a split.
ORDINARY_MOVE = 0.15
# The columns that a split changes, and whether it multiplies or divides them.
RESCALED = {
    "prices": {"close": "/", "volume": "*"},
    "dividends": {"amount": "/"},
    "shares": {"shares": "*"},
    "fundamentals": {"eps": "/", "book_value_per_share": "/"},
}


def folder_basis(job: Import, replaced: Collection[str] = ()) -> str | None:
    """That of the tables that are there, but for those which the import replaces in full."""
    recorded = {basis for table, basis in job.ledger.bases.items() if table not in replaced and job.has(table)}
    if recorded:
        return min(recorded)
    has_splits = column(job.db, f"select 1 from {job.present('corporate_events')} where event_type = 'split' limit 1")
    return AS_TRADED if has_splits else None


def record(job: Import, basis: str, *tables: str) -> None:
    for table in tables:
        if table not in job.ledger.bases and job.has(table):
            job.report.say(f"The folder has {table} of its own. Check that they are {basis}, as this import's are.")
        job.ledger.bases[table] = basis


def refuse_mix(job: Import, subject: str, basis: str, advice: str) -> Refusal:
    other = AS_TRADED if basis == ADJUSTED else ADJUSTED
    tables = [table for table, own in job.ledger.bases.items() if own == other] or ["corporate_events"]
    return Refusal(
        f"{REFUSED} {subject} are {basis}, and the folder's {' and '.join(tables)} are {other}. "
        f"Mixed, they would give wrong market values. {advice}"
    )


def unknown_basis(file: str, security: str) -> UnreadableFile:
    cause = f"may be on another split basis than the folder's closes of {security}. Download its whole history"
    return UnreadableFile(file, cause)


def fit_as_filed(job: Import, relations: dict[str, str], subject: str) -> None:
    """Puts tables of as-filed figures on the folder's basis, by the splits that its price files listed."""
    basis = folder_basis(job) or AS_TRADED
    record(job, basis, *relations)
    if basis == AS_TRADED:
        return
    priced = set(column(job.db, f"select distinct security_id from {job.present('prices')}"))
    securities = {id_ for rows in relations.values() for id_ in column(job.db, f"select security_id from {rows}")}
    if unknown := sorted((securities & priced if priced else securities) - job.ledger.splits.keys()):
        advice = f"The splits of {', '.join(unknown[:3])} are not known, so nothing can be converted. Import prices "
        advice += "that have a Stock Splits column, with --as-traded, or use a new folder."
        raise refuse_mix(job, subject, AS_TRADED, advice)
    for security in sorted(securities - priced):
        job.report.count(
            "Warning: securities with no prices, whose splits are not known\nImport them again later.", security
        )
    splits = [(id_, day, ratio) for id_, own in job.ledger.splits.items() for day, ratio in own.items()]
    job.db.execute("create or replace temp table known_splits (security_id varchar, date date, ratio double)")
    if splits:
        job.db.executemany("insert into known_splits values (?, ?, ?)", splits)
    for table, relation in relations.items():
        factor = f"""coalesce((select product(ratio) from known_splits as later
            where later.security_id = {relation}.security_id
                and later.date > {relation}.{"available_date" if table == "fundamentals" else "date"}), 1)"""
        job.db.execute(f"update {relation} set {rescaling(table, factor)}")
    job.report.say(f"{subject} were moved to the folder's split-adjusted basis, by the splits in its price files.")


def rescaling(table: str, factor: str) -> str:
    return ", ".join(f"{name} = {name} {operator} {factor}" for name, operator in RESCALED[table].items())


def move_stored(job: Import, security: str, factor: float, *, is_split: bool = True) -> None:
    """Moves the folder's imported rows of a security, and its locked shares, past splits of that ratio.

    An adjustment that is no split, such as one for dividends, moves only the closes.
    """
    locked_shares.rescale(job, security, factor)
    changes = {table: rescaling(table, "$1") for table in RESCALED} if is_split else {"prices": "close = close / $1"}
    for table in (table for table in changes if table in job.ledger.bases):
        job.db.execute(f"update {job.stored(table)} set {changes[table]} where security_id = $2", [factor, security])
