"""The example dashboard fits the marts. `make test-superset` tries it in Superset itself."""

import json
import re

import duckdb
import pytest

from indexbook.project import read_yaml
from support.commands import REPOSITORY


def files_of(kind):
    return [read_yaml(path) for path in sorted((REPOSITORY / "examples" / "superset" / kind).glob("*.yaml"))]


DATASETS = {dataset["uuid"]: dataset for dataset in files_of("datasets")}
CHARTS = files_of("charts")
[DASHBOARD] = files_of("dashboards")


def columns_of(dataset):
    return [column["column_name"] for column in dataset["columns"]]


@pytest.fixture
def db(demo):
    with duckdb.connect(str(demo / "out" / "current" / "indexbook.duckdb"), read_only=True) as db:
        yield db


@pytest.mark.parametrize("dataset", DATASETS.values(), ids=lambda dataset: dataset["table_name"])
def test_a_dataset_gives_rows_with_the_columns_that_it_declares(db, dataset):
    rows = db.sql(dataset["sql"])
    assert rows.columns == columns_of(dataset)
    assert rows.fetchall()
    for metric in dataset.get("metrics", ()):
        assert rows.aggregate(metric["expression"]).fetchall()[0][0] > 0


def test_an_index_keeps_its_published_levels_and_its_parent_starts_beside_it(db):
    [sql] = [dataset["sql"] for dataset in DATASETS.values() if dataset["table_name"] == "levels_with_parent"]
    chosen = "index_id = 'libertyq_europe' and return_type = 'net'"
    shown = f"select list(level order by date) from ({sql}) where {chosen} group by series order by series"
    (own,), (parent,) = db.sql(shown).fetchall()
    published = "select list(level order by date) from index_levels where currency = 'USD' and "
    [(levels,)] = db.sql(published + chosen).fetchall()
    [(parent_levels,)] = db.sql(published + chosen.replace("libertyq_", "")).fetchall()
    parent_levels = parent_levels[-len(levels) :]
    assert own == pytest.approx(levels)
    assert parent == pytest.approx([levels[0] * level / parent_levels[0] for level in parent_levels])


@pytest.mark.parametrize("chart", CHARTS, ids=lambda chart: chart["slice_name"])
def test_a_chart_names_only_what_its_dataset_has(chart):
    dataset, params = DATASETS[chart["dataset_uuid"]], chart["params"]
    named = params.get("all_columns") or [params["x_axis"], *params["groupby"]]
    ordered = [json.loads(pair)[0] for pair in params.get("order_by_cols", ())]
    assert {*named, *ordered, *params.get("column_config", ())} <= set(columns_of(dataset))
    assert set(params.get("metrics", ())) <= {metric["metric_name"] for metric in dataset.get("metrics", ())}


def test_the_dashboard_has_every_chart_and_filters_by_columns_that_exist():
    placed = [place["meta"]["uuid"] for name, place in DASHBOARD["position"].items() if name.startswith("CHART")]
    assert sorted(placed) == sorted(chart["uuid"] for chart in CHARTS)
    for own in DASHBOARD["metadata"]["native_filter_configuration"]:
        [target] = own["targets"]
        assert target["column"]["name"] in columns_of(DATASETS[target["datasetUuid"]])


def test_the_exposure_lists_the_marts_that_the_datasets_read():
    exposures = read_yaml(REPOSITORY / "models" / "marts" / "_exposures.yml")["exposures"]
    [listed] = [exposure["depends_on"] for exposure in exposures if exposure["name"] == "superset"]
    queries = " ".join(dataset["sql"] for dataset in DATASETS.values())
    read = re.findall(r"\b(?:from|join)\s+([\w.]+)", queries)
    assert {f"ref('indexbook', '{table.removeprefix('marts.')}')" for table in read} == set(listed)
