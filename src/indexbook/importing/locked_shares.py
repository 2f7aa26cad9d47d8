"""Keeping the shares of official reviews on the basis of the folder's prices."""

from datetime import date

from indexbook.common.database import scalar
from indexbook.importing.job import Import

TABLE = "official_constituents"
RESCALED = (
    "Securities whose locked shares were rescaled with their prices\n"
    "The next run reports the new index shares as a restatement of holdings."
)


def rescale(job: Import, security: str, factor: float, before: date = date.max) -> None:
    """For prices that are divided by `factor`. A review that is yet to come did not rest on them, and stays."""
    if not job.has(TABLE):
        return
    update = f"""
        update {job.edit.table(TABLE)}
        set index_shares = index_shares * $1, close = close / $1, corrected_close = corrected_close / $1
        where security_id = $2 and index_shares is not null and review_date < $3
            and review_date <= (select max(date) from {job.present("prices")})"""
    if scalar(job.db, update, [factor, security, before]):
        job.report.count(RESCALED, f"{security} by {factor:.6g}")


def undo_adjustments(job: Import) -> None:
    """For split-adjusted prices that give way to those as traded. They had the splits up to their last day in them."""
    job.report.say(
        "Warning: the folder's prices were split-adjusted, and are now as traded. "
        "Locked shares in another folder must be rescaled by hand."
    )
    query = f"select security_id, max(date) from {job.present('prices')} group by 1 order by 1"
    for security, last in job.db.execute(query).fetchall():
        for day, ratio in job.ledger.splits.get(security, {}).items():
            if (ex_date := date.fromisoformat(day)) <= last:
                rescale(job, security, 1 / ratio, ex_date)
