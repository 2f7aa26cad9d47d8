"""The SEC's companyfacts, submissions and company_tickers."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from indexbook.common.database import RESOURCE_SETTINGS, column, records
from indexbook.common.errors import Refusal
from indexbook.importing import bases
from indexbook.importing.job import REFUSED, Import
from indexbook.importing.sec.accounts import Accounts, accounts_of
from indexbook.importing.sec.companies import Company, Register
from indexbook.importing.sec.documents import Documents
from indexbook.importing.sec.facts import filings_of
from indexbook.reading.declarations import input_tables
from indexbook.reading.files import create_table

BATCH_ROWS = 20_000
MEMORY_LIMIT = "900MiB"
# Share classes whose prices are further apart than this do not have equal claims.
UNLIKE_PRICES = 1.5


def import_sec(job: Import, files: Sequence[Path]) -> None:
    if not os.environ.get(RESOURCE_SETTINGS["memory_limit"]):
        job.db.execute(f"set memory_limit = '{MEMORY_LIMIT}'")
    register = Register(job)
    with Documents(job, files) as documents:
        for kind, name, content in documents.read(("tickers", "submissions"), register.may_want):
            with documents.understood(name):
                register.add(kind, content)
        relations = {"fundamentals": "sec_fundamentals", "shares": "sec_shares"}
        batches: dict[str, list[dict[str, Any]]] = {table: [] for table in relations}
        for table, relation in relations.items():
            create_table(job.reading, input_tables()[table], relation)
        for _, name, content in documents.read(("facts",), register.wants):
            with documents.understood(name):
                if company := register.take(content):
                    accounts = accounts_of(filings_of(job, company.name, content))
                    for table, row in _rows(job, company, accounts):
                        batches[table].append(row | {"source_file": name})
            if len(batches["fundamentals"]) > BATCH_ROWS:
                _flush(job, batches, relations)
        _flush(job, batches, relations)
    if not register.merge_securities():
        raise Refusal(
            f"{REFUSED} None of these companies is among the folder's securities, or has a ticker. "
            "Add company_tickers.json, or give --all."
        )
    if any(column(job.db, f"select 1 from {relation} limit 1") for relation in relations.values()):
        bases.fit_as_filed(job, relations, "The figures as filed")
        for table, relation in relations.items():
            columns = "* exclude (float_factor)" if table == "shares" else "*"
            job.merge_relation(table, f"(select {columns} from {relation})")


def _flush(job: Import, batches: dict[str, list[dict[str, Any]]], relations: dict[str, str]) -> None:
    for table, rows in batches.items():
        if rows:
            job.db.execute(f"insert into {relations[table]} by name from {job.relation('sec_batch', rows)}")
            rows.clear()


def _rows(job: Import, company: Company, accounts: Accounts) -> Iterator[tuple[str, dict[str, Any]]]:
    if not accounts.fundamentals:
        job.report.count("Companies with no usable figures", company.name)
    elif not accounts.shares:
        job.report.count("Warning: companies whose filings give no share count", company.name)
    counted = _classes_with_shares(job, company.securities)
    for security in company.securities:
        yield from (("fundamentals", {"security_id": security, **row}) for row in accounts.fundamentals)
        for day, count in accounts.shares.items() if security in counted else ():
            yield "shares", {"security_id": security, "date": day, "shares": count / len(counted)}
        listed = job.ledger.splits.get(security)
        for after, until, ratio in accounts.splits if listed is not None else ():
            if not any(str(after) < day <= str(until) for day in listed or ()):
                advice = "Download their whole price history, or add the splits to corporate_events."
                example = f"{security} by {ratio:g} before {until}"
                job.report.count(f"Warning: splits that the filings show and the price files do not\n{advice}", example)


def _classes_with_shares(job: Import, classes: list[str]) -> list[str]:
    """The files give one count for all classes. It is shared out, so that the issuer is counted once."""
    if len(classes) > 1:
        query = f"select arg_max(close, date) as close from {job.present('prices')} where security_id in ?"
        closes = [row["close"] for row in records(job.db, f"{query} group by security_id", [classes])]
        if closes and max(closes) > UNLIKE_PRICES * min(closes):
            what = "Warning: companies with classes of unlike price, whose first gets the whole count"
            job.report.count(f"{what}\nGive each its own rows in shares.", " and ".join(classes))
            return classes[:1]
        what = "Warning: companies with several share classes, which get equal parts of the count"
        job.report.count(f"{what}\nThe issuer's weight is right, and that of each class rough.", " and ".join(classes))
    return classes
