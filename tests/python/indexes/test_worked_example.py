"""docs/worked-example.md shows the numbers that its input gives, and the lineage that the project has."""

import re

import pytest

from support.commands import REPOSITORY

PAGE = (REPOSITORY / "docs" / "worked-example.md").read_text(encoding="utf-8")
SECTIONS = dict(re.findall(r"^## (?:\d+\. )?([^\n]+)\n(.*?)(?=^## |\Z)", PAGE, re.MULTILINE | re.DOTALL))
EDGES = set(re.findall(r"^ +(\w+) --> (\w+)$", PAGE, re.MULTILINE))
PICTURED = {model for edge in EDGES for model in edge}

STOCKS = ["ASH", "BIRCH", "CEDAR", "ELM", "FIR", "OAK"]
MAY, NOVEMBER = "review_date = '2024-05-31'", "review_date = '2024-11-29'"
ROE = f"descriptor_scores join factor_scores using (review_date, security_id) where {NOVEMBER} and descriptor = 'roe'"


def by_descriptor(column):
    stocks = ", ".join(f"any_value({column}) filter (security_id = '{stock}')" for stock in STOCKS)
    return f"select descriptor, {stocks} from descriptor_scores where {NOVEMBER} group by descriptor"


# The rows of each table, by the heading above it.
QUERIES = {
    "The universe": [
        f"""select security_id, region, int_universe.sector_group, float_shares / 1e6, price_usd, parent_weight
        from int_universe join factor_scores using (review_date, security_id) where {NOVEMBER}"""
    ],
    "Descriptors": [by_descriptor("value")],
    "Z-scores": [f"select security_id, value, avg(value) over (), stddev_pop(value) over (), z_score from {ROE}"],
    "Region-relative z-scores": [
        f"""select security_id, z_score, avg(z_score) over peers, stddev_pop(z_score) over peers, relative_z_score
        from {ROE} window peers as (partition by region, sector_group)""",
        by_descriptor("relative_z_score"),
    ],
    "Factors": [
        f"select security_id, quality_z, value_z, momentum_z, volatility_z from factor_scores where {NOVEMBER}"
    ],
    "Composite, score and rank": [f"select security_id, composite_z, score, rank from factor_scores where {NOVEMBER}"],
    "Selection": [
        f"""select security_id, rank, if(was_constituent, 'yes', 'no'), if(is_selected, 'yes', 'no'), rule
        from review_explanations where {NOVEMBER}"""
    ],
    "Target weights": [
        f"""select security_id, parent_weight, score, parent_weight * score, target_weight
        from review_explanations where {NOVEMBER} and is_selected"""
    ],
    "The turnover buffer": [
        f"""select security_id, buffered_weight, drift,
            buffered_weight * drift / sum(buffered_weight * drift) over ()
        from (from review_constituents where {MAY}) join int_securities using (security_id)
        join int_drifts using (security_key)""",
        f"""select security_id, current_weight, target_weight, (current_weight + target_weight) / 2, buffered_weight
        from review_constituents where {NOVEMBER}""",
    ],
    "The issuer cap": [
        f"select security_id, buffered_weight, weight, constraint_factor from review_constituents where {NOVEMBER}"
    ],
}


def tables_in(text):
    """The cells of each table, without its header."""
    return [
        [[cell.strip(" `").replace("−", "-") for cell in line.split("|")[1:-1]] for line in table.splitlines()[2:]]
        for table in re.findall(r"(?:^\|.*\n)+", text, re.MULTILINE)
    ]


def agrees(cell, value):
    """A number must be right to its last digit shown."""
    if value is None or isinstance(value, str):
        return cell == (value or "missing")
    digits = cell.removesuffix("%")
    scale = 100 if cell.endswith("%") else 1
    return abs(float(digits) - scale * value) <= 0.5 * 10 ** -len(digits.partition(".")[2]) + 1e-9


def test_every_number_in_the_tables_is_that_of_the_warehouse(build):
    marts = ["descriptor_scores", "factor_scores", "review_explanations", "review_constituents"]
    warehouse = build(REPOSITORY / "examples" / "six_stocks", *marts)
    assert len(tables_in(PAGE)) == sum(map(len, QUERIES.values()))
    for heading, queries in QUERIES.items():
        for table, query in zip(tables_in(SECTIONS[heading]), queries, strict=True):
            rows = {row[0]: row for row in warehouse.db.sql(query).fetchall()}
            assert sorted(cells[0] for cells in table) == sorted(rows), heading
            for cells in table:
                row = rows[cells[0]]
                assert all(agrees(*pair) for pair in zip(cells, row, strict=True)), (heading, cells, row)


@pytest.fixture
def dependencies(engine):
    nodes = engine().plan.nodes
    return {(nodes[key].name, node.name) for node in nodes.values() for key in node.parents if key in nodes}


def test_every_arrow_is_a_dependency(dependencies):
    assert EDGES
    assert not EDGES - dependencies


def test_every_dependency_between_the_pictured_models_follows_from_the_arrows(dependencies):
    def after(model):
        return {later for first, second in EDGES if first == model for later in {second} | after(second)}

    assert not [edge for edge in dependencies if set(edge) <= PICTURED and edge[1] not in after(edge[0])]


def test_the_picture_has_the_models_that_the_steps_link_to():
    assert set(re.findall(r"\[`(int_\w+)`\]\(\S+/\1\.sql\)", PAGE)) == PICTURED
