"""A plan takes only what it is known to handle. For anything else, dbt builds, and one line says why."""

import os
import re
import shutil
import sys

import duckdb
import pytest

import indexbook
from indexbook.building import Builder, compiling, vetting, with_dbt
from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.loading import load
from indexbook.reading.session import ReadOptions
from support.commands import DBT, REPOSITORY, THREE_SECURITIES, command, run
from support.comparing import assert_same_releases
from support.random_market import random_market

MODEL, CHECK = "models/intermediate/own.sql", "tests/rules/own_check.sql"
CONTRACT = "models: [{name: %s, columns: [%s]}]"
ASKING = """{% set count = run_query('select count(*) from raw.prices')[0][0] if execute else 0 %}
select 1 where {{ count }} > {{ env_var('DBT_MOST_PRICES') }}"""
# Files to add to, and a part of the reason.
EDITS = {
    "run_query": ({CHECK: ASKING.replace("env_var", "var").replace("S'", "S', 0")}, "own_check uses `run_query`"),
    "adapter in a macro": (
        {"macros/own.sql": "{% macro own() %}{{ adapter.type() }}{% endmacro %}", MODEL: "select '{{ own() }}' as a"},
        "the macro own uses `adapter`",
    ),
    "env_var": ({MODEL: "select '{{ env_var('HOME') if execute }}' as a"}, "own uses `env_var`"),
    "env_var in YAML": (
        {MODEL: "select 1 as a", "models/own.yml": "models: [{name: own, description: \"{{ env_var('HOME') }}\"}]"},
        "own.yml uses `env_var`",
    ),
    "sql_header": ({MODEL: "{{ config(sql_header='set threads = 1;') }} select 1 as a"}, "own sets `sql_header`"),
    "a hook": ({MODEL: "{{ config(post_hook='select 1') }} select 1 as a"}, "own sets `post-hook`"),
    "a setting of tomorrow": ({MODEL: "{{ config(never_heard_of=1) }} select 1 as a"}, "own sets `never_heard_of`"),
    "incremental": ({MODEL: "{{ config(materialized='incremental') }} select 1 as a"}, "`materialized` to incremental"),
    "a warning": ({CHECK: "{{ config(severity='warn') }} select 1"}, "own_check sets `severity` to warn"),
    "a contract's type": (
        {
            "models/marts/own.sql": "select 1 as a",
            "models/marts/own.yml": CONTRACT % ("own", "{name: a, data_type: int}"),
        },
        "the contract of own",
    ),
    "a Python model": ({"models/own.py": "def model(dbt, session):\n    return session.sql('select 1')"}, "Python"),
    "an override": ({"macros/own.sql": "{% macro get_test_sql() %}{% endmacro %}"}, "the macro get_test_sql"),
    "a project's key": ({"dbt_project.yml": "query-comment: ours"}, "`query-comment` in dbt_project.yml"),
    "our own hook": ({"macros/build_ledger.sql": "{# edited #}"}, "macros/build_ledger.sql is not as it was shipped"),
    "the profile": ({"profiles/profiles.yml": "      extensions: [json]"}, "profiles/profiles.yml"),
    "the clock": ({MODEL: "select current_date as a"}, "own uses current_date"),
    "chance": ({MODEL: "select random() as a"}, "own uses random"),
    "a file": ({MODEL: "from read_csv('own.csv')"}, "own reads from read_csv()"),
    "a table with no ref": ({MODEL: "from raw.prices"}, "own reads prices, which is not one of its refs"),
}


def copy_of_project(folder, *folders):
    for name in ("macros", "profiles", *folders):
        shutil.copytree(REPOSITORY / name, folder / name)
    for name in ("dbt_project.yml", "selectors.yml"):
        shutil.copy(REPOSITORY / name, folder)
    return folder


def add_to(project, files):
    for name, text in files.items():
        (project / name).parent.mkdir(parents=True, exist_ok=True)
        with (project / name).open("a") as file:
            file.write(f"{text}\n")


@pytest.fixture
def small_project(tmp_path, monkeypatch):
    """The project's settings and macros with one seed and one model, which dbt parses quickly."""
    project = copy_of_project(tmp_path / "project")
    add_to(project, {"seeds/indexes/index_defaults.csv": "setting\noriginal", "models/first.sql": "select 1 as a"})
    for module in (compiling, vetting, with_dbt):
        monkeypatch.setattr(module, "PROJECT_DIR", project)
    monkeypatch.setattr(
        vetting, "IMITATED", {name: own for name, own in vetting.IMITATED.items() if name[-3:] != ".py"}
    )
    return project


def parsed_in(folder):
    return OutputFolder(folder).work / "target" / "partial_parse.msgpack"


@pytest.fixture
def first_parse(small_project, once):
    """dbt's record of the small project before any edit. With it, dbt parses only what a test adds."""
    return parsed_in(once("small project", lambda folder: compiling.compile_nodes(OutputFolder(folder), {})))


def compile_after(parse, folder):
    parsed_in(folder).parent.mkdir(parents=True)
    shutil.copy(parse, parsed_in(folder))
    return compiling.compile_nodes(OutputFolder(folder), {})


def test_the_parts_that_a_plan_imitates_are_those_that_it_was_written_for():
    """If this fails, make the plan do what the changed part now does, and then copy the new digest."""
    assert vetting.imitated_parts() == vetting.IMITATED


@pytest.mark.slow
@pytest.mark.parametrize(("files", "reason"), EDITS.values(), ids=EDITS)
def test_what_a_plan_is_not_known_to_handle_is_named(small_project, first_parse, tmp_path, files, reason):
    add_to(small_project, files)
    with pytest.raises(vetting.OnlyDbt) as raised:
        compile_after(first_parse, tmp_path)
    assert reason in str(raised.value)


@pytest.mark.slow
def test_a_copy_of_the_project_loads_its_own_seeds_though_it_has_the_originals_parse(
    small_project, tmp_path, monkeypatch
):
    load([], out := OutputFolder(tmp_path), ReadOptions(), rules_only=True)
    with with_dbt.dbt_session(out, {}) as dbt:
        dbt(["parse"])
        monkeypatch.setattr(with_dbt, "PROJECT_DIR", shutil.copytree(small_project, tmp_path / "copy"))
        (small_project / "seeds/indexes/index_defaults.csv").write_text("setting\nedited in the original\n")
        (result,) = (own for own in dbt(["seed"]).results if own.node.resource_type == "seed")
    assert result.node.root_path == str(small_project), "the parse was not reused"
    with duckdb.connect(str(out.warehouse)) as db:
        assert db.sql("from seeds.index_defaults").fetchall() == [("original",)]


@pytest.mark.slow
def test_a_compilation_in_another_folder_takes_up_the_last_parse(small_project, first_parse, tmp_path):
    add_to(small_project, {"models/first.sql": "union all select 2"})
    assert "select 2" in compile_after(first_parse, tmp_path)["model.indexbook.first"].sql
    log = (OutputFolder(tmp_path).work / "logs" / "dbt.log").read_text()
    assert "Running with dbt" in log
    assert "Unable to do partial parsing" not in log


def test_with_use_dbt_a_run_asks_dbt_to_build_though_a_plan_would_do(tmp_path, monkeypatch):
    def refusing(builder, arguments, on_node):
        raise Refusal(f"dbt was asked to {' '.join(arguments)}.")

    monkeypatch.setattr(Builder, "_with_dbt", refusing)
    assert "dbt was asked to build." in command("run", THREE_SECURITIES, "--out", tmp_path, "--use-dbt", expect=2)


def command_in(project, *arguments, expect=0, **environment):
    """`indexbook`, from a checkout that has been edited."""
    program = [sys.executable, "-c", "from indexbook.cli import main; main()", *arguments]
    return run(program, expect, env=os.environ | environment | {"PYTHONPATH": str(project / "src")})


@pytest.fixture
def checkout(tmp_path):
    """With none of our rule checks, unit tests or separate systems, which dbt would only take longer over."""
    project = copy_of_project(tmp_path / "checkout", "models", "seeds", "src")
    for file in (project / "models").rglob("*.yml"):
        file.write_text(re.sub(r"(?ms)^unit_tests:.*?(?=^\w|\Z)", "", file.read_text()))
    settings = project / "dbt_project.yml"
    settings.write_text(re.sub(r"(build_\w+): true", r"\1: false", settings.read_text()))
    return project


@pytest.mark.slow
def test_a_project_that_only_dbt_can_build_gives_what_dbt_makes_of_it(checkout, small_out, tmp_path):
    """The output folder was written by the original, and has a name that means something in a URL."""
    out = small_out.rename(tmp_path / "Run #2")
    types = {"word": "text", "count": "int", "amount": "'numeric(10,2)'"}
    add_to(
        checkout,
        {
            "models/marts/reference/own.sql": """{{ config(sql_header="set variable word = 'header';") }}
                select getvariable('word') || word as word, count, 1.5::numeric(10,2) as amount
                from {{ ref('passing') }}""",
            "models/marts/reference/own.yml": CONTRACT
            % ("own", ", ".join(f"{{name: {name}, data_type: {kind}}}" for name, kind in types.items())),
            "models/passing.sql": """{{ config(materialized='ephemeral') }}
                select '!' as word, * from {{ ref('growing') }}""",
            "models/growing.sql": """{{ config(materialized='incremental') }}
                select {{ env_var('DBT_MOST_PRICES') }} as count""",
            "tests/rules/warning.sql": "{{ config(severity='warn') }} select 1",
            CHECK: ASKING,
        },
    )
    settings, hook = (checkout / "dbt_project.yml"), '"{{ indexbook.record_build(results) }}"'
    settings.write_text(settings.read_text().replace(hook, f'[{hook}, "create or replace table hooked as select 7"]'))
    seed = checkout / "seeds" / "reference" / "countries.csv"
    seed.write_text(seed.read_text().replace("United States", "Copied States"))

    printed = command_in(checkout, "run", THREE_SECURITIES, "--out", out, "--shards", 2, DBT_MOST_PRICES="1000")
    assert [line for line in printed.splitlines() if line.startswith("dbt")] == [
        "dbt itself builds this project, on this machine, because "
        "`on-run-end` in dbt_project.yml is not as it was shipped."
    ]
    assert "the check warning found 1 row" in printed
    with indexbook.open_release(out) as release:
        assert release.table("own").fetchall() == [("header!", 1000, 1.5)]
        assert release.sql("from securities where country_name = 'Copied States'").fetchall()
    with duckdb.connect(str(out / "warehouse.duckdb")) as db:
        assert db.sql("from hooked").fetchall() == [(7,)]

    printed = command_in(checkout, "publish", "--out", out, "--use-dbt", expect=1, DBT_MOST_PRICES="5")
    assert "own_check: 1 rows" in printed
    assert "dbt itself builds" not in printed

    settings.write_text(settings.read_text().replace("beta_weeks: 104", "beta_weeks: 100"))
    environment = os.environ | {"INDEXBOOK_WAREHOUSE": str(out / "warehouse.duckdb"), "DBT_MOST_PRICES": "1000"}
    run([*DBT, "run", "--select", "int_beta", "--profiles-dir", "profiles"], cwd=checkout, env=environment)
    assert "different variables" in command_in(checkout, "publish", "--out", out, expect=2)


@pytest.mark.slow
def test_new_models_and_seeds_stay_on_the_plan_and_are_right_in_shards(checkout, tmp_path):
    ranks = "models/marts/analytics/own_ranks.sql"
    columns = "{name: index_id, data_type: varchar}, {name: place, data_type: bigint}, {name: most, data_type: integer}"
    add_to(
        checkout,
        {
            "seeds/untyped.csv": "number\n9\n100\nnull",
            ranks: """select index_id, rank() over (order by index_id) as place,
                (select max(number) from {{ ref('untyped') }}) as most from {{ ref('indexes') }}""",
            ranks.replace(".sql", ".yml"): CONTRACT % ("own_ranks", columns),
        },
    )
    # As if a model of the user's stood between two of ours.
    described = next(checkout.rglob("int_target_weights.yml"))
    described.write_text(described.read_text().replace("scope: index", "scope: all"))
    data, out = random_market(1, events=False).write(tmp_path / "data"), tmp_path / "out"
    assert "3 shards" in command_in(checkout, "run", data, "--out", tmp_path / "sharded", "--shards", 3)
    command_in(checkout, "run", data, "--out", out)
    rows = (sharded := indexbook.open_release(tmp_path / "sharded")).sql("select place, most from own_ranks").fetchall()
    assert sorted(rows) == [(place, 100) for place in range(1, 10)]
    assert_same_releases(sharded, indexbook.open_release(out))

    (checkout / ranks).write_text((checkout / ranks).read_text().replace("max(", "min("))
    command_in(checkout, "run", data, "--out", out)
    assert indexbook.open_release(out).sql("select distinct most from own_ranks").fetchall() == [(9,)]
    assert (out / ".work" / "timings.json").read_text().split('"')[1::2] == ["own_ranks"]
