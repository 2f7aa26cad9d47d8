"""Tables with a column for each security, currency or series."""

from datetime import date

import openpyxl
import pandas as pd
import pytest

from indexbook.api.frames import as_folders
from indexbook.common.database import connect
from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.loading import load
from indexbook.reading.session import ReadOptions

DAYS = [date(2022, 1, 13), date(2022, 1, 14)]
CLOSES = [("LOW", DAYS[0], 1.5), ("LOW", DAYS[1], 1200.25), ("NA", DAYS[1], 2)]


def frame(**columns):
    return pd.DataFrame(columns or {"LOW": [1.5, 1200.25], "NA": [None, 2]}, index=pd.to_datetime(DAYS))


def workbook(path):
    book = openpyxl.Workbook()
    for row in (["My closes"], [None, "LOW", "NA"], [DAYS[0], 1.5, "#N/A"], [DAYS[1], 1200.25, 2]):
        book.active.append(row)
    book.save(path)


def loaded(tmp_path, data, query):
    out = OutputFolder(tmp_path / "out")
    with as_folders([data], tmp_path) as folders:
        notices = load(folders, out, ReadOptions(), only=["securities", "prices"]).notices
    with connect(out.warehouse) as db:
        return db.execute(query).fetchall(), [notice.message for notice in notices]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("prices.csv", "Date,LOW,NA\n2022-01-13,1.5,\n2022-01-14,1200.25,2\n"),
        ("prices.csv", ",LOW,NA,\n2022-01-13,1.5,NaN,\n2022-01-14,1200.25,2,\n"),
        ("prices.csv", ",Date,LOW,NA,Notes\n0,2022-01-13,1.5,,checked\n1,2022-01-14,1200.25,2,\n"),
        ("prices.csv", "Kurse\n\nDatum;LOW;NA\n13.01.2022;1,5;-\n14.01.2022;1.200,25;2\nSource: our own books\n"),
        ("prices.xlsx", workbook),
        ("prices.parquet", lambda path: frame().to_parquet(path)),
        ("prices.parquet", lambda path: frame(LOW=[1.5, 1200.25], NA=["n/a", "2"]).to_parquet(path)),
    ],
)
def test_each_filled_cell_is_a_close(read, name, content):
    assert sorted((row["security_id"], row["date"], row["close"]) for row in read(name, content).values) == CLOSES


def test_rates_and_levels(read):
    rates = read("fx_rates.csv", "date,eur,USDJPY=X\n2022-01-13,0.9,115\n").values
    assert sorted((row["currency"], row["spot"]) for row in rates) == [("EUR", 0.9), ("JPY", 115)]
    levels = read("external_levels.csv", "date,World Bonds\n2022-01-13,100\n").values
    assert levels == [{"series_id": "World Bonds", "date": DAYS[0], "level": 100}]


def test_there_may_be_more_securities_than_another_table_may_have_columns(read):
    text = f"date,{','.join(f'S{n}' for n in range(1500))}\n2022-01-13,{','.join(str(n + 1) for n in range(1500))}\n"
    assert {row["security_id"]: row["close"] for row in read("prices.csv", text).values}["S1499"] == 1500


@pytest.mark.parametrize(
    ("name", "text", "problem"),
    [
        ("prices.csv", "date,A,B\n2022-01-13,1,2\n2022-01-14,1,x\n", "line 3, column B: 'x' is not a number"),
        ("prices.csv", "date,A,B\n2022-01-13,1,0\n", "line 2, column B: '0' must be above 0"),
        ("prices.csv", "date,A,B\nsoon,1,2\n2022-01-14,1,2\n", "line 2, column date: 'soon' is not a date"),
        ("prices.csv", "date,A,B\n2022-01-13,1,2\n2022-01-13,1,3\n", "line 3, column B: '3.0' conflicts with 2.0"),
        ("prices.csv", "date,A,A\n2022-01-13,1,2\n", "line 1: has two columns for 'A'"),
        ("prices.csv", "date,,B\n2022-01-13,1,2\n", "line 1: has no name above column 2"),
        ("prices.csv", "date,ticker,price\n2022-01-13,1,2\n", "line 1: lacks the required columns security_id, close"),
        ("prices.csv", "date,A.Open,A.High,A.Low,A.Close\n2022-01-13,1,1,1,1\n", "line 1: lacks the required"),
        ("fx_rates.csv", "date,EURUSD\n2022-01-13,1.1\n", "line 1: the column 'EURUSD' is a pair"),
        ("fx_rates.csv", "date,USD,JPY\n2022-01-13,1.1,130\n", "line 2, column USD: '1.1' must be 1 for USD"),
    ],
)
def test_a_fault_is_named_once_by_its_line_and_column(read, name, text, problem):
    (found,) = read(name, text).problems.splitlines()
    assert found.startswith(f"{name}, {problem}")


@pytest.mark.parametrize("name", ["volumes.csv", "prices/a_volume.csv"])
@pytest.mark.parametrize(
    "text",
    ["date,A,B\n2022-01-13,0,7\n2022-01-14,,\n", "security_id,date,volume\nA,2022-01-13,0\nB,2022-01-13,7\n"],
)
def test_volumes_join_their_closes(tmp_path, name, text):
    (tmp_path / "data" / "prices").mkdir(parents=True)
    (tmp_path / "data" / "prices" / "closes.csv").write_text("date,A\n2022-01-13,1\n2022-01-14,2\n")
    (tmp_path / "data" / name).write_text(text)
    rows, notices = loaded(tmp_path, tmp_path / "data", "select close, volume from raw.prices order by date")
    assert rows == [(1, 0), (2, None)]
    assert "1 values of volume are left out" in notices[0]


def test_data_frames_may_be_wide(tmp_path):
    data = {"prices": frame(), "volumes": frame(LOW=[5, 6])}
    rows, _ = loaded(tmp_path, data, "select security_id, date, close, volume from raw.prices order by all")
    assert rows == [(*row, volume) for row, volume in zip(CLOSES, (5, 6, None), strict=True)]
    securities = [{"security_id": "LOW", "country": "US", "currency": "USD", "gics_sector": 25}]
    with pytest.raises(Refusal, match="line 2, column NA: 'NA' is unknown"):
        loaded(tmp_path, data | {"securities": securities}, "")
