"""How single values are read."""

from datetime import date

import pytest

SECURITIES = "security_id,country,currency,gics_sector\n"


def estimates(*values, delimiter=","):
    rows = [["security_id", "date", "forward_eps"], *([f"S{n}", "2020-01-02", f'"{v}"'] for n, v in enumerate(values))]
    return "\n".join(delimiter.join(row) for row in rows)


def dated(*days):
    return "security_id,date,close\n" + "".join(f'S{n},"{day}",1\n' for n, day in enumerate(days))


def test_identifiers_stay_text(read):
    ids = ["NA", "1E5", "0263494", "null", "TRUE", "nan", "2020-01-02", "O'Neil; drop table x"]
    found = read("securities.csv", SECURITIES + "".join(f"{each},NO,NOK,10\n" for each in ids))
    assert found.column("security_id") == ids
    assert set(found.column("country")) == {"NO"}


def test_an_accent_is_the_same_however_it_is_stored(read):
    rows = "security_id,attribute,value\nA,theme,\u00c9nergie\nB,theme,E\u0301nergie\n"
    assert read("security_attributes.csv", rows).column("value") == ["\u00c9nergie"] * 2


def test_dates_that_look_like_prose_are_no_footer(read):
    rows = 'date,security_id,close\n"Feb 8, 2024",A,1\n"Feb 9, 2024",A,2\nAs of 9 Feb 2024\n'
    assert read("prices.csv", rows).column("close") == [1, 2]
    assert read("external_levels.csv", 'date,level,series_id\n"Feb 9, 2024",2,A\n').column("level") == [2]


def test_a_late_decimal_is_not_rounded(read):
    rows = "".join(f"S{n},2020-01-02,100\n" for n in range(30_000))
    assert read("prices.csv", f"security_id,date,close\n{rows}Z,2020-01-02,100.6\n").column("close")[-1] == 100.6


@pytest.mark.parametrize(
    ("cells", "numbers"),
    [
        (["1,234.5", "1,234", "12,34,567"], [1234.5, 1234, 1234567]),
        (["1.234,5", "1.234", "0,5"], [1234.5, 1234, 0.5]),
        (["1 234 567,5", "1\u202f234,5"], [1234567.5, 1234.5]),
        (["1'234.5", "$12.50", "(3.5)", "\u22122", "+4", "1.5E+03", "7-"], [1234.5, 12.5, -3.5, -2, 4, 1500, -7]),
        (["0,123"], [0.123]),
    ],
)
def test_numbers(read, cells, numbers):
    assert read("estimates.csv", estimates(*cells)).column("forward_eps") == numbers


@pytest.mark.parametrize("cell", ["abc", "inf", "1e999", "#DIV/0!", "1,23,4", "1.2.3", "12 34", "5%", "0x10"])
def test_what_is_not_a_number_is_refused_with_its_place(read, cell):
    assert (
        f"estimates.csv, line 3, column forward_eps: '{cell}'" in read("estimates.csv", estimates(1.5, cell)).problems
    )


def test_a_percent_sign_gives_exactly_the_decimal(read):
    found = read("withholding_taxes.csv", "country;rate\nDE;26,375 %\nFR;5,1%\n")
    assert found.column("rate") == [0.26375, 0.051]


def test_an_ambiguous_number_is_refused_until_an_option_settles_it(read):
    assert "--decimal" in read("estimates.csv", estimates("1,234")).problems
    assert "--decimal" in read("estimates.csv", estimates("1.234", delimiter=";")).problems
    assert read("estimates.csv", estimates("1.234")).column("forward_eps") == [1.234]
    assert read("estimates.csv", estimates("1,234"), decimal="point").column("forward_eps") == [1234]
    assert read("estimates.csv", estimates("1,234"), decimal="comma").column("forward_eps") == [1.234]


def test_points_between_thousands_are_not_taken_for_decimals_in_a_file_with_tabs(read):
    content = "security_id\tdate\tshares\nA\t{}\t850.000\n"
    assert "--decimal" in read("shares.tsv", content.format("02.01.2024")).problems
    assert read("shares.tsv", content.format("2024-01-02"), decimal="comma").column("shares") == [850_000]


def test_another_column_settles_the_decimal_mark_and_an_option_does_not_overrule_it(read):
    content = "security_id;date;shares;float_factor\nA;2020-01-02;1.234;0,5\n"
    assert read("shares.csv", content, decimal="point").column("shares") == [1234]


def test_mixed_decimal_marks_are_refused(read):
    assert (
        "line 4, column forward_eps: '2,5' does not fit" in read("estimates.csv", estimates(1.5, 3.5, "2,5")).problems
    )


@pytest.mark.parametrize("cell", ["N/A", "#N/A", "-", "NaN", "null", ""])
def test_missing_numbers(read, cell):
    found = read("shares.csv", f"security_id,date,shares,float_factor\nA,2020-01-02,5,{cell}\n")
    assert found.column("float_factor") == [None]
    assert "line 3, column forward_eps: is required" in read("estimates.csv", estimates(1, cell)).problems
    assert read("estimates.csv", estimates(1, cell), skip_missing=True).column("forward_eps") == [1]


def test_a_missing_issuer_does_not_join_securities_into_one(read):
    content = "security_id,country,currency,gics_sector,issuer_id\nA,US,USD,10,N/A\nB,US,USD,10,NA\n"
    assert read("securities.csv", content).column("issuer_id") == [None, "NA"]


@pytest.mark.parametrize(
    "cell",
    [
        *("2020/03/31", "20200331", "31/03/2020", "3/31/2020", "31.03.2020", "31.3.20", "31-Mar-20", "31 March 2020"),
        *("Mar 31, 2020", "Tuesday, March 31st, 2020", "31. März 2020", "2020-03-31 00:00:00+08:00", "43921"),
        *("2020-03-31T23:30:00-05:00", "3/31/2020 4:00 PM"),
    ],
)
def test_dates(read, cell):
    assert read("prices.csv", dated(cell)).column("date") == [date(2020, 3, 31)]


def test_an_ambiguous_date_is_settled_by_the_file_or_by_an_option(read):
    assert "2020-04-03 (--date-order dmy) or 2020-03-04" in read("prices.csv", dated("03/04/2020")).problems
    assert "--date-order ymd" in read("prices.csv", dated("03-04-05")).problems
    assert read("prices.csv", dated("03/04/2020"), date_order="mdy").column("date") == [date(2020, 3, 4)]
    assert read("prices.csv", dated("03/04/2020", "13/04/2020"), date_order="mdy").column("date")[0] == date(2020, 4, 3)


@pytest.mark.parametrize("cell", ["2020-02-30", "soon", "epoch", "infinity", "12", "04/14/2020"])
def test_what_is_not_a_date_of_this_file_is_refused(read, cell):
    assert f"line 4, column date: '{cell}'" in read("prices.csv", dated("13/04/2020", "15/04/2020", cell)).problems


def test_names_for_countries_and_sectors(read):
    rows = "A,UK,GBp,Health Care\nB,south korea,krw,45301020\nC,DEU,EUR,4010\nD,NA,gbp,Real Estate\n"
    found = read("securities.csv", SECURITIES + rows)
    assert found.column("country") == ["GB", "KR", "DE", "NA"]
    assert found.column("currency") == ["GBp", "KRW", "EUR", "GBP"]
    assert found.column("gics_sector") == [35, 45, 40, 60]


def test_unknown_codes_are_refused(read):
    problems = read("securities.csv", SECURITIES + "A,Atlantis,QQQ,11\n").problems
    assert all(
        f"line 2, column {place}" in problems for place in ("country: 'Atl", "currency: 'QQQ'", "gics_sector: '11'")
    )
    assert "not a minor unit" in read("fx_rates.csv", "date,currency,spot\n2020-01-02,GBX,80\n").problems
    assert "whole number" in read("index_definitions.csv", "index_id,target_count\nx,2.5\n").problems
