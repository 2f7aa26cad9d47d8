"""Rows of `fundamentals` and `shares`, as each filing left them. No row rests on anything that was filed later."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any

from indexbook.importing.sec.facts import Filing
from indexbook.importing.sec.known import Known
from indexbook.importing.share_counts import Count, in_one_unit, outstanding, remark_on

SHARES = "shares"
COVER_DAYS = 130
FLOWS = ("operating_cash_flow", "revenue", "gross_profit", "operating_income", "net_income", "capital_expenditure")


@dataclass
class Accounts:
    fundamentals: list[dict[str, Any]] = field(default_factory=list)
    shares: dict[date, float] = field(default_factory=dict)
    # The filings before and after each split, and its ratio.
    splits: list[tuple[date, date, float]] = field(default_factory=list)
    # What there is to tell the user about the count of a filing.
    remarks: list[tuple[str, date]] = field(default_factory=list)


def accounts_of(filings: list[Filing]) -> Accounts:
    accounts, known, versions = Accounts(), Known(), dict[date, dict[str, Any]]()
    year_ends, newest, previous = set[date](), date.min, date.min
    # The counts so far, as filed but on the latest filing's share basis.
    history: list[Count] = []
    for filing in filings:
        if (ratio := known.add(filing)) != 1:
            accounts.splits.append((previous, filing.filed, ratio))
            history = [own._replace(shares=own.shares * ratio) for own in history]
        year_ends |= filing.year_ends
        previous, unit = filing.filed, filing.currency() or "USD"
        ends = sorted({key.end for key in filing.facts if key.figure in ("eps", "net_income", "total_assets")})
        for end in ends:
            figures = _figures(known, unit, end, history)
            if (figures["eps"] is not None or figures["total_assets"]) and figures != versions.get(end):
                versions[end] = figures
                period = {"period_end": end, "period_type": "annual" if end in year_ends else "interim"}
                accounts.fundamentals.append({**period, "available_date": filing.filed, "currency": unit, **figures})
        covers = [key.end for key in filing.facts if key.figure == "cover_shares"]
        if ends and ends[-1] >= newest:
            newest = ends[-1]
            cover = known.at("cover_shares", SHARES, max(covers)) if covers else None
            stated, average = _stated(known, newest, cover), _average(known, unit, newest)
            if count := _count(stated, average, history):
                accounts.shares[filing.filed] = count
                history.append(average or Count(stated[0]))
                if remark := remark_on([*stated, history[-1].shares][0], count, average.shares if average else None):
                    accounts.remarks.append((remark, filing.filed))
    return accounts


def _stated(known: Known, end: date, first_choice: float | None = None) -> list[float]:
    """The given count, the balance sheet's and the next cover page's."""
    covers = sorted(day for day in known.facts["cover_shares", SHARES] if 0 <= (day - end).days <= COVER_DAYS)
    counts = [first_choice, known.at("balance_sheet_shares", SHARES, end)]
    counts += [known.at("cover_shares", SHARES, day) for day in covers[:1]]
    return [count for count in counts if count and count > 0]


def _average(known: Known, unit: str, end: date) -> Count | None:
    """The period's average count, or else income over EPS, unless EPS is so small that its rounding matters."""
    income, eps = known.at("net_income", unit, end), known.at("eps", unit, end)
    implied = income / eps if income and eps else 0
    if (average := known.at("average_shares", SHARES, end) or 0) > 0:
        return Count(average, is_confirmed=1 / 3 < implied / average < 3)
    return Count(implied, is_confirmed=True) if implied > 0 and abs(eps or 0) >= 0.2 else None


def _count(stated: list[float], average: Count | None, history: list[Count]) -> float | None:
    """The shares outstanding, in the unit that this filing and the earlier ones show to be right."""
    if not average:
        return in_one_unit([*history, Count(stated[0])])[-1] if stated else None
    return outstanding(stated, in_one_unit([*history, average, *map(Count, stated[:1])])[len(history)])


def _figures(known: Known, unit: str, end: date, history: list[Count]) -> dict[str, Any]:
    def balance(figure: str) -> float | None:
        return known.at(figure, unit, end)

    flows = {figure: known.trailing(figure, unit, end) for figure in FLOWS}
    costs = known.trailing("cost_of_revenue", unit, end)
    if flows["gross_profit"] is None and flows["revenue"] is not None and costs is not None:
        flows["gross_profit"] = flows["revenue"] - costs
    average, eps = _average(known, unit, end), known.trailing("eps", unit, end)
    shares = _count(_stated(known, end), average, history)
    if eps is None and shares and flows["net_income"] is not None:
        eps = flows["net_income"] / (_count([], average, [*history, Count(shares)]) or shares)
    equity, preferred = balance("equity"), balance("preferred_equity")
    if equity is None and (with_minorities := balance("equity_with_minorities")) is not None:
        equity = with_minorities - (balance("minority_interest") or 0)
    common = None if equity is None else equity - (preferred or 0)
    current_part, long_term = balance("current_part") or 0, balance("long_term_debt")
    if long_term is None and (with_current := balance("long_term_debt_with_current_part")) is not None:
        long_term = max(with_current - current_part, 0)
    current = max(balance("all_current_debt") or 0, current_part + (balance("short_term_debt") or 0))
    return {
        "eps": None if eps is None else round(eps, 6),
        "book_value_per_share": round(common / shares, 6) if common is not None and shares else None,
        **flows,
        "cash": balance("cash"),
        "total_assets": balance("total_assets"),
        "book_equity": common,
        "preferred_equity": preferred,
        "long_term_debt": long_term,
        "total_debt": None if long_term is None else long_term + current,
    }
