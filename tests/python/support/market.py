"""Small input folders, written row by row."""

import csv
from collections import defaultdict
from datetime import date, timedelta


def business_days(first, last):
    first, last = (date.fromisoformat(str(day)) for day in (first, last))
    days = (first + timedelta(offset) for offset in range((last - first).days + 1))
    return [day for day in days if day.weekday() < 5]


class Market:
    """Input tables as lists of dicts: `market.tables["prices"]`."""

    def __init__(self):
        self.tables = defaultdict(list)

    def add(self, table, **row):
        self.tables[table].append(row)
        return self

    def security(self, security_id, closes, *, parent="parent", shares=1000, **traits):
        """A security with its closes by date, a share count and, unless `parent` is None, a parent row."""
        self.add(
            "securities", security_id=security_id, **{"country": "US", "currency": "USD", "gics_sector": 20} | traits
        )
        for day, close in closes.items():
            self.add("prices", security_id=security_id, date=day, close=close)
        if shares:
            self.add("shares", security_id=security_id, date="1990-01-01", shares=shares)
        if parent:
            self.add("parent_constituents", parent_id=parent, security_id=security_id, start_date="1990-01-01")
        return self

    def write(self, folder, *only):
        folder.mkdir(parents=True, exist_ok=True)
        for table, rows in self.tables.items():
            if rows and table in (only or self.tables):
                with (folder / f"{table}.csv").open("w", encoding="utf-8", newline="") as file:
                    writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
                    writer.writeheader()
                    writer.writerows(rows)
        return folder
