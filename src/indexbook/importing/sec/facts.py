"""A company's facts, filing by filing, for the concepts in tables/sec_concepts.csv."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import date
from math import isfinite
from typing import Any, NamedTuple

from indexbook.importing.job import Import
from indexbook.importing.lookups import lookup
from indexbook.reading import codes

ANNUAL_FORMS = ("10-K", "10-KT", "20-F", "40-F")
FORMS = (*ANNUAL_FORMS, "10-Q", "10-QT", "6-K")
COUNTS = ("cover_shares", "balance_sheet_shares", "average_shares")


class Key(NamedTuple):
    figure: str
    unit: str
    start: date | None
    end: date


@dataclass
class Filing:
    """All that a company filed on one day. Each value has the place of its concept in the table: lower is better."""

    filed: date
    facts: dict[Key, tuple[int, float]] = field(default_factory=dict)
    year_ends: set[date] = field(default_factory=set)

    def currency(self) -> str | None:
        """That of most of its figures, since some add a translation for convenience."""
        units = Counter(key.unit for key in self.facts if key.figure not in COUNTS)
        return max(sorted(units), key=lambda unit: units[unit], default=None)


def filings_of(job: Import, name: str, content: dict[str, Any]) -> list[Filing]:
    filings: dict[date, Filing] = {}
    is_foreign = False
    covers: dict[tuple[date, Key], dict[str, set[float]]] = defaultdict(lambda: defaultdict(set))
    for rank, row in enumerate(lookup("sec_concepts")):
        units = content["facts"].get(row["taxonomy"], {}).get(row["concept"], {}).get("units", {})
        for unit, facts in units.items():
            if unit != "shares" if row["figure"] in COUNTS else not codes.major_currency(unit[:3]):
                continue
            for fact in facts:
                filed, form = date.fromisoformat(fact["filed"]), fact["form"].removesuffix("/A")
                start = date.fromisoformat(fact["start"]) if "start" in fact else None
                key, value = (
                    Key(row["figure"], unit.partition("/")[0], start, date.fromisoformat(fact["end"])),
                    float(fact["val"]),
                )
                # Some filers give money spent a minus sign.
                value = abs(value) if key.figure == "capital_expenditure" else value
                if form not in FORMS or filed > (job.options.as_of or date.max):
                    continue
                if key.end > filed or not isfinite(value):
                    job.report.count("Facts dated after their filing, or with no value, left out", name)
                    continue
                filing = filings.setdefault(filed, Filing(filed))
                if key.figure == "cover_shares":
                    # A cover page lists each class by itself.
                    (classes := covers[filed, key][fact.get("accn", "")]).add(value)
                    filing.facts[key] = rank, sum(classes)
                elif rank <= filing.facts.get(key, (rank,))[0]:
                    filing.facts[key] = rank, value
                if form in ANNUAL_FORMS and start and 350 <= (key.end - start).days <= 380:
                    filing.year_ends.add(key.end)
                is_foreign |= form == "20-F"
    if is_foreign:
        advice = "Their figures are per ordinary share. If the ticker is an ADR for several, correct them."
        job.report.count(f"Warning: foreign filers\n{advice}", name)
    return [filings[day] for day in sorted(filings)]
