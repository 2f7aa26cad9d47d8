"""The importers' own tables, which are CSV files in tables/ so that people can read them."""

import csv
from functools import cache
from pathlib import Path


@cache
def lookup(name: str) -> list[dict[str, str]]:
    with (Path(__file__).parent / "tables" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
