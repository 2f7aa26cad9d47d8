"""Holding a listed dividend against the adjusted close, for every importer that has both.

A dividend D scales all earlier adjusted closes by 1 - D / (the close before it). So the step in adjusted close ÷ close
on an ex-date says what the vendor took the dividend to be.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from indexbook.importing.report import Report

# Vendors adjust in slightly different ways, so amounts that are closer than this agree.
TOLERANCE = 1.2
# A step of less than this yield, with no dividend listed, is not worth a warning.
SMALLEST_MISSING_YIELD = 0.002
# A fall of more than this shows which amount was paid, unless the security often moves as much.
TELLING_FALL = 0.03
MINOR_UNITS = (100, 1000)
REPLACED = (
    "Warning: dividends that disagree with the adjusted close, and are replaced by the amount that it shows\n"
    "They were in another unit, or not adjusted for a split. Check them against the company's announcements."
)
KEPT = (
    "Warning: dividends that disagree with the adjusted close, and are kept as listed\n"
    "The adjusted close seems to be the one at fault. If it is not, correct the amounts in dividends."
)
MISSING = (
    "Warning: days on which the adjusted close shows a dividend that the file does not list\n"
    "If it was a dividend, add it to dividends. If it was a spin-off, add it to corporate_events."
)


@dataclass(frozen=True)
class Step:
    """A day and the one before it. All four figures are above 0."""

    close_before: float
    adjusted_before: float
    close: float
    adjusted: float
    # How far each figure may be off through rounding.
    rounding: float

    @property
    def implied_yield(self) -> float:
        return 1 - (self.adjusted_before / self.close_before) / (self.adjusted / self.close)

    @property
    def noise(self) -> float:
        """How far rounding can move the implied yield."""
        return sum(self.rounding / own for own in (self.close_before, self.adjusted_before, self.close, self.adjusted))


def rounding_of(figures: Iterable[float]) -> float:
    """Half of the last decimal place, if they have been cut to four places or fewer."""
    figures = list(figures)
    return next((0.5 / 10**places for places in (2, 3, 4) if all(own == round(own, places) for own in figures)), 0)


def checked_dividend(report: Report, place: str, listed: float, step: Step, usual_move: float) -> float:
    """The amount to import. `usual_move` is the security's median absolute return on days with no dividend."""
    implied, noise = step.implied_yield * step.close_before, (step.noise + 1e-6) * step.close_before
    if not listed:
        if implied > max(2 * noise, SMALLEST_MISSING_YIELD * step.close_before):
            report.count(MISSING, f"{implied:.3g} for {place}")
        return 0
    if (implied - noise) / TOLERANCE <= listed <= (implied + noise) * TOLERANCE + step.rounding:
        return listed
    if implied <= noise or _listed_fits(listed, implied, noise, step, usual_move):
        report.count(KEPT, f"{listed:g} against {max(implied, 0):.3g} for {place}")
        return listed
    amount = _without_rounding(listed, implied, noise)
    report.count(REPLACED, f"{listed:g} by {amount:g} for {place}")
    return amount


def _listed_fits(listed: float, implied: float, noise: float, step: Step, usual_move: float) -> bool:
    """The fall on the ex-date decides, where it can. Otherwise the adjusted close is believed, but for one known fault.

    In markets that quote in pence or the like, it is often adjusted for a hundredth of the dividend.
    """
    fall, gap = step.close_before - step.close, abs(listed - implied) / step.close_before
    is_nearer, is_telling = abs(fall - listed) < abs(fall - implied), gap > 4 * usual_move
    if any(abs(listed / units - implied) <= noise + 0.1 * implied for units in MINOR_UNITS):
        return is_nearer or not is_telling
    return is_nearer and is_telling and gap > TELLING_FALL


def _without_rounding(listed: float, implied: float, noise: float) -> float:
    """The listed amount times the simplest ratio that brings it to the implied one, if any does."""
    times = max(listed / implied, implied / listed)
    for ratio in (*MINOR_UNITS, round(times), round(2 * times) / 2):
        amount = listed / ratio if listed > implied else listed * ratio
        if abs(amount - implied) <= noise + 0.01 * implied:
            return float(f"{amount:.10g}")
    return float(f"{implied:.4g}")
