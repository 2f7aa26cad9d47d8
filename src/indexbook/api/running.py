"""`indexbook.run`."""

import warnings
from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from datetime import date
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from indexbook.api.frames import as_folders
from indexbook.api.release import Release, as_day, open_release
from indexbook.common.errors import Refusal, as_refusals
from indexbook.common.output_folder import OutputFolder
from indexbook.common.reuse import kept_in
from indexbook.common.terminal import captured
from indexbook.project.variables import checked_variables, unknown_variable_warnings
from indexbook.reading.session import ReadOptions
from indexbook.sharding.choices import sharding_for

Data = str | PathLike[str] | Mapping[str, Any]


def run(
    data: Data | Sequence[Data],
    out: str | PathLike[str] = "output",
    vars: Mapping[str, Any] | None = None,
    *,
    indexes: str | Sequence[str] = (),
    since: date | str | None = None,
    strict: bool = False,
    fail_on_restatement: bool = False,
    keep: int = 5,
    as_of: date | str | None = None,
    date_order: Literal["dmy", "mdy", "ymd"] | None = None,
    decimal: Literal["point", "comma"] | None = None,
    encoding: str | None = None,
    timezone: str | None = None,
    skip_missing: bool = False,
    use_dbt: bool = False,
    verbose: bool = False,
    spark: Any = None,
    spark_conf: Mapping[str, str] | None = None,
    shards: int | None = None,
    shared_dir: str | PathLike[str] | None = None,
) -> Release:
    """Loads, builds, checks and publishes, as `indexbook run` does, and opens the release.

    `data` is a folder, a mapping of table names to pandas, Polars or Arrow tables, or a list of those, in which a
    later table replaces an earlier one. Raises Refusal for bad input, and ChecksFailed where the command exits with 1.

    With `indexes`, only those are built, with what they need. With `since`, each starts at its last official review on
    or before that day, and takes its earlier levels from the official ones.

    `spark` is a SparkSession or a master's address. With it, tables may also be Spark data frames or table names.
    """
    from indexbook.api import steps  # Reading a release does not need the loader, which is slow to import.

    narrowing = {"only_indexes": indexes, "since": since}
    variables = checked_variables({**(vars or {}), **{name: value for name, value in narrowing.items() if value}})
    folder = OutputFolder(Path(out))
    options = ReadOptions(date_order, decimal, encoding, timezone, skip_missing, as_day(as_of) if as_of else None)
    if keep < 1:
        raise Refusal("keep must be at least 1.")
    for message in unknown_variable_warnings(variables):
        warnings.warn(message, stacklevel=2)
    parts = [data] if isinstance(data, str | PathLike | Mapping) else data
    with (
        as_refusals(),
        nullcontext() if verbose else captured(),
        folder.locked(),
        kept_in(folder) as kept,
        sharding_for(folder, spark, spark_conf or {}, shards, shared_dir, use_dbt) as sharding,
        as_folders(parts, sharding.root, sharding.session) as folders,
        steps.loaded_and_built(folders, folder, options, variables, kept, sharding, use_dbt=use_dbt) as ready,
    ):
        steps.publish_step(folder, keep=keep, strict=strict, fail_on_restatement=fail_on_restatement, ready=ready)
        return open_release(out)
