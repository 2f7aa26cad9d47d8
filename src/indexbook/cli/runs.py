"""Commands that write to an output folder."""

import warnings
from pathlib import Path
from typing import Any

import click

from indexbook.cli import options

data_dir = click.argument("folders", metavar="DATA_DIR...", nargs=-1, required=True, type=options.EXISTING_FOLDER)


@click.command()
@data_dir
@options.out
@click.option("--index", "indexes", metavar="ID", multiple=True, help="Build only this index, and what it needs.")
@click.option("--since", type=options.DAY, help="Start each index at its last official review on or before this day.")
@options.variables
@options.publishing
@options.use_dbt
@options.reading
@options.loading
@options.sharding
@options.resources
def run(folders: tuple[Path, ...], out: Path, variables_text: str | None, **choices: Any) -> None:
    """Load DATA_DIR, build and check every index, and publish a release.

    With several folders, a table in a later one replaces that of an earlier one.
    """
    from indexbook import api
    from indexbook.common.terminal import say
    from indexbook.project.variables import parse_variables, unknown_variable_warnings

    variables = parse_variables(variables_text)
    for warning in unknown_variable_warnings(variables):
        say(f"Warning: {warning}", "yellow", stderr=True)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "indexbook has no variable")
        api.run(folders, out, variables, verbose=True, **choices).close()


@click.command()
@data_dir
@options.out
@options.reading
@options.loading
@options.resources
def load(folders: tuple[Path, ...], out: Path, **reading: Any) -> None:
    """Check the files in DATA_DIR and load them into the warehouse."""
    from indexbook.api import steps
    from indexbook.common.output_folder import OutputFolder
    from indexbook.common.terminal import say, table
    from indexbook.reading.session import ReadOptions

    folder = OutputFolder(out)
    with folder.locked():
        loaded = steps.load_step(folders, folder, ReadOptions(**reading))
    table(["Table", ">Rows"], [(name, f"{rows:,}") for name, rows in loaded.rows.items()])
    for notice in loaded.notices:
        say(f"{notice.severity.capitalize()}: {notice.message}")
    say(f"Loaded into {folder.warehouse}.")


@click.command()
@options.out
@options.publishing
@options.use_dbt
@options.resources
def publish(out: Path, keep: int, strict: bool, fail_on_restatement: bool, use_dbt: bool) -> None:
    """Run the rule checks on what dbt built and, if they pass, publish a release."""
    from indexbook.api import steps
    from indexbook.common.output_folder import OutputFolder

    folder = OutputFolder(out)
    with folder.locked():
        steps.check_step(folder, use_dbt=use_dbt)
        steps.publish_step(folder, keep=keep, strict=strict, fail_on_restatement=fail_on_restatement)
