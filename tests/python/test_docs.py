"""The manual's queries run, its links lead somewhere, and it names every variable."""

import re
import runpy

import duckdb
import pytest

from indexbook.project import default_variables
from support.commands import REPOSITORY

DOCS = REPOSITORY / "docs"
MANUAL = sorted(DOCS.glob("*.md"))
CODE_BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def text_of(page):
    return page.read_text(encoding="utf-8")


def prose_of(page):
    return CODE_BLOCK.sub("", text_of(page))


def anchors_of(page):
    headings = re.findall(r"^#+ (.+)$", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def resolves(link, page):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors_of(target))


def test_every_example_query_returns_rows(demo):
    queries = [code for language, code in CODE_BLOCK.findall(text_of(DOCS / "bi.md")) if language == "sql"]
    assert queries
    with duckdb.connect(str(demo / "out" / "current" / "indexbook.duckdb"), read_only=True) as db:
        for query in queries:
            assert db.sql(query).fetchall(), query


@pytest.mark.parametrize("page", [REPOSITORY / "README.md", *MANUAL], ids=lambda page: page.name)
def test_relative_links_resolve(page):
    links = re.findall(r"\]\((?!\w+:)([^)\s]+)\)", prose_of(page))
    assert not [link for link in links if not resolves(link, page)]


def test_every_variable_is_named():
    manual = "\n".join(map(text_of, MANUAL))
    assert not [name for name in default_variables() if f"`{name}`" not in manual]


def test_the_pages_of_columns_are_those_that_make_derived_writes():
    for name, text in runpy.run_path(str(REPOSITORY / "scripts" / "write_columns.py"))["pages"]().items():
        assert text_of(DOCS / name) == text


def test_every_finding_is_in_the_manual():
    models = "\n".join(map(text_of, (REPOSITORY / "models").rglob("*_findings.sql")))
    assert not [
        name
        for name in re.findall(r"'(\w+)' as check_name", models)
        if f"`{name}`" not in text_of(DOCS / "findings.md")
    ]
