"""The SEC's companyfacts, submissions and company_tickers."""

import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from indexbook.common.database import RESOURCE_SETTINGS, column
from indexbook.common.errors import Refusal
from indexbook.importing import bases, share_counts
from indexbook.importing.job import REFUSED, Import
from indexbook.importing.sec.accounts import Accounts, accounts_of
from indexbook.importing.sec.companies import Company, Register
from indexbook.importing.sec.documents import Documents
from indexbook.importing.sec.facts import filings_of
from indexbook.reading.declarations import input_tables
from indexbook.reading.files import create_table

BATCH_ROWS = 20_000
MEMORY_LIMIT = "900MiB"


def import_sec(job: Import, files: Sequence[Path]) -> None:
    if not os.environ.get(RESOURCE_SETTINGS["memory_limit"]):
        job.db.execute(f"set memory_limit = '{MEMORY_LIMIT}'")
    register, listings = Register(job), share_counts.listings_in(job, job.present("prices"))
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
                    for table, row in _rows(job, company, accounts, listings):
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


def _rows(
    job: Import, company: Company, accounts: Accounts, listings: Mapping[str, share_counts.Listing]
) -> Iterator[tuple[str, dict[str, Any]]]:
    if not accounts.fundamentals:
        job.report.count("Companies with no usable figures", company.name)
    filed = [row["available_date"] for row in accounts.fundamentals]
    share_counts.warn_if_stale(job, company.name, list(accounts.shares), filed)
    for remark, day in accounts.remarks:
        job.report.count(remark, f"{company.name} on {day}")
    if company.absent_classes:
        share_counts.warn_of_absent_classes(job, company.securities, company.absent_classes)
    for security, day, count in share_counts.shared_out(job, company.securities, accounts.shares, listings):
        yield "shares", {"security_id": security, "date": day, "shares": count}
    for security in company.securities:
        yield from (("fundamentals", {"security_id": security, **row}) for row in accounts.fundamentals)
        listed = job.ledger.splits.get(security)
        for after, until, ratio in accounts.splits if listed is not None else ():
            if not any(str(after) < day <= str(until) for day in listed or ()):
                advice = "Download their whole price history, or add the splits to corporate_events."
                example = f"{security} by {ratio:g} before {until}"
                job.report.count(f"Warning: splits that the filings show and the price files do not\n{advice}", example)
