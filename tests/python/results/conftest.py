import csv
import os
import shutil
from functools import cache

import pytest
from playwright.sync_api import sync_playwright

import indexbook
from indexbook.common.output_folder import OutputFolder
from indexbook.publishing.ledger import finished_build
from indexbook.publishing.publish import publish
from support.commands import command
from support.engine import Warehouse
from support.report import CHROMIUM, DESKTOP, LEAN, QUIET, Report, without_its_chart_library
from support.report_market import report_market

AWKWARD_NAMES = [
    "</script><script>alert(1)</script><img src=x onerror=alert(1)>",
    "=1+1",
    "[bold]@SUM(A1)\x1b[2J",
    "-2+3",
]


@pytest.fixture(scope="session")
def awkward_names(once, demo):
    """The demo's output, republished with odd names for libertyq_europe's largest holdings. Gives it
    and the names by id."""

    def make(folder):
        out = OutputFolder(shutil.copytree(demo / "out", folder / "out", symlinks=True))
        warehouse = Warehouse(out.warehouse, {})
        query = "from index_holdings where index_id = 'libertyq_europe' order by date desc, weight desc limit 4"
        names = dict(zip((row["security_id"] for row in warehouse.rows(query)), AWKWARD_NAMES, strict=True))
        for security, name in names.items():
            warehouse.db.execute("update securities set name = ? where security_id = ?", [name, security])
        warehouse.db.execute("update indexes set name = name || ' <a href=\"x\">link</a>'")
        warehouse.db.execute("update index_levels set level = level * 1.01 where index_id = 'europe'")
        warehouse.db.close()
        publish(out, finished_build(out), keep=1, strict=False)
        with (folder / "names.csv").open("w", newline="") as file:
            csv.writer(file).writerows(names.items())

    folder = once("awkward names", make)
    with (folder / "names.csv").open(newline="") as file:
        return folder / "out", dict(csv.reader(file))


@pytest.fixture(scope="session")
def hundred_indexes(once):
    """The output folder of a first run on the report's own market."""

    def make(folder):
        command("run", report_market().write(folder / "data"), "--out", folder / "out")

    return once("hundred indexes", make) / "out"


def _reader(out):
    release = indexbook.open_release(out)

    def rows(query):
        result = release.sql(query)
        return [dict(zip(result.columns, row, strict=True)) for row in result.fetchall()]

    return rows


@pytest.fixture(scope="module")
def hundred_marts(hundred_indexes):
    return _reader(hundred_indexes)


@pytest.fixture(scope="module")
def demo_marts(awkward_names):
    return _reader(awkward_names[0])


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM and not os.environ.get("CI"):
        pytest.skip("Chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=[*QUIET, *LEAN])


@pytest.fixture(scope="module")
def draws_charts():
    """Tests of figures need only a chart's points. A module that tests the layout overrides this."""
    return False


@pytest.fixture(scope="module")
def open_report(browser, draws_charts, tmp_path_factory):
    """`open_report(out)` is that folder's report at a desktop's width. A module's tests share its tab."""

    @cache
    def opened(out):
        file = out / "current" / "report.html"
        if not draws_charts:
            file = without_its_chart_library(file, tmp_path_factory.mktemp("report"))
        return Report(browser, file)

    def at_desktop_width(out):
        opened(out).resize(DESKTOP)
        return opened(out)

    return at_desktop_width


@pytest.fixture
def demo_report(open_report, awkward_names):
    return open_report(awkward_names[0])


@pytest.fixture
def hundred_report(open_report, hundred_indexes):
    return open_report(hundred_indexes)
