"""Running dbt in this process, and turning its results into refusals and failed checks."""

import gc
import json
import logging
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from typing import Any

from indexbook.errors import ChecksFailed, IndexbookError, Refusal
from indexbook.output_folder import OutputFolder
from indexbook.project import PROJECT_DIR

# macros/refusals.sql puts this before each cause.
REFUSAL_MARKER = "Input refused:"

# Called as each node ends, with its name and the number of nodes in the run.
OnNode = Callable[[str, int], None]


class Dbt:
    """dbt on one warehouse with one set of variables. Get one from `started`."""

    def __init__(self, out: OutputFolder, variables: dict[str, Any]) -> None:
        self._out = out
        work = out.work.absolute()
        self._settings = [
            *("--vars", json.dumps(variables, default=str)),
            *("--project-dir", str(PROJECT_DIR), "--profiles-dir", str(PROJECT_DIR / "profiles")),
            *("--target-path", str(work / "target"), "--log-path", str(work / "logs")),
            *("--log-level", "none", "--log-level-file", "info", "--no-use-colors-file"),
            *("--no-send-anonymous-usage-stats", "--no-write-json"),
        ]
        # Importing dbt and parsing the project need no data, so they go on while the data is being loaded.
        self._parsing = ThreadPoolExecutor(1).submit(self._invoke, ["parse"])

    def build(self, on_node: OnNode = lambda name, total: None, only: Sequence[str] = ()) -> None:
        """Seeds, models and rule checks. Unit tests check the project and not the data, so they are left out.

        `only` names marts, which are then built with what they need and the rule checks that need no more.
        """
        selection = ["--indirect-selection", "cautious", "--select", *(f"+{mart}" for mart in only)] if only else []
        self._run(["build", *selection], on_node)

    def check_rules(self, on_node: OnNode) -> None:
        self._run(["test"], on_node)

    def wait(self) -> None:
        wait([self._parsing])

    def _run(self, command: list[str], on_node: OnNode) -> None:
        # Importing dbt from two threads at once can fail, so the parse has to end first.
        manifest = self._parsing.result()
        from dbt.adapters.duckdb.connections import DuckDBConnectionManager

        def on_event(event: Any) -> None:
            if event.info.name in ("LogModelResult", "LogSeedResult", "LogTestResult"):
                total = event.data.num_models if event.info.name == "LogTestResult" else event.data.total
                on_node(event.data.node_info.node_name, total)

        try:
            self._invoke([*command, "--exclude-resource-type", "unit_test"], manifest, [on_event])
        finally:
            # dbt-duckdb would hold the file until the process ends.
            DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]

    def _invoke(self, arguments: list[str], manifest: Any = None, callbacks: Any = None) -> Any:
        from dbt.cli.main import dbtRunner

        outcome = dbtRunner(manifest, callbacks).invoke([*arguments, *self._settings])
        if isinstance(outcome.exception, KeyboardInterrupt):
            raise outcome.exception
        if not outcome.success:
            raise _failure(outcome, self._out)
        return outcome.result


@contextmanager
def started(out: OutputFolder, variables: dict[str, Any]) -> Iterator[Dbt]:
    environment, thresholds, interval = os.environ.copy(), gc.get_threshold(), sys.getswitchinterval()
    os.environ["INDEXBOOK_WAREHOUSE"] = str(out.warehouse.absolute())
    # Settings meant for the user's own dbt projects must not select or redirect anything here.
    for name in [name for name in os.environ if name.startswith("DBT_")]:
        del os.environ[name]
    # dbt makes millions of small objects. At Python's default rate, it would look for cycles among them constantly.
    gc.set_threshold(200_000, 20, 100)
    # A thread that DuckDB has just answered should not wait long for one that is rendering Jinja.
    sys.setswitchinterval(0.0005)
    # On a full disk, dbt's log would print a traceback for each line that it cannot write.
    logging.raiseExceptions = False
    dbt = Dbt(out, variables)
    try:
        yield dbt
    finally:
        dbt.wait()
        os.environ.clear()
        os.environ.update(environment)
        gc.set_threshold(*thresholds)
        sys.setswitchinterval(interval)


def _failure(outcome: Any, out: OutputFolder) -> IndexbookError:
    results = getattr(outcome.result, "results", [])
    errors = [str(result.message) for result in results if result.status == "error"]
    if outcome.exception:
        errors.append(str(outcome.exception))
    causes = [
        line.strip()
        for error in errors
        if REFUSAL_MARKER in error
        for line in error.split(REFUSAL_MARKER, 1)[1].splitlines()
        if line.strip() and not line.strip().startswith(">")
    ]
    if causes:
        return Refusal("The input is refused, and nothing was published:", dict.fromkeys(causes))
    if failed := [result for result in results if result.status == "fail"]:
        compiled = out.work / "target" / "compiled" / "indexbook"
        details = [
            f"{result.node.name}: {result.failures:,} rows, listed by {compiled / result.node.original_file_path}"
            for result in failed
        ]
        return ChecksFailed("A rule check failed, and nothing was published:", details)
    details = [line for error in errors for line in error.splitlines()[:8]]
    return IndexbookError(f"dbt stopped, and nothing was published. Its log is in {out.work / 'logs'}.", details)
