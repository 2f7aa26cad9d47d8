"""Another dbt project installs this one, points it at its own tables, and builds on the marts."""

import os
import shutil

import duckdb
import pytest

from support.commands import DBT, REPOSITORY, run

pytestmark = pytest.mark.deployment


def test_a_consumer_project_builds_on_the_marts_and_its_tables_are_checked(demo, tmp_path):
    project = shutil.copytree(REPOSITORY / "tests" / "consumer", tmp_path / "consumer")
    with duckdb.connect(str(project / "consumer.duckdb")) as db:
        db.execute(f"attach '{demo / 'out' / 'warehouse.duckdb'}' as demo (read_only); create schema vendor")
        # Most optional tables are absent, as is an optional column, and prices go by another name.
        for table in ("securities", "parent_constituents", "shares", "fx_rates", "dividends", "index_definitions"):
            db.execute(
                f"create table vendor.{table} as select * exclude (source_file, source_line) from demo.raw.{table}"
            )
        db.execute("""
            create table vendor.end_of_day as select security_id, date, close, 'x' as venue from demo.raw.prices;
            alter table vendor.securities drop column issuer_id;
            create table vendor.withholding_taxes as select 'JP' as country, 0.5 as rate""")

    def dbt(*arguments, expect=0):
        environment = os.environ | {"INDEXBOOK_CHECKOUT": str(REPOSITORY)}
        return run(
            [*DBT, *arguments, "--profiles-dir", ".", "--log-level-file", "none"],
            expect,
            cwd=project,
            env=environment,
        )

    dbt("deps")
    dbt(
        "build",
        "--select",
        "+latest_levels_in_euros",
        "--exclude-resource-type",
        "unit_test",
        "--indirect-selection",
        "cautious",
    )

    with duckdb.connect(str(project / "consumer.duckdb")) as db:
        levels = dict(db.sql("from latest_levels_in_euros").fetchall())
        ((usd, euro_move),) = db.sql("""
            select arg_max(level, date), arg_max(spot, date) / arg_min(spot, date)
            from main_indexbook_marts.index_levels
            asof join (select date, spot from vendor.fx_rates where currency = 'EUR') using (date)
            where index_id = 'libertyq_europe' and return_type = 'net' and currency = 'USD'""").fetchall()
        db.execute("""
            insert into vendor.end_of_day values ('stranger', '2021-01-04', 1, 'x');
            update vendor.shares set shares = -1 where rowid = 0;
            update vendor.securities set gics_sector = 11 where rowid = 0""")
    assert levels["libertyq_europe"] == pytest.approx(usd * euro_move, rel=1e-12)
    selection = "--select stg_securities inputs_meet_their_declarations --indirect-selection empty"
    assert "Got 3 results" in dbt("build", *selection.split(), expect=1)
