"""What a caller can choose about the market."""

from dataclasses import dataclass
from datetime import date

MIN_SECURITIES = 60
MIN_CALENDAR_DAYS = 720  # two years, with slack for ends that are moved to a business day
FIRST_YEAR = 1950
LAST_YEAR = 2100


@dataclass(frozen=True)
class MarketSpec:
    """The size, dates and seed of a market. Equal specs give equal files."""

    securities: int = 1500  # share classes, IPOs and spin-offs included
    start: date = date(2017, 11, 1)
    end: date = date(2025, 11, 14)  # inside a pro forma review
    seed: int = 7
    events: bool = True  # False: no corporate events, tenders, special dividends or suspensions
    extras: bool = True  # False: no risk submitters and no property market
    templates: bool = True

    def __post_init__(self) -> None:
        if self.securities < MIN_SECURITIES:
            raise ValueError(f"A demo market needs at least {MIN_SECURITIES} securities, not {self.securities}.")
        if self.end <= self.start:
            raise ValueError(f"The end date ({self.end}) must be after the start date ({self.start}).")
        if (self.end - self.start).days < MIN_CALENDAR_DAYS:
            raise ValueError(
                f"A demo market needs two years, as the first review looks back over one; "
                f"{self.start} to {self.end} is shorter."
            )
        if self.start.year < FIRST_YEAR or self.end.year > LAST_YEAR:
            raise ValueError(f"The dates must lie in the years {FIRST_YEAR} to {LAST_YEAR}.")
        if self.seed < 0:
            raise ValueError(f"The seed must be 0 or more, not {self.seed}.")
