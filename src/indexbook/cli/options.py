"""Options that several commands share."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]
FOLDER = click.Path(file_okay=False, path_type=Path)
EXISTING_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)
DAY = click.DateTime(["%Y-%m-%d"])


def _together(*options: Decorator) -> Decorator:
    def decorate(command: Callable[..., Any]) -> Callable[..., Any]:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def _known_encoding(context: click.Context, option: click.Parameter, name: str | None) -> str | None:
    try:
        "a".encode(name or "utf-8")
    except (LookupError, UnicodeError):
        raise click.BadParameter(f"{name!r} is not a known encoding. Try cp1250, cp1251 or cp932.") from None
    return name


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
    help="A folder with index_definitions and other rule tables.",
)

reading = _together(
    click.option("--date-order", type=click.Choice(["dmy", "mdy", "ymd"]), help="How to read 03/04/20."),
    click.option(
        "--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark, where 1,234 leaves it open."
    ),
    click.option("--encoding", callback=_known_encoding, help="For files that are not Unicode.  [default: cp1252]"),
)

skip_missing = click.option("--skip-missing", is_flag=True, help="Leave out rows whose required number is missing.")

publishing = _together(
    click.option("--strict", is_flag=True, help="Fail, and publish nothing, if there is a data quality warning."),
    click.option("--keep", type=click.IntRange(1), default=5, show_default=True, help="How many releases to keep."),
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
