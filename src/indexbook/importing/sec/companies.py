"""Which companies to take, under which ids, and their rows of `securities`."""

import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from indexbook.common.database import records
from indexbook.importing.job import Import
from indexbook.importing.lookups import lookup
from indexbook.reading import codes

GUESSED_SECTOR = 20
# Preferred shares, warrants, units and rights, as NYSE and Nasdaq mark them.
NOT_COMMON = re.compile(r"-(P[A-Z]?|WTA?|WS|W|UN|U|RI|RT|R)$")


@dataclass
class Company:
    cik: int
    name: str = ""
    tickers: list[str] = field(default_factory=list)
    sic: int | None = None
    country: str = "US"
    # The ids that it is imported under.
    securities: list[str] = field(default_factory=list)

    @property
    def issuer_id(self) -> str:
        return f"CIK{self.cik:010}"


def share_classes(tickers: list[str], known: Collection[str]) -> list[str]:
    """The first ticker is the main one. Another is a class of it if only a class letter tells them apart.

    Notes are named like DUKB for DUK, so the main ticker with a letter added counts only if the folder has it.
    """
    common = [ticker for ticker in tickers if not NOT_COMMON.search(ticker)]
    common = [ticker for ticker in common if ticker[:-1] != common[0] or ticker in known]
    roots = [{ticker, re.sub(r"(?<=.)-?[ABCGKL]$", "", ticker)} for ticker in common]
    return [ticker for ticker, own in zip(common, roots, strict=True) if own & roots[0]]


def sector_of(sic: int | None) -> int | None:
    """That of the narrowest range that holds the code."""
    ranges = [
        (int(r["first_sic"]), int(r["last_sic"]), int(r["gics_sector"])) for r in lookup("sic_sectors_approximate")
    ]
    return min(
        ((last - first, sector) for first, last, sector in ranges if first <= (sic or 0) <= last), default=(0, None)
    )[1]


def _spelling(ticker: str) -> str:
    return re.sub(r"[./ ]", "-", ticker.upper())


class Register:
    def __init__(self, job: Import) -> None:
        self.job, self.companies, self.has_ticker_list = job, dict[int, Company](), False
        self.known = {_spelling(security): security for security in sorted(job.security_ids())}
        self.takes_all = job.options.everything or not self.known
        self.taken: list[Company] = []
        self.stored: dict[str, list[dict[str, Any]]] = defaultdict(list)
        self.by_issuer: dict[str, list[str]] = defaultdict(list)
        for row in records(job.db, f"from {job.stored('securities')}"):
            self.stored[row["security_id"]].append(row)
            self.by_issuer[row["issuer_id"]].append(row["security_id"])

    def add(self, kind: str, content: Any) -> None:
        if kind == "tickers":
            self.has_ticker_list = True
            is_table = "fields" in content
            for row in (
                (dict(zip(content["fields"], r, strict=True)) for r in content["data"])
                if is_table
                else content.values()
            ):
                self._note(int(row.get("cik") or row["cik_str"]), row.get("name") or row["title"], [row["ticker"]])
        elif content.get("tickers") or int(content["cik"]) in self.companies or self._own(int(content["cik"])):
            company = self._note(int(content["cik"]), content["name"], content.get("tickers") or [])
            company.sic = int(content["sic"]) if content.get("sic") else None
            place = ((content.get("addresses") or {}).get("business") or {}).get("stateOrCountryDescription") or ""
            # A US address has its state's two letters there, and a Canadian one ends in Canada.
            if len(place) > 2:
                company.country = codes.country(place) or codes.country(place.rpartition(",")[2]) or "US"

    def _note(self, cik: int, name: str, tickers: list[str]) -> Company:
        company = self.companies.setdefault(cik, Company(cik))
        company.name = str(name)
        company.tickers = list(dict.fromkeys([*company.tickers, *(_spelling(ticker) for ticker in tickers if ticker)]))
        return company

    def _own(self, cik: int) -> list[str]:
        """The folder's securities that name the company as their issuer, which holds after a ticker has gone."""
        return self.by_issuer.get(Company(cik).issuer_id, [])

    def _ids(self, cik: int) -> list[str]:
        classes = share_classes(self.companies[cik].tickers, self.known) if cik in self.companies else []
        ids = [
            self.known.get(ticker) or self.known.get(ticker.replace("-", "") * ("-" in ticker)) for ticker in classes
        ]
        ids = [id_ or ticker for id_, ticker in zip(ids, classes, strict=True)] if self.takes_all else ids
        return list(dict.fromkeys(filter(None, ids))) or list(dict.fromkeys(self._own(cik)))

    def wants(self, cik: int) -> bool:
        return bool(self._ids(cik)) or (self.takes_all and not self.companies)

    def may_want(self, cik: int) -> bool:
        return not self.has_ticker_list or self.takes_all or self.wants(cik)

    def take(self, facts: dict[str, Any]) -> Company | None:
        if not facts.get("facts") or not self.wants(cik := int(facts["cik"])):
            self.job.report.count("Files of companies that are not wanted, left out", facts.get("entityName"))
            return None
        company = self.companies.get(cik) or Company(cik, str(facts.get("entityName") or cik))
        if company.securities:
            self.job.report.count("Second files of one company, left out", company.name)
            return None
        company.securities = self._ids(cik) or [company.issuer_id]
        self.taken.append(company)
        for ticker in sorted(set(company.tickers) - set(share_classes(company.tickers, self.known))):
            self.job.report.count("Tickers of preferred shares, notes and the like, left out", ticker)
        return company

    def merge_securities(self) -> bool:
        """Fills in what is blank, and changes nothing that is there. False if there is no company to write."""
        described = [company for company in self.companies.values() if company.sic and not company.securities]
        for company in described if not self.taken or not self.takes_all else ():
            company.securities = self._ids(company.cik)
        rows = [
            row for company in self.taken + described for id_ in company.securities for row in self._rows(company, id_)
        ]
        for security in sorted(set(self.known.values()) - {row["security_id"] for row in rows}):
            self.job.report.count("Securities of the folder that these files do not cover", security)
        self.job.merge("securities", {(row["security_id"], row["valid_from"]): row for row in rows}.values())
        return bool(rows)

    def _rows(self, company: Company, security: str) -> list[dict[str, Any]]:
        guessed, sector = self.job.ledger.guessed_sectors, sector_of(company.sic)
        rows = self.stored.get(security) or [{"security_id": security, "country": company.country, "currency": "USD"}]
        if sector and security in guessed:
            guessed.remove(security)
            rows = [row | {"gics_sector": None} if row.get("gics_sector") == GUESSED_SECTOR else row for row in rows]
        if not all(row.get("gics_sector") for row in rows):
            if sector:
                self.job.report.count("Sectors taken from SIC codes, which is approximate", security)
            elif not (sector := self.job.default_sector()):
                sector = GUESSED_SECTOR
                guessed.append(security)
                advice = "Import their submissions, give --default-sector, or correct securities."
                self.job.report.count(f"Warning: securities with no SIC code, put in Industrials\n{advice}", security)
        given = {"gics_sector": sector, "issuer_id": company.issuer_id, "name": company.name, "valid_from": None}
        kept = ("security_id", "country", "currency", *given)
        return [{name: row.get(name) or given.get(name) for name in kept} for row in rows]
