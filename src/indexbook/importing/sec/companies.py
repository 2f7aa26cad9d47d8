"""Which companies to take, under which ids, and their rows of `securities`."""

import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from indexbook.common.database import records
from indexbook.importing.job import GUESSED_SECTOR, Import
from indexbook.importing.lookups import lookup
from indexbook.importing.sec.documents import UNWANTED
from indexbook.reading import codes

# Preferred shares, warrants, units and rights, as NYSE and Nasdaq mark them.
NOT_COMMON = re.compile(r"-(P[A-Z]?|WTA?|WS|W|UN|U|RI|RT|R)$")


@dataclass
class Company:
    cik: int
    name: str = ""
    tickers: list[str] = field(default_factory=list)
    sic: int | None = None
    # None until its submissions say.
    country: str | None = None
    # The ids that it is imported under.
    securities: list[str] = field(default_factory=list)
    # The tickers of its classes that the folder lacks.
    absent_classes: list[str] = field(default_factory=list)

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


@cache
def _places() -> dict[str, str]:
    return {row["code"]: row["country"] for row in lookup("edgar_places")}


def country_of(submissions: dict[str, Any]) -> str | None:
    """That of the business address, or else the mailing address, or else the place of incorporation.

    EDGAR's codes are its own: CA is California, and F5 is Taiwan.
    """
    addresses = [(submissions.get("addresses") or {}).get(kind) or {} for kind in ("business", "mailing")]
    for address in [*addresses, {"stateOrCountry": submissions.get("stateOfIncorporation")}]:
        found = [_places().get(str(address.get(field)).upper()) for field in ("countryCode", "stateOrCountry")]
        # A Canadian address has its province before the country.
        names = [str(address.get(field) or "") for field in ("country", "stateOrCountryDescription")]
        found += [codes.country(name) or codes.country(name.rpartition(",")[2]) for name in names if len(name) > 2]
        if country := next(
            (own for own in found if own and (own != "US" or not address.get("isForeignLocation"))), None
        ):
            return country
    return None


def _spelling(ticker: str) -> str:
    return re.sub(r"[./ ]", "-", ticker.upper())


def _letters(ticker: str) -> str:
    return _spelling(ticker).replace("-", "")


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
        elif self._is_of_use(content):
            company = self._note(int(content["cik"]), content["name"], content.get("tickers") or [])
            company.sic = int(content["sic"]) if content.get("sic") else None
            company.country = country_of(content)

    def _is_of_use(self, submissions: dict[str, Any]) -> bool:
        """Most submissions are those of people and funds, which have neither a ticker nor an industry."""
        cik, is_company = (
            int(submissions["cik"]),
            submissions.get("sic") or submissions.get("entityType") == "operating",
        )
        is_known = submissions.get("tickers") or cik in self.companies or self._own(cik)
        return bool(is_known or (self.job.options.everything and is_company))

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
        return self.job.options.everything or bool(self._ids(cik)) or (self.takes_all and not self.companies)

    def may_want(self, cik: int) -> bool:
        return not self.has_ticker_list or self.takes_all or self.wants(cik)

    def take(self, facts: dict[str, Any]) -> Company | None:
        if not facts.get("facts") or not self.wants(cik := int(facts["cik"])):
            self.job.report.count(UNWANTED, facts.get("entityName"))
            return None
        company = self.companies.get(cik) or Company(cik, str(facts.get("entityName") or cik))
        if company.securities:
            self.job.report.count("Second files of one company, left out", company.name)
            return None
        company.securities = self._ids(cik) or [company.issuer_id]
        self.taken.append(company)
        if company.securities == [company.issuer_id]:
            what = "Companies with no ticker, such as delisted ones, which are taken under their CIK"
            self.job.report.count(f"{what}\nImport their prices with that as --security-id.", company.issuer_id)
        classes, taken = share_classes(company.tickers, self.known), set(map(_letters, company.securities))
        if taken & set(map(_letters, classes)):
            company.absent_classes = [ticker for ticker in classes if _letters(ticker) not in taken]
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
        new = {"security_id": security, "country": company.country or "US", "currency": "USD"}
        rows = self.stored.get(security) or [new]
        if sector and security in guessed:
            guessed.remove(security)
            rows = [row | {"gics_sector": None} if row.get("gics_sector") == GUESSED_SECTOR else row for row in rows]
            # Its country was a guess too.
            rows = [row | {"country": new["country"]} if row["country"] == "US" else row for row in rows]
        if company.country not in (None, "US") and all(row["country"] == "US" for row in rows):
            what = "Warning: securities that the folder has in the US, and whose address is abroad"
            self.job.report.count(f"{what}\nCorrect securities if need be.", f"{security} in {company.country}")
        elif not company.country and security not in self.stored:
            what = "Warning: securities with no address in these files, which are put in the US"
            self.job.report.count(f"{what}\nImport their submissions, or correct securities.", security)
        if not all(row.get("gics_sector") for row in rows):
            if sector:
                self.job.report.count("Sectors taken from SIC codes, which is approximate", security)
            elif not (sector := self.job.default_sector()):
                sector = self.job.guessed_sector(security, "Import their submissions, which have SIC codes")
        given = {"gics_sector": sector, "issuer_id": company.issuer_id, "name": company.name, "valid_from": None}
        kept = ("security_id", "country", "currency", *given)
        return [{name: row.get(name) or given.get(name) for name in kept} for row in rows]
