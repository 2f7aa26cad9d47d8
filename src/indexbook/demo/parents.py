"""Membership of the parent indexes, and the issuer caps that parents of that size allow."""

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from datetime import date

import numpy as np
from numpy.random import Generator

from indexbook.demo.arrays import YEAR
from indexbook.demo.economy import Economy
from indexbook.demo.listing import Listing
from indexbook.demo.reference import ASIA, EAFE, EUROPE
from indexbook.demo.tables import Row

# Lengths are in business days.
FIRST_DAY = 20
SEASONING_DAYS = 40  # from an IPO to the first review that may add it
NOTICE_DAYS = 22  # changes are known this long ahead, so some are dated after the last price
REVIEW_MONTHS = (2, 5, 8, 11)
ADDITIONS_A_YEAR = 0.015
DELETIONS_A_YEAR = 0.018
MAX_CHANGED = 0.3
READMITTED = 0.2

SHIPPED_CAP = 0.02
CAP_MARGIN = 1.25
SHIPPED_INDEXES = {  # parent, the fraction of it selected, the most selected
    "libertyq_international": (EAFE, 1.0, 250),
    "libertyq_europe": (EUROPE, 0.25, math.inf),
    "libertyq_asia_ex_japan": (ASIA, 0.25, math.inf),
}

SHIPPED_MAX_WEIGHT = 0.02  # 0.015, rounded up as the margin is
MIN_VOL_MARGIN = 6  # the size limit pushes weight into the few large companies
MIN_VOL_INDEXES = {"eafe_min_vol": EAFE, "europe_min_vol": EUROPE, "asia_ex_japan_min_vol": ASIA}

TEMPLATE_INDEXES = {  # parent, template, name, and the fewest members that its limits need
    "europe_equal_weight": (EUROPE, "template_equal_weight", "Europe Equal Weighted", 25),
    "asia_ex_japan_10_40": (ASIA, "template_capped_10_40", "Asia ex Japan 10/40", 25),
    "eafe_momentum": (EAFE, "template_momentum", "EAFE Momentum", 120),
    "eafe_low_volatility": (EAFE, "template_low_volatility", "EAFE Low Volatility", 25),
}

# The index has no cap, so a market of any size can have it.
BUILT_PARENT = {"parent_id": "liquid_europe", "based_on": "template_europe", "name": "Liquid Europe"}
INDEX_ON_BUILT_PARENT = {
    "index_id": "liquid_europe_sales_weighted",
    "parent_id": BUILT_PARENT["parent_id"],
    "based_on": "template_sales_weighted",
    "name": "Liquid Europe Sales Weighted",
}
DERIVED_INDEXES = [
    ("libertyq_europe_eur", "LibertyQ Europe in Euros", "libertyq_europe", "EUR", None, None),
    ("libertyq_europe_decrement", "LibertyQ Europe 5% Decrement", "libertyq_europe", "EUR", 0.05, None),
    ("libertyq_europe_target", "LibertyQ Europe 10% Volatility Target", "libertyq_europe", "EUR", None, 0.1),
]

Spell = tuple[int, int | None]  # the days on which a membership starts and ends


class Parents:
    """Draws memberships, and counts the members of each parent on each day."""

    def __init__(self, economy: Economy, rng: Generator) -> None:
        self._rng = rng
        self._years = economy.days / YEAR
        dates = np.busday_offset(economy.dates[0], np.arange(economy.days + NOTICE_DAYS + 1))
        self._calendar: list[date] = dates.tolist()
        self._reviews = [
            day
            for day in range(FIRST_DAY + 1, len(dates) - 1)
            if self._calendar[day].month in REVIEW_MONTHS and self._calendar[day].month != self._calendar[day + 1].month
        ]
        self._members = {parent: np.zeros(len(dates), np.int64) for parent in (EAFE, EUROPE, ASIA)}
        self._second_classes: Counter[str] = Counter()

    def rows(self, listing: Listing) -> Iterator[Row]:
        spells = self._spells(listing)
        if listing.has_left:
            gone = listing.last_day
            spells = [(start, min(end or gone, gone)) for start, end in spells if start < gone]
        for parent in listing.country.parents:
            self._second_classes[parent] += listing.main_class is not None
            for start, end in spells:
                self._members[parent][start:end] += 1
                yield parent, listing.security_id, self._calendar[start], self._calendar[end] if end else None

    def cap_rows(self) -> list[Row]:
        """Caps for the shipped indexes, or none if their own is feasible on every day with a margin."""
        caps = {}
        for index_id, (parent, fraction, most) in SHIPPED_INDEXES.items():
            selected = min(math.floor(fraction * self._members[parent][FIRST_DAY:].min()), most)
            issuers = max(selected - self._second_classes[parent], selected / 2, 1)
            caps[index_id] = min(max(math.ceil(100 * CAP_MARGIN / issuers) / 100, SHIPPED_CAP), 1.0)
        is_needed = max(caps.values()) > SHIPPED_CAP
        return [(index_id, cap, None, None, None) for index_id, cap in caps.items() if is_needed]

    def template_rows(self) -> list[Row]:
        """Indexes from the templates, where their parent is large enough for them."""
        return [
            (index_id, None, parent, template, name)
            for index_id, (parent, template, name, fewest) in TEMPLATE_INDEXES.items()
            if self._members[parent][FIRST_DAY:].min() >= fewest
        ]

    def min_vol_rows(self) -> list[Row]:
        """A larger largest weight for each minimum volatility index whose parent is too small for the shipped one."""
        largest = {
            index_id: math.ceil(100 * MIN_VOL_MARGIN / max(self._members[parent][FIRST_DAY:].min(), 1)) / 100
            for index_id, parent in MIN_VOL_INDEXES.items()
        }
        return [(index_id, min(weight, 1.0)) for index_id, weight in largest.items() if weight > SHIPPED_MAX_WEIGHT]

    def _spells(self, listing: Listing) -> list[Spell]:
        if listing.is_spin_off:
            return [(listing.next_close(listing.first_day), None)] if listing.joins_parent else []
        if listing.first_day:
            return [(day, None) for day in self._reviews_from(listing.first_day + SEASONING_DAYS)[:1]]
        # Small companies come and go; large ones stay.
        churn = self._years * math.exp(-listing.traits.size - 0.5)
        review = int(self._rng.choice(self._reviews))
        if self._rng.random() < min(ADDITIONS_A_YEAR * churn, MAX_CHANGED):
            return [(review, None)]
        if self._rng.random() >= min(DELETIONS_A_YEAR * churn, MAX_CHANGED):
            return [(FIRST_DAY, None)]
        returns = self._reviews_from(review + YEAR)[:1] if self._rng.random() < READMITTED else []
        return [(FIRST_DAY, review), *((day, None) for day in returns)]

    def _reviews_from(self, day: int) -> list[int]:
        return self._reviews[bisect_left(self._reviews, day) :]
