"""Cells that a workbook, a Parquet file or a data frame stores with a type."""

import shutil
from datetime import date
from decimal import Decimal

import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from indexbook.api.frames import as_folders

TOKYO = pd.Series(pd.to_datetime(["2022-01-04", None]).tz_localize("Asia/Tokyo"))
DAYS = TOKYO.dt.tz_localize(None).dt.to_period("D")


def as_frame(frame):
    def write(path):
        with as_folders([{path.stem: frame}], path.parent) as (folder,):
            shutil.copy(folder / path.name, path)

    return write


def screens(values):
    rows = {"index_id": ["a", "b"], "screen_id": ["s"] * 2, "field": ["f"] * 2, "operator": ["above", "in"]}
    return rows | {"value": values}


def as_workbook(path):
    book, columns = openpyxl.Workbook(), screens([1.125, 1.125])
    for row in [list(columns), *zip(*columns.values(), strict=True)]:
        book.active.append(row)
    book.save(path)


@pytest.mark.parametrize(
    ("ending", "write"),
    [
        ("xlsx", as_workbook),
        ("parquet", lambda path: pq.write_table(pa.table(screens([1.125] * 2)), path)),
        ("parquet", lambda path: pq.write_table(pa.table(screens([Decimal("1.125")] * 2)), path)),
        ("parquet", as_frame(pd.DataFrame(screens([1.125, "1.125"])))),
    ],
)
def test_a_stored_number_has_no_decimal_convention(read, ending, write):
    assert read(f"index_screens.{ending}", write, decimal="comma").column("value") == ["1.125"] * 2


def test_a_stored_fraction_is_not_a_whole_number_of_thousands(read):
    frame = pd.DataFrame({"index_id": ["a"], "target_count": [1.125]})
    assert "is not a whole number" in read("index_definitions.parquet", frame.to_parquet, decimal="comma").problems


@pytest.mark.parametrize(
    ("days", "meant", "is_file"),
    [
        *((TOKYO.astype("category"), 4, is_file) for is_file in (False, True)),
        *((DAYS, 4, is_file) for is_file in (False, True)),
        *((DAYS.dt.asfreq("M"), 31, is_file) for is_file in (False, True)),
        (DAYS.astype("category"), 4, False),
        (DAYS.astype(object), 4, False),
        (DAYS.dt.asfreq("W-FRI"), 7, False),
    ],
)
def test_categorical_days_and_periods(read, days, meant, is_file):
    frame = pd.DataFrame({"country": ["JP", "US"], "rate": 0.1, "valid_from": days})
    rows = read("withholding_taxes.parquet", frame.to_parquet if is_file else as_frame(frame))
    assert rows.column("valid_from") == [date(2022, 1, meant), None]
