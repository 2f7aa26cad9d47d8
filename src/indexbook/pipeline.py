"""The steps of a run, each with its progress shown. The caller holds the output folder's lock."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from indexbook import building
from indexbook.loading import Loaded, load
from indexbook.output_folder import OutputFolder
from indexbook.publishing.ledger import earlier_versions_variables, finished_build
from indexbook.publishing.publish import publish
from indexbook.reading.session import ReadOptions
from indexbook.results.summary import print_summary
from indexbook.reuse import Kept
from indexbook.terminal import step


def load_step(folders: Sequence[Path], out: OutputFolder, options: ReadOptions, kept: Kept | None = None) -> Loaded:
    with step("Loading") as progress:
        return load(folders, out, options, progress, kept=kept)


def load_and_build_steps(
    folders: Sequence[Path],
    out: OutputFolder,
    options: ReadOptions,
    variables: dict[str, Any],
    kept: Kept,
    *,
    use_dbt: bool,
) -> None:
    with building.started(out, variables, use_dbt=use_dbt, kept=kept) as dbt:
        load_step(folders, out, options, kept)
        with step("Building and checking") as progress:
            dbt.build(progress)


def check_step(out: OutputFolder, *, use_dbt: bool) -> None:
    if (variables := earlier_versions_variables(out)) is not None:
        with (
            building.started(out, variables, use_dbt=True) as dbt,
            step("Rebuilding an earlier version's warehouse") as progress,
        ):
            dbt.build(progress)
        return
    with building.started(out, finished_build(out).variables, use_dbt=use_dbt) as dbt, step("Checking") as progress:
        dbt.check_rules(progress)


def publish_step(out: OutputFolder, *, keep: int, strict: bool, fail_on_restatement: bool) -> None:
    with step("Publishing"):
        publish(out, finished_build(out), keep=keep, strict=strict, fail_on_restatement=fail_on_restatement)
    print_summary(out)
