"""The steps of a run, each with its progress shown. The caller holds the output folder's lock."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from indexbook import building
from indexbook.common.output_folder import OutputFolder
from indexbook.common.reuse import Kept
from indexbook.common.terminal import step
from indexbook.loading import Loaded, load
from indexbook.loading.upgrading import add_missing_inputs
from indexbook.publishing.ledger import earlier_versions_variables, finished_build
from indexbook.publishing.publish import publish
from indexbook.publishing.summary import print_summary
from indexbook.reading.session import ReadOptions
from indexbook.sharding.choices import Sharding
from indexbook.sharding.driver import built_in_shards, is_catalogue


def load_step(folders: Sequence[Path], out: OutputFolder, options: ReadOptions, kept: Kept | None = None) -> Loaded:
    with step("Loading") as progress:
        return load(folders, out, options, progress, kept=kept)


@contextmanager
def loaded_and_built(
    folders: Sequence[Path],
    out: OutputFolder,
    options: ReadOptions,
    variables: dict[str, Any],
    kept: Kept,
    sharding: Sharding,
    *,
    use_dbt: bool,
) -> Iterator[Sequence[Path]]:
    """Gives the files of the release that shards have made already. Publish within the block."""
    with ExitStack() as stack:
        with building.started(out, variables, use_dbt=use_dbt, kept=kept) as builder:
            load_step(folders, out, options, kept)
            is_wanted = is_catalogue(out) if sharding.is_wanted is None else sharding.is_wanted
            ready: Sequence[Path] = ()
            if is_wanted and (plan := builder.plan()):
                ready = stack.enter_context(built_in_shards(out, plan, kept, sharding))
            else:
                with step("Building and checking") as progress:
                    builder.build(progress)
        yield ready


def check_step(out: OutputFolder, *, use_dbt: bool) -> None:
    if (variables := earlier_versions_variables(out)) is not None:
        with (
            building.started(out, variables, use_dbt=use_dbt) as dbt,
            step("Rebuilding an earlier version's warehouse") as progress,
        ):
            add_missing_inputs(out)
            dbt.build(progress)
        return
    with building.started(out, finished_build(out).variables, use_dbt=use_dbt) as dbt, step("Checking") as progress:
        dbt.check_rules(progress)


def publish_step(
    out: OutputFolder, *, keep: int, strict: bool, fail_on_restatement: bool, ready: Sequence[Path] = ()
) -> None:
    with step("Publishing"):
        publish(
            out, finished_build(out), keep=keep, strict=strict, fail_on_restatement=fail_on_restatement, ready=ready
        )
    print_summary(out)
