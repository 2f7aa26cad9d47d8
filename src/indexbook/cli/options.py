"""Options that several commands share."""

import os
import re
from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Any

import click

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]
FOLDER = click.Path(file_okay=False, path_type=Path)
EXISTING_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)
FILE = click.Path(dir_okay=False, path_type=Path)


class _Day(click.DateTime):
    name = "date"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        return value if isinstance(value, date) else super().convert(value, param, ctx).date()


class _Amount(click.ParamType[float, str]):
    name = "amount"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> float:
        if not re.fullmatch(r"(\d+|\d{1,3}([,_]\d{3})+)(\.\d+)?([eE]\+?\d\d?)?", str(value)):
            self.fail(f"{value!r} is not an amount, such as 250000000, 250,000,000 or 2.5e8.", param, ctx)
        if not (amount := float(str(value).replace(",", ""))):
            self.fail("It must be above 0.", param, ctx)
        return amount


DAY, AMOUNT = _Day(["%Y-%m-%d"]), _Amount()


def _together(*options: Decorator) -> Decorator:
    def decorate(command: Callable[..., Any]) -> Callable[..., Any]:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def _to_environment(context: click.Context, option: click.Parameter, value: object) -> None:
    """Both this process's connections and dbt's take these settings from the environment."""
    if value is not None:
        os.environ[str(option.envvar)] = str(value)


out = click.option("--out", type=FOLDER, default="output", show_default=True, help="The output folder.")

release = click.option("--release", "number", type=click.IntRange(1), metavar="N", help="An earlier release.")

rules = click.option(
    "--rules",
    "rules_dirs",
    metavar="DIR",
    multiple=True,
    type=EXISTING_FOLDER,
    help="A folder with index_definitions and other rule tables. Repeat it for several.",
)

reading = _together(
    click.option("--date-order", type=click.Choice(["dmy", "mdy", "ymd"]), help="How to read 03/04/20."),
    click.option(
        "--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark, where 1,234 leaves it open."
    ),
    click.option("--encoding", help="For files that are not Unicode.  [default: cp1252]"),
    click.option("--timezone", help="Whose days timestamps in UTC mean, such as Europe/Paris."),
)

loading = _together(
    click.option("--skip-missing", is_flag=True, help="Leave out rows whose required number is missing."),
    click.option("--as-of", type=DAY, help="Ignore prices, and all else that became known, after this day."),
)

variables = click.option(
    "--vars", "variables_text", metavar="YAML", help="dbt variables, such as '{level_currencies: [EUR]}'."
)

publishing = _together(
    click.option("--strict", is_flag=True, help="Fail, and publish nothing, if there is a data quality warning."),
    click.option("--fail-on-restatement", is_flag=True, help="The same, if a review, shares or a level would change."),
    click.option("--keep", type=click.IntRange(1), default=5, show_default=True, help="How many releases to keep."),
)

use_dbt = click.option(
    "--use-dbt", is_flag=True, envvar="INDEXBOOK_USE_DBT", help="Have dbt itself run the SQL, and not the cached plan."
)


def _settings(context: click.Context, option: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    if odd := next((pair for pair in pairs if not re.match("[^=]+=", pair)), None):
        raise click.BadParameter(f"{odd!r} is not NAME=VALUE, such as spark.executor.memory=4g.")
    return dict(pair.split("=", 1) for pair in pairs)


sharding = _together(
    click.option("--spark", metavar="MASTER", help="Build on Spark: local[2], spark://HOST:PORT or any other master."),
    click.option(
        "--spark-conf", "--conf", metavar="NAME=VALUE", multiple=True, callback=_settings, help="A setting for Spark."
    ),
    click.option("--shards", type=click.IntRange(0), metavar="N", help="Build in so many shards, or with 0 in none."),
    click.option("--shared-dir", metavar="DIR", help="A folder that all workers see.  [default: in the output folder]"),
)

resources = _together(
    click.option(
        "--memory-limit",
        envvar="INDEXBOOK_MEMORY_LIMIT",
        metavar="SIZE",
        callback=_to_environment,
        expose_value=False,
        help="DuckDB's memory limit, such as 8GiB.",
    ),
    click.option(
        "--threads",
        envvar="INDEXBOOK_THREADS",
        type=click.IntRange(1),
        callback=_to_environment,
        expose_value=False,
        help="DuckDB's threads.  [default: every core]",
    ),
)
