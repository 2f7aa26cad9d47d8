"""What an edit is not asked to change stays as it was typed."""

import gzip
from datetime import date, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from openpyxl.comments import Comment
from openpyxl.formatting.rule import CellIsRule
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink

from indexbook.common.errors import Refusal
from support.commands import command
from support.editing import editing

TYPED = '''\ufeffAgreed "as is
Date;Currency;Spot;Note
02.01.2020; eur ;"0,90";"two
lines; ""quoted"""

03.01.2020;EUR;0,91;"gone
too"
Date;Currency;Spot;Note
06.01.2020;EUR;0,920;"=""=1+1"""
Source: the bank'''
EDITED = '''\ufeffAgreed "as is
Date;Currency;Spot;Note;forward_1m
02.01.2020; eur ;"0,90";"two
lines; ""quoted""";1,1250

Date;Currency;Spot;Note;forward_1m
06.01.2020;EUR;0,920;"=""=1+1""";
2020-01-07;JPY;100,55;;
Source: the bank'''


def change_rates(folder):
    with editing(folder) as edit:
        edit.append("fx_rates", "select date '2020-01-07' as date, 'JPY' as currency, 100.55 as spot")
        edit.remove("fx_rates", "date = '2020-01-03'")
        edit.set_cells("fx_rates", "select date '2020-01-02' as date, 'EUR' as currency, 1.125 as forward_1m")


@pytest.mark.parametrize(("encoding", "name"), [("utf-8", "fx_rates.csv"), ("utf-16-be", "fx_rates.csv.gz")])
def test_a_csv_file_changes_only_where_it_must(tmp_path, encoding, name):
    pack, unpack = (gzip.compress, gzip.decompress) if name.endswith("gz") else (bytes, bytes)
    (tmp_path / name).write_bytes(pack(TYPED.replace("\n", "\r\n").encode(encoding)))
    change_rates(tmp_path)
    assert unpack((tmp_path / name).read_bytes()).decode(encoding) == EDITED.replace("\n", "\r\n")


def tokyo(day):
    return datetime(2020, 1, day, tzinfo=ZoneInfo("Asia/Tokyo"))


@pytest.mark.parametrize(
    ("days", "spots", "spot_type"),
    [
        ([tokyo(2), tokyo(3), tokyo(7)], pa.array([0.5, 0.9], pa.float32()), pa.float32()),
        ([20200102, 20200103, 20200107], pa.array([1, 2]), pa.float64()),
        (["2 Jan 2020", "3 Jan 2020", "2020-01-07"], pa.array([Decimal("0.5"), Decimal("0.9")]), pa.float64()),
    ],
)
def test_parquet_keeps_its_types_where_the_new_values_fit(tmp_path, days, spots, spot_type):
    own = {"Date": days[:2], "currency": pa.array(["EUR"] * 2).dictionary_encode(), "spot": spots, "tags": [[1], []]}
    pq.write_table(before := pa.table(own, metadata={"by": "me"}), tmp_path / "fx_rates.parquet")
    change_rates(tmp_path)
    after = pq.read_table(tmp_path / "fx_rates.parquet")
    assert after.schema.types[:3] == [*before.schema.types[:2], spot_type]
    assert after.schema.metadata == {b"by": b"me"}
    assert [list(row.values()) for row in after.to_pylist()] == [
        [days[0], "EUR", spots[0].as_py(), [1], 1.125],
        [days[2], "JPY", pytest.approx(100.55), None, None],
    ]


def test_all_that_belongs_to_a_workbooks_row_moves_with_it(tmp_path):
    sheet = (book := openpyxl.Workbook()).active
    sheet.append(["date", "currency", "spot"])
    for line, day in enumerate((3, 2, 6), 2):
        sheet.append([date(2020, 1, day), "EUR", 0.9, f"beside {day}"])
        sheet.cell(line, 2).hyperlink = f"https://example.com/{day}"
    sheet["C4"].value, sheet["C4"].data_type = "0.30000000000000004", "n"
    sheet["A3"].comment, sheet.row_dimensions[3].height = Comment("Checked", "me"), 40
    sheet.conditional_formatting.add("C3", CellIsRule("lessThan", ["$C$4"]))
    sheet.add_data_validation(DataValidation("list", '"EUR,B3"', sqref="B2:B4"))
    sheet.auto_filter.ref, sheet.print_area = "A1:C4", "A3:C3"
    book.defined_names["second"] = DefinedName("second", attr_text="Sheet!$C$3")
    book.create_sheet("Links")["A3"].hyperlink = Hyperlink("A3", location="Sheet!A4")
    book.save(tmp_path / "fx_rates.xlsx")
    change_rates(tmp_path)
    sheet = (book := openpyxl.load_workbook(tmp_path / "fx_rates.xlsx")).active
    assert [row[1:] for row in sheet.values] == [
        ("currency", "spot", None, "forward_1m"),
        ("EUR", 0.9, "beside 2", 1.125),
        ("EUR", 0.30000000000000004, "beside 6", None),
        ("JPY", 100.55, None, None),
    ]
    assert [cell.hyperlink and cell.hyperlink.target[-1] for cell in sheet["B"]] == [None, "2", "6", None]
    assert (sheet["A2"].comment.text, sheet.row_dimensions[2].height) == ("Checked", 40)
    assert [(str(own.sqref), own.rules[0].formula) for own in sheet.conditional_formatting] == [("C2", ["$C$3"])]
    assert [(str(own.sqref), own.formula1) for own in sheet.data_validations.dataValidation] == [("B2:B4", '"EUR,B3"')]
    assert (sheet.auto_filter.ref, sheet.print_area) == ("A1:C4", "'Sheet'!$A$2:$C$2")
    assert (book.defined_names["second"].value, book["Links"]["A3"].hyperlink.location) == ("Sheet!$C$2", "Sheet!A3")


def test_an_import_leaves_the_users_rows_alone(tmp_path):
    own = {
        "securities": 'security_id,name,country,currency,gics_sector\nOWN,"=""=1+1""",Japan,qqq,45103010\n',
        "currencies": "currency\nQQQ\n",
        "prices": "security_id,date,close\nOWN,03/04/2020,7\n",
        "fx_rates": "date,currency,spot\n2020-01-02,EUR,1.125\n",
        "dividends": "security_id,ex_date,amount,note\nX,3 Jan 2020,2,checked\n",
    }
    downloads = {
        "ishares": 'Fund Holdings as of,"Jan 31, 2020"\n\nTicker,Name,Sector,Asset Class,Location,Exchange,'
        "Market Currency\nSAN,=SANOFI,Health Care,Equity,France,Paris,EUR\n",
        "yahoo": "Date;Close;Adj Close\n2020-01-02;100,0;98\n2020-01-03;99;99\n",
        "ecb": "Date;USD\n2020-01-03;1,25\n",
    }
    (folder := tmp_path / "data").mkdir()
    for name, text in own.items():
        (folder / f"{name}.csv").write_text(text)
    for kind, text in downloads.items():
        (tmp_path / "X.csv").write_text(text)
        options = ["--date-order", "dmy", "--decimal", "comma", "--parent", "fund"]
        command("import", kind, tmp_path / "X.csv", "--to", folder, *options)
    now = {name: (folder / f"{name}.csv").read_text() for name in own}
    assert now["securities"].splitlines()[1].rstrip(",") == own["securities"].splitlines()[1]
    assert '"=""=SANOFI"""' in now["securities"]
    assert now["prices"] == own["prices"] + "X,2020-01-02,100.0\nX,2020-01-03,99.0\n"
    assert now["fx_rates"] == own["fx_rates"] + "2020-01-03,EUR,0.8\n"
    assert now["dividends"] == own["dividends"]


def test_an_id_that_looks_like_a_formula_comes_back_as_it_was(tmp_path):
    for day in ("2020-01-02", "2020-01-03"):
        with editing(tmp_path) as edit:
            edit.append("holidays", f"""select '-a"b' as calendar_id, date '{day}' as date""")
    with editing(tmp_path) as edit:
        assert edit.reading.db.sql(f"select calendar_id from {edit.table('holidays')}").fetchall() == [('-a"b',)] * 2


def test_an_edit_that_would_change_what_other_rows_say_is_refused(tmp_path):
    (tmp_path / "holidays.csv").write_text(text := "calendar_id,date\nX,03/04/2020\nX,31/12/2020\n")
    with pytest.raises(Refusal, match="is ambiguous"), editing(tmp_path) as edit:
        edit.remove("holidays", "date = '2020-12-31'")
    assert (tmp_path / "holidays.csv").read_text() == text


def test_a_file_that_is_saved_during_an_edit_is_not_overwritten(tmp_path):
    with pytest.raises(Refusal, match="has just saved holidays"), editing(tmp_path) as edit:
        edit.append("holidays", "select 'X' as calendar_id, date '2020-01-02' as date")
        (tmp_path / "holidays.csv").write_text("mine")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
