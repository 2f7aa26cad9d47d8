"""Running dbt itself, in this process."""

import gc
import json
import logging
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from indexbook.common.errors import build_failure
from indexbook.common.output_folder import OutputFolder
from indexbook.common.terminal import OnNode, counted, ignore_progress, say
from indexbook.project import PROJECT_DIR


def compiled_file(node: Any) -> Path:
    """Where dbt writes a node's SQL, below its folder of compiled files. A test from a YAML file is filed under it."""
    return Path(node.original_file_path, node.path if node.original_file_path.endswith((".yml", ".yaml")) else "")


@contextmanager
def dbt_session(
    out: OutputFolder, variables: dict[str, Any], warehouse: Path | None = None
) -> Iterator[Callable[..., Any]]:
    """Gives a function that runs a dbt command on the warehouse, and raises its failure in our words."""
    environment, thresholds, raises_in_logging = os.environ.copy(), gc.get_threshold(), logging.raiseExceptions
    # dbt makes millions of small objects. At Python's default rate, it would look for cycles among them constantly.
    gc.set_threshold(200_000, 20, 100)
    # On a full disk, dbt's log would print a traceback for each line that it cannot write.
    logging.raiseExceptions = False
    try:
        from dbt.cli.main import cli

        # Options meant for the user's own dbt projects must not select or redirect anything here.
        options = str([option.envvar for command in (cli, *cli.commands.values()) for option in command.params])
        for name in [name for name in os.environ if name.startswith("DBT_ENGINE_") or repr(name) in options]:
            del os.environ[name]
        os.environ["INDEXBOOK_WAREHOUSE"] = str(warehouse or out.warehouse.absolute())
        yield partial(_invoke, out, variables)
    finally:
        os.environ.clear()
        os.environ.update(environment)
        gc.set_threshold(*thresholds)
        logging.raiseExceptions = raises_in_logging


def _invoke(
    out: OutputFolder,
    variables: dict[str, Any],
    arguments: list[str],
    manifest: Any = None,
    on_node: OnNode = ignore_progress,
) -> Any:
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    def on_event(event: Any) -> None:
        if event.info.name in ("LogModelResult", "LogSeedResult", "LogTestResult"):
            total = event.data.num_models if event.info.name == "LogTestResult" else event.data.total
            on_node(event.data.node_info.node_name, total)

    work = out.work.absolute()
    settings = [
        *("--vars", json.dumps(variables, default=str)),
        *("--project-dir", str(PROJECT_DIR), "--profiles-dir", str(PROJECT_DIR / "profiles")),
        *("--target-path", str(work / "target"), "--log-path", str(work / "logs")),
        *("--log-level", "none", "--log-level-file", "info", "--no-use-colors-file"),
        *("--no-send-anonymous-usage-stats", "--no-write-json"),
    ]
    try:
        outcome = dbtRunner(manifest, [on_event]).invoke([*arguments, *settings])
    finally:
        # dbt-duckdb would hold the file until the process ends.
        DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
    if isinstance(outcome.exception, KeyboardInterrupt):
        raise outcome.exception
    results = getattr(outcome.result, "results", [])
    for result in (result for result in results if result.status == "warn"):
        say(f"Warning: the check {result.node.name} found {counted(result.failures, 'row')}.", "yellow", stderr=True)
    if outcome.success:
        return outcome.result
    errors = [str(result.message) for result in results if result.status == "error"]
    errors += [str(outcome.exception)] if outcome.exception else []
    failed = {out.compiled / compiled_file(r.node): r.failures for r in results if r.status == "fail"}
    raise build_failure(errors, failed, f"dbt stopped, and nothing was published. Its log is in {work / 'logs'}.")
