"""A whole data folder."""

import gzip

import duckdb
import pytest

from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.loading import load
from indexbook.reading.session import ReadOptions
from support.commands import indexbook
from support.market import Market


@pytest.fixture
def data(tmp_path):
    market = Market().security("007", {"2020-01-02": 10, "2020-01-03": 11}).security("B", {"2020-01-02": 5})
    return market.write(tmp_path / "it's [my] data*")


@pytest.fixture
def out(tmp_path):
    return OutputFolder(tmp_path / "out")


def prices_in(out):
    with duckdb.connect(str(out.warehouse)) as db:
        return db.sql("select security_id, close from raw.prices order by all").fetchall()


def test_a_table_can_be_a_folder_of_files_in_any_form(data, out):
    (data / "Prices" / "year=2020").mkdir(parents=True)
    (data / "prices.csv").rename(data / "Prices" / "year=2020" / "a.CSV")
    (data / "Prices" / "b.tsv.gz").write_bytes(gzip.compress(b"date\tsecurity_id\tclose\n2020-01-03\tB\t6\n"))
    (data / "Prices" / "~$a.xlsx").write_text("a lock file")
    (data / "parent_constituents.csv").rename(data / "Parent Constituents.csv")
    (data / "dividend.csv").write_text("security_id\n")
    loaded = load(data, out, ReadOptions())
    assert prices_in(out) == [("007", 10), ("007", 11), ("B", 5), ("B", 6)]
    assert [(notice.severity, notice.table) for notice in loaded.notices] == [("warning", "dividends")]


def test_a_country_of_ones_own_may_have_a_currency_of_ones_own(data, out):
    (data / "currencies.csv").write_text("currency\nXQQ\n")
    (data / "countries.csv").write_text("country,name,currency\nXQ,Atlantis,XQQ\n")
    assert load(data, out, ReadOptions()).rows["countries"] == 1


def test_a_refusal_lists_every_problem_and_leaves_the_warehouse_as_it_was(data, out):
    load(data, out, ReadOptions())
    before = prices_in(out)
    with (data / "prices.csv").open("a") as file:
        file.write("7,2020-01-06,1\nB,2020-01-02,6\nB,2020-01-07,-1\nB,2020-01-08,ten\n")
    (data / "shares.csv").unlink()
    (data / "index_definitions.csv").write_text("index_id,issuer_cap\nlibertyq_europe,2\n")
    (data / "dividends.xls").write_text("")
    printed = indexbook("load", data, "--out", out.root, expect=2)
    for problem in (
        "prices.csv, line 5, column security_id: '7' is unknown: it is not in securities. Was it 007?",
        "prices.csv, line 6, column close: '6.0' conflicts with 5.0 in prices.csv, line 4",
        "prices.csv, line 7, column close: '-1' must be above 0",
        "prices.csv, line 8, column close: 'ten' is not a number",
        "index_definitions.csv, line 2, column issuer_cap: '2' must be a fraction",
        "shares: the required table is missing",
        "dividends.xls: is not a .csv",
    ):
        assert problem in printed
    assert prices_in(out) == before


def test_many_problems_of_one_kind_are_counted(data, out):
    with (data / "prices.csv").open("a") as file:
        file.writelines(f"B,2021-01-{day:02},0\n" for day in range(1, 31))
    with pytest.raises(Refusal, match="and 20 more like it"):
        load(data, out, ReadOptions())
    assert not out.warehouse.exists()


def test_two_files_for_one_table_are_refused(data, out):
    (data / "prices.tsv").write_text("security_id\tdate\tclose\n")
    with pytest.raises(Refusal, match=r"prices\.csv: holds the table prices, as does prices\.tsv"):
        load(data, out, ReadOptions())


def test_a_load_replaces_raw_and_keeps_the_users_other_schemas(data, out):
    (data / "dividends.csv").write_text("security_id,ex_date,amount\nB,2020-01-03,1\n")
    load(data, out, ReadOptions())
    with duckdb.connect(str(out.warehouse)) as db:
        db.execute("create table mine as select 1 as x")
    (data / "dividends.csv").unlink()
    load(data, out, ReadOptions())
    with duckdb.connect(str(out.warehouse)) as db:
        assert db.sql("select (select count(*) from raw.dividends), (from mine)").fetchall() == [(0, 1)]


def test_the_demo_does_not_overwrite_real_data(data):
    before = (data / "securities.csv").read_bytes()
    assert "not demo data" in indexbook("demo", data, expect=2)
    assert (data / "securities.csv").read_bytes() == before


def test_parents_whose_ids_differ_only_in_case_get_a_warning(data, out):
    with (data / "parent_constituents.csv").open("a") as file:
        file.write("PARENT,B,2020-01-02\n")
    (notice,) = load(data, out, ReadOptions()).notices
    assert "'PARENT' (parent_constituents.csv, line 4) and 'parent'" in notice.message
