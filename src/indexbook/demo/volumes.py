"""The shares traded with each close."""

import math

import numpy as np
from numpy.random import Generator

from indexbook.demo.arrays import YEAR, Dates, Floats
from indexbook.demo.economy import Economy
from indexbook.demo.listing import Listing

MEDIAN_TURNOVER = 0.6  # the part of all shares that is traded in a year
TURNOVER_SPREAD = 0.5  # of its log, between securities
DAILY_SPREAD = 0.35  # of the log of a day's volume
BUSIEST_MOVE = 6  # times the usual move; a larger one brings no more volume
ILLIQUID = 0.06  # the fraction of securities of middling size; more of the small ones are
ILLIQUID_TURNOVER = 0.12  # times that of the others
IDLE_DAYS = (0.02, 0.35)  # the range of the fraction of days on which an illiquid security is not traded
BLANKS = 0.002
LOT = 100


def volumes(listing: Listing, dates: Dates, closes: Floats, economy: Economy, rng: Generator) -> Floats:
    """Volume follows the share count, and so every split, and rises with the day's move. NaN is a blank."""
    shares = listing.shares[np.searchsorted(economy.dates, dates, side="right") - 1]
    moves = np.abs(np.diff(np.log(closes), prepend=math.log(closes[0])))
    activity = (1 + np.minimum(moves / (moves.mean() or 1), BUSIEST_MOVE)) / 2
    turnover = MEDIAN_TURNOVER * rng.lognormal(0, TURNOVER_SPREAD)
    if rng.random() < ILLIQUID * math.exp(-0.7 * listing.traits.size):
        turnover *= ILLIQUID_TURNOVER
        # Its days with no trade are those on which its close moves least.
        activity[moves < np.quantile(moves, rng.uniform(*IDLE_DAYS))] = 0
    traded = shares * turnover / YEAR * activity * rng.lognormal(0, DAILY_SPREAD, len(dates))
    result: Floats = np.where(rng.random(len(dates)) < BLANKS, np.nan, LOT * np.ceil(traded / LOT))
    return result
