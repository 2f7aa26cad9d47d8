"""dbt by itself, with no wrapper."""

import json
import re
import shutil

import duckdb
import pytest
from filelock import FileLock

from indexbook import open_release
from indexbook.project import read_yaml
from support.commands import REPOSITORY, command, dbt
from support.comparing import assert_same_releases


@pytest.fixture
def out(once):
    """One folder for these tests in turn, with no warehouse. dbt parses the project again for each new one."""
    folder = once("dbt", lambda folder: None)
    with FileLock(folder / "in use"):
        for file in folder.glob("warehouse.duckdb*"):
            file.unlink()
        yield folder


@pytest.fixture
def demo_out(demo, out):
    shutil.copy(demo / "out" / "warehouse.duckdb", out)
    return out


@pytest.mark.slow
def test_dbt_run_and_dbt_test_pass_and_give_the_tables_of_the_plan(engine, demo, demo_out):
    assert "ERROR=0" in dbt(demo_out, "run", "--no-write-json")
    printed = dbt(demo_out, "test", "--no-write-json")
    assert set(re.findall(r"\d+ PASS (\w+)", printed)) == set(engine().rules)
    assert "partial parsing" not in printed.lower()
    command("publish", "--out", demo_out)
    assert_same_releases(open_release(demo / "out"), open_release(demo_out), 1e-9)


def test_the_unit_tests_pass_under_their_selector(demo_out):
    count = sum(len(read_yaml(file).get("unit_tests", ())) for file in (REPOSITORY / "models").rglob("*.yml"))
    printed = dbt(demo_out, "test", "--selector", "unit_tests", "--no-write-json")
    assert f"{count} unit tests" in printed.partition("Finished running")[2]
    assert "ERROR=0 SKIP=0" in printed


@pytest.mark.slow
def test_with_nothing_loaded_dbt_says_what_to_run_first(out):
    assert "Run `indexbook load DATA_DIR` first" in dbt(out, "run", expect=2)


@pytest.mark.slow
def test_a_seed_whose_columns_were_reordered_is_loaded_by_name(demo_out):
    with duckdb.connect(str(demo_out / "warehouse.duckdb")) as db:
        db.execute(
            "create or replace table seeds.index_regions as select region, index_id, country from seeds.index_regions"
        )
    dbt(demo_out, "seed", "--select", "index_regions")
    with duckdb.connect(str(demo_out / "warehouse.duckdb")) as db:
        query = "select region from seeds.index_regions where index_id = 'libertyq_europe' and country = 'NO'"
        assert db.sql(query).fetchall() == [("Europe ex UK",)]


@pytest.mark.slow
def test_docs_are_generated_and_every_mart_has_a_contract_and_every_model_a_description(demo_out):
    # Without compiling, `docs generate` writes no manifest.
    dbt(demo_out, "parse")
    dbt(demo_out, "docs", "generate", "--no-compile")
    manifest = json.loads((demo_out / "target" / "manifest.json").read_text())
    models = [node for node in manifest["nodes"].values() if node["resource_type"] == "model"]
    marts = [model for model in models if model["schema"] == "marts"]
    assert not [model["name"] for model in models if not model["description"]]
    assert all(mart["contract"]["enforced"] for mart in marts)
    assert all(column["description"] for mart in marts for column in mart["columns"].values())
    assert manifest["exposures"]


@pytest.mark.slow
def test_a_selector_builds_and_checks_its_system_alone(demo, out):
    command("load", demo / "data", "--out", out)
    printed = dbt(out, "build", "--selector", "property")
    assert "PASS no_suppressed_figure_follows_from_the_rest" in printed
    assert "int_closes" not in printed
