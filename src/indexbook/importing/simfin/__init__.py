"""SimFin's bulk files. Its prices, share counts and per-share figures are all adjusted for splits."""

from collections.abc import Sequence
from pathlib import Path

from indexbook.common.database import column, records, scalar
from indexbook.common.errors import Refusal, UnreadableFile
from indexbook.importing import bases
from indexbook.importing.adjusted_closes import Step, checked_dividend
from indexbook.importing.job import REFUSED, Import, files_in
from indexbook.importing.simfin.counts import mend_counts, share_out_classes
from indexbook.importing.simfin.files import read_files
from indexbook.reading import codes

QUERIES = Path(__file__).parent
# Its other sectors have the names that the reader knows.
SECTORS = {"Business Services": 20}
INDUSTRIES = {"Communication Services": 50, "Online Media": 50, "Entertainment": 50, "Publishing": 50}
COUNTED = {
    "Rows with no ticker, left out": "select source_file, count(*) from all_rows where ticker is null group by 1",
    "Rows of companies that are not wanted, left out\n--all takes those that have no prices too.": """
        select ticker, count(*) from all_rows anti join wanted using (ticker) where ticker is not null group by 1""",
    "Warning: securities left out for having no sector\n--default-sector keeps them.": """
        select ticker, 1 from wanted anti join taken using (ticker)""",
    "Closes that are blank or 0, left out": """
        select ticker, count(*) from quotes semi join taken using (ticker)
        where not coalesce(close > 0, false) group by 1""",
    "Statements published before their period ended, which count from 90 days after it": """
        select ticker, count(*) from statements semi join taken using (ticker)
        where publish_date < report_date group by 1""",
    "Warning: foreign companies that are taken to be listed in the US, in USD\nIf one is an ADR for several ordinary "
    "shares, check that its share counts are per ADR.": """
        select ticker, 1 from taken anti join stored using (ticker) where country <> 'US' and currency = 'USD'""",
    "Warning: securities that are taken to be quoted in their market's currency, but report in another\nIf their "
    "closes are in that other currency, correct securities.": """
        select concat(ticker, ' in ', currency, ' and not ', main_currency), 1
        from taken anti join stored using (ticker)
        where currency not in ('USD', main_currency)""",
}


def import_simfin(job: Import, files: Sequence[Path]) -> None:
    if bases.folder_basis(job) == bases.AS_TRADED:
        raise bases.refuse_mix(job, "SimFin's figures", bases.ADJUSTED, "Import them into a folder of their own.")
    read_files(job, files_in(files))
    _choose_securities(job)
    for what, query in COUNTED.items():
        for example, amount in job.db.execute(f"{query} order by 1").fetchall():
            job.report.count(what, example, amount)
    if not scalar(job.db, "select count(*) from taken"):
        raise Refusal(
            f"{REFUSED} These files have no security that is wanted and has a sector. Give the companies and "
            "industries files with them, or --default-sector. --all takes securities that the folder lacks."
        )
    job.merge_relation(
        "securities",
        "(select * exclude (ticker, main_currency), ticker as security_id from taken anti join stored using (ticker))",
    )
    for table in ("shares", "prices"):
        rows = job.stored(table) if table in job.ledger.bases else job.present(table)
        job.db.execute(f"create temp view folder_{table} as from {rows}")
    mend_counts(job)
    _check_dividends(job)
    _take_out_minorities(job)
    _join_earlier_download(job)
    for table in ("shares", "fundamentals", "prices", "dividends"):
        job.db.execute(f"create or replace temp table simfin_rows as {(QUERIES / f'{table}.sql').read_text()}")
        if table == "shares":
            share_out_classes(job)
        if column(job.db, "select 1 from simfin_rows limit 1"):
            bases.record(job, bases.ADJUSTED, table)
            # The three statements may come in separate imports.
            job.merge_relation(table, "simfin_rows", blanks_replace=False)
    if column(job.db, "select 1 from statements limit 1"):
        job.report.say(
            "Warning: SimFin's figures are the restated ones, under the date of their first publication. "
            "A history built on them knows a little more than anyone did at the time."
        )


def _check_dividends(job: Import) -> None:
    """SimFin's closes have two decimals, and some of its dividends are not adjusted for later splits."""
    corrected = []
    for row in records(job.db, (QUERIES / "steps.sql").read_text()):
        step = Step(row["close_before"], row["adjusted_before"], row["close"], row["adj_close"], rounding=0.005)
        place = f"{row['ticker']} on {row['date']} in {row['source_file']}, line {row['source_line']}"
        listed = row["dividend"] or 0
        if (amount := checked_dividend(job.report, place, listed, step, row["usual_move"])) != listed:
            corrected.append({"row_id": row["row_id"], "amount": amount})
    if corrected:
        rows = job.relation("corrected", corrected)
        job.db.execute(f"update quotes set dividend = amount from {rows} where quotes.rowid = row_id")


def _take_out_minorities(job: Import) -> None:
    job.db.execute(f"""
        create temp table minorities as {(QUERIES / "minorities.sql").read_text()};
        update statements set equity_before_minorities = own_equity from minorities where statements.rowid = row_id""")
    query = """
        select own_equity is not null, concat(ticker, ' in ', min(source_file || ', line ' || source_line))
        from minorities group by 1, ticker order by all"""
    for is_known, example in job.db.execute(query).fetchall():
        done = (
            "Their book equity is share capital and retained earnings, less treasury stock."
            if is_known
            else "The file does not show how much, so their book equity is too high. Correct it in fundamentals."
        )
        job.report.count(f"Warning: companies whose total equity seems to include minority interests\n{done}", example)


def _join_earlier_download(job: Import) -> None:
    """A split since the folder's download shows on the days that both have."""
    if "prices" not in job.ledger.bases:
        return
    gaps = job.db.execute((QUERIES / "splits.sql").read_text(), [bases.ORDINARY_MOVE]).fetchall()
    for ticker, factor, is_split, is_newer, file in gaps:
        if not is_split:
            raise bases.unknown_basis(file, ticker)
        if not is_newer:
            raise UnreadableFile(file, f"is older than the folder's closes of {ticker}, and on another split basis")
        bases.move_stored(job, ticker, factor)
        job.report.count(bases.MOVED, f"{ticker} by {factor:.6g}")


def _choose_securities(job: Import) -> None:
    """Those with prices in the import, or else those of the folder, or else all."""
    db = job.db
    db.execute("create temp table sectors (industry_id varchar, gics_sector integer)")
    for industry_id, sector, industry in db.execute("select industry_id, sector, industry from industries").fetchall():
        code = INDUSTRIES.get(industry) or SECTORS.get(sector) or codes.sector(sector)
        db.execute("insert into sectors values (?, ?)", [industry_id, code])
    db.execute(f"create temp table stored as select distinct security_id as ticker from {job.stored('securities')}")
    limit = column(db, "select distinct ticker from quotes where close > 0") or sorted(job.security_ids())
    db.execute(
        """
        create temp table wanted as
        select ticker, min(source_file) as source_file from all_rows
        where ticker is not null and ($1 or ticker in (select unnest($2::varchar[])))
        group by ticker""",
        [job.options.everything or not limit, limit],
    )
    db.execute(f"create temp table taken as {(QUERIES / 'securities.sql').read_text()}", [job.default_sector()])
