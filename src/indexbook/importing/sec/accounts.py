"""Rows of `fundamentals` and `shares`, as each filing left them. No row rests on anything that was filed later."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any

from indexbook.importing.sec.facts import Filing
from indexbook.importing.sec.known import Known

SHARES = "shares"
COVER_DAYS = 130
# A count further than this from the period's average is of one class only, or in another unit.
PLAUSIBLE = 1.6


@dataclass
class Accounts:
    fundamentals: list[dict[str, Any]] = field(default_factory=list)
    shares: dict[date, float] = field(default_factory=dict)
    # The filings before and after each split, and its ratio.
    splits: list[tuple[date, date, float]] = field(default_factory=list)


def accounts_of(filings: list[Filing]) -> Accounts:
    accounts, known, versions = Accounts(), Known(), dict[date, dict[str, Any]]()
    year_ends, newest, previous = set[date](), date.min, date.min
    for filing in filings:
        if (ratio := known.add(filing)) != 1:
            accounts.splits.append((previous, filing.filed, ratio))
        year_ends |= filing.year_ends
        previous, unit = filing.filed, filing.currency() or "USD"
        ends = sorted({key.end for key in filing.facts if key.figure in ("eps", "net_income", "total_assets")})
        for end in ends:
            figures = _figures(known, unit, end)
            if (figures["eps"] is not None or figures["total_assets"]) and figures != versions.get(end):
                versions[end] = figures
                period = {"period_end": end, "period_type": "annual" if end in year_ends else "interim"}
                accounts.fundamentals.append({**period, "available_date": filing.filed, "currency": unit, **figures})
        covers = [key.end for key in filing.facts if key.figure == "cover_shares"]
        if ends and ends[-1] >= newest:
            newest = ends[-1]
            if count := _count(known, unit, newest, known.at("cover_shares", SHARES, max(covers)) if covers else None):
                accounts.shares[filing.filed] = count
    return accounts


def _count(known: Known, unit: str, end: date, first_choice: float | None) -> float | None:
    """The first that is plausible of the given count, the balance sheet's, the next cover page's and the average."""
    covers = sorted(day for day in known.facts["cover_shares", SHARES] if 0 <= (day - end).days <= COVER_DAYS)
    counts = [first_choice, known.at("balance_sheet_shares", SHARES, end)]
    counts += [known.at("cover_shares", SHARES, day) for day in covers[:1]]
    income, eps = known.at("net_income", unit, end), known.at("eps", unit, end)
    average = known.at("average_shares", SHARES, end) or (income / eps if income and eps and abs(eps) >= 0.2 else None)
    stated = [count for count in counts if count and count > 0]
    if not average or average <= 0:
        return next(iter(stated), None)
    # Two counts that agree stand even far from the average, as after a takeover.
    agreed = [
        count for count in stated if count > average and sum(0 < abs(count / other - 1) < 0.1 for other in stated)
    ]
    return next((count for count in stated if 1 / PLAUSIBLE < count / average < PLAUSIBLE or count in agreed), average)


def _figures(known: Known, unit: str, end: date) -> dict[str, Any]:
    def balance(figure: str) -> float | None:
        return known.at(figure, unit, end)

    shares, eps = _count(known, unit, end, None), known.trailing("eps", unit, end)
    if eps is None and shares and (income := known.trailing("net_income", unit, end)) is not None:
        eps = income / (known.at("average_shares", SHARES, end) or shares)
    equity, preferred = balance("equity"), balance("preferred_equity")
    common = None if equity is None else equity - (preferred or 0)
    current_part, long_term = balance("current_part") or 0, balance("long_term_debt")
    if long_term is None and (with_current := balance("long_term_debt_with_current_part")) is not None:
        long_term = max(with_current - current_part, 0)
    current = max(balance("all_current_debt") or 0, current_part + (balance("short_term_debt") or 0))
    return {
        "eps": None if eps is None else round(eps, 6),
        "book_value_per_share": round(common / shares, 6) if common is not None and shares else None,
        "operating_cash_flow": known.trailing("operating_cash_flow", unit, end),
        "total_assets": balance("total_assets"),
        "book_equity": common,
        "preferred_equity": preferred,
        "long_term_debt": long_term,
        "total_debt": None if long_term is None else long_term + current,
    }
