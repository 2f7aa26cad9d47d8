"""Files as people save them: the same rows, or a message that names the cause."""

import gzip
import zipfile
from datetime import date, datetime
from zoneinfo import ZoneInfo

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from indexbook.reading import limits

PRICES = "security_id,date,close\nNA,2020-01-02,100.6\n007,2020-01-03,1234.5\n"
EXPECTED = [
    {"security_id": "NA", "date": date(2020, 1, 2), "close": 100.6, "volume": None},
    {"security_id": "007", "date": date(2020, 1, 3), "close": 1234.5, "volume": None},
]
SECURITIES = "security_id,name,country,currency,gics_sector\nA,{},FR,EUR,40\n"


def workbook(rows, change=lambda book: None):
    def save(path):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        change(book)
        book.save(path)

    return save


@pytest.mark.parametrize(
    "content",
    [
        *(PRICES.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        gzip.compress(PRICES.encode("utf-16"), mtime=0),
        PRICES.replace("\n", "\r\n"),
        PRICES.replace("\n", "\r"),
        PRICES.replace(",", "\t"),
        PRICES.replace(",", " , "),
        PRICES.replace("\n", ",,\n"),
        PRICES.replace("\n", "\n\n,,\n"),
        PRICES.replace("007", '="007"'),
        "sep=;\n" + PRICES.replace(",", ";").replace(".", ","),
        'Prices, "as of" 2020\n\n' + PRICES + "\nTotal,,1335.1\nSource: a vendor, all rights reserved\n",
        PRICES + PRICES,
        " CLOSE ,Note,Security ID,Date\n100.6,x,NA,2020-01-02\n1234.5,y,007,2020-01-03",
    ],
)
def test_text_files(read, content):
    assert read("prices.csv", content).values == EXPECTED


def test_what_is_left_out_is_noticed(read):
    notices = read("prices.csv", "My prices\nsecurity_id,date,close,open\nA,2020-01-02,1,5\nSource: me\n").notices
    assert all(part in notices for part in ("line 1 'My prices'", "line 4 'Source: me'", "'open'"))
    near_miss = read("shares.csv", "security_id,date,shares,float factor (%)\nA,2020-01-02,5,60\n")
    assert "Should it be named float_factor?" in near_miss.notices


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PRICES + "B,2020-01", "line 4, column close: is required"),
        (PRICES + "B", "line 4, column date: is required"),
        (PRICES + "Total SA,2020-01-03,", "line 4, column close: is required"),
        (PRICES + "B,2020-01-03,1,234.5\n", "line 4: has 4 cells"),
        (PRICES.replace("NA", '"NA'), "line 2: has a quote that is not closed"),
        (PRICES.replace("NA", "N\0A"), "line 2: holds a zero byte"),
        (PRICES.replace("close", "price"), "line 1: lacks the required column close"),
        (PRICES.replace("close", "close,Close"), "line 1: has the column close twice"),
        (gzip.compress(PRICES.encode(), mtime=0)[:-9], "damaged or cut short"),
        (b"\xd0\xcf\x11\xe0 and so on", "Save it as plain .xlsx"),
        (PRICES.replace("\nNA", '\n\n"N\nA"').replace("1234.5", "-1"), "line 5, column close: '-1' must be above 0"),
        (PRICES.replace("\nNA", "\n\nNA").replace("1234.5", "0"), "line 4, column close: '0' must be above 0"),
    ],
)
def test_damage_is_named(read, content, message):
    assert message in read("prices.csv", content).problems


def test_code_pages(read):
    western = read("securities.csv", SECURITIES.format("Société Générale").encode("cp1252"))
    assert western.column("name") == ["Société Générale"]
    assert "Windows-1252" in western.notices
    russian = SECURITIES.format("Газпром").encode("cp1251")
    assert "line 2: is not valid utf-8" in read("securities.csv", russian).problems
    assert read("securities.csv", russian, encoding="cp1251").column("name") == ["Газпром"]


def test_a_workbook(read):
    rows = [
        ["Prices"],
        [],
        ["Security ID", "Date", "Close"],
        ["NA", datetime(2020, 1, 2), 100.6],
        [7, 43833, "1.234,5"],
    ]

    def dress(book):
        book.active["A5"].number_format = "000"
        book.create_sheet("Notes", 0).append(["nothing here"])

    assert read("prices.xlsx", workbook(rows, dress)).values == EXPECTED


def test_a_workbook_that_would_be_misread_is_refused(read):
    header = ["security_id", "date", "shares", "float_factor"]
    assert "cell D2 is a formula" in read("shares.xlsx", workbook([header, ["A", "2020-01-02", 1, "=1/2"]])).problems
    assert "'#DIV/0!' is not" in read("shares.xlsx", workbook([header, ["A", "2020-01-02", 1, "#DIV/0!"]])).problems
    twice = workbook([header], lambda book: book.copy_worksheet(book.active))
    assert "several sheets" in read("shares.xlsx", twice).problems
    assert "not a readable xlsx" in read("shares.xlsx", "just text").problems


@pytest.mark.parametrize(
    "dates",
    [
        pa.array([datetime(2020, 1, day, tzinfo=ZoneInfo("Asia/Tokyo")) for day in (2, 3)]),
        pa.array([datetime.fromisoformat(f"2020-01-0{day}T00:00+09:00") for day in (2, 3)]),
        pa.array([datetime(2020, 1, day) for day in (2, 3)], pa.timestamp("ns")),
        pa.array([20200102, 20200103]),
        pa.array(["2020-01-02", "2020-01-03"]),
    ],
)
def test_parquet(read, dates):
    ids = pa.array(["NA", "007"]).dictionary_encode()
    table = pa.table({"Close": pa.array([100.6, 1234.5], pa.float32()), "security_id": ids, "date": dates})
    assert read("prices.parquet", lambda path: pq.write_table(table, path)).values == EXPECTED


def test_duplicates(read):
    same = read("prices.csv", PRICES + "NA,2020-01-02,100.60\n")
    assert same.values == EXPECTED
    assert "1 identical duplicate row dropped, first on line 4" in same.notices
    conflict = read("prices.csv", PRICES + "NA,2020-01-02,99\n").problems
    assert "line 4, column close: '99.0' conflicts with 100.6 in prices.csv, line 2" in conflict
    by_default = read("dividends.csv", "security_id,ex_date,amount,kind\nA,2020-01-02,1,\nA,2020-01-02,2,regular\n")
    assert "conflicts with" in by_default.problems


@pytest.mark.parametrize(
    ("name", "header", "row", "other"),
    [
        (
            "official_levels",
            "index_id,date,return_type,currency,level",
            "a,2020-01-02,net,USD,1",
            "a,2020-01-02,net,EUR,1",
        ),
        ("accepted_findings", "check,security_id,date,reason", "price_jump,A,,Known", "price_jump,B,,Known"),
    ],
)
def test_a_repeat_is_found_by_the_whole_key_even_where_no_row_has_a_date(read, name, header, row, other):
    assert len(read(f"{name}.csv", f"{header}\n{row}\n{other}\n").values) == 2
    assert len(read(f"{name}.csv", f"{header}\n{row}\n{other}\n{row}\n").values) == 2


@pytest.mark.parametrize("last", ["007,2020-01-03", "007 ,2020-01-03", '"=""007""",2020-01-03', "007,2020-01-03\xa0"])
def test_one_untidy_cell_among_tidy_ones_is_cleaned(read, last):
    assert read("prices.csv", PRICES.replace("007,2020-01-03", last)).values == EXPECTED


def test_limits(read, monkeypatch):
    assert "line 4: the line is longer" in read("prices.csv", PRICES + "x" * (limits.LINE_BYTES + 1)).problems
    assert "limit of 1,000" in read("prices.csv", PRICES.replace("close", "close" + ",x" * limits.COLUMNS)).problems
    monkeypatch.setattr(limits, "FREELY_UNPACKED_BYTES", 1000)
    bomb = (PRICES + "NA,2020-01-02,100.6\n" * 200_000).encode()
    assert "200 times its size" in read("prices.csv.gz", gzip.compress(bomb)).problems

    def packed(path):
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("xl/worksheets/sheet1.xml", bomb)

    assert "200 times its size" in read("prices.xlsx", packed).problems
    monkeypatch.setattr(limits, "FILE_BYTES", 10)
    assert "is larger than the limit" in read("prices.csv", PRICES).problems
