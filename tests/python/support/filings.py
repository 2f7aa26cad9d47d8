"""Invented SEC files. A company earns 1 a share each quarter, on the share basis that it starts with."""

import json
from collections import defaultdict
from datetime import date, timedelta


def quarter_end(year, quarter):
    return date(year + quarter // 4, quarter % 4 * 3 + 1, 1) - timedelta(1)


def company_facts(cik, years, shares=1000, split=(date.max, 1), equity=50_000):
    """Each filing comes 30 days after its quarter, repeats the year before, and follows any split up to then."""
    facts = defaultdict(lambda: defaultdict(list))
    for year, quarter in ((year, quarter) for year in years for quarter in (1, 2, 3, 4)):
        filed = quarter_end(year, quarter) + timedelta(30)
        ratio, filing = (
            split[1] if filed >= split[0] else 1,
            {"filed": filed, "form": "10-Q" if quarter < 4 else "10-K"},
        )
        for own in (year - 1, year):
            end = {"end": quarter_end(own, quarter), **filing}
            span = {"start": date(own, 1, 1), **end}
            for concept, unit, fact, value in [
                ("EarningsPerShareDiluted", "USD/shares", span, quarter / ratio),
                ("NetIncomeLoss", "USD", span, quarter * shares),
                ("NetCashProvidedByUsedInOperatingActivities", "USD", span, 2 * quarter * shares),
                ("WeightedAverageNumberOfSharesOutstandingBasic", "shares", span, shares * ratio),
                ("Assets", "USD", end, 3 * equity),
                ("StockholdersEquity", "USD", end, equity),
                ("LongTermDebtNoncurrent", "USD", end, equity / 2),
            ]:
                facts[concept][unit].append(fact | {"val": value})
    return {
        "cik": cik,
        "entityName": f"Company {cik}",
        "facts": {"us-gaap": {c: {"units": u} for c, u in facts.items()}},
    }


def submissions(cik, tickers, sic=3571):
    return {
        "cik": f"{cik:010}",
        "entityType": "operating",
        "sic": str(sic),
        "name": f"Company {cik}",
        "tickers": tickers,
    }


def write_json(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(content, default=str))
    return path
