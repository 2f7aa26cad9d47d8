"""Running dbt itself, in this process."""

import gc
import json
import logging
import os
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from typing import Any

from indexbook.common.errors import build_failure
from indexbook.common.output_folder import OutputFolder
from indexbook.common.terminal import OnNode, ignore_progress
from indexbook.project import PROJECT_DIR

# Unit tests check the project and not the data.
WITHOUT_UNIT_TESTS = ("--exclude-resource-type", "unit_test")


class Dbt:
    """dbt on one warehouse with one set of variables. Get one from `dbt_session`."""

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

    def build(self, on_node: OnNode = ignore_progress, only: Sequence[str] = ()) -> None:
        selection = ["--indirect-selection", "cautious", "--select", *(f"+{name}" for name in only)] if only else []
        self._run(["build", *WITHOUT_UNIT_TESTS, *selection], on_node)

    def check_rules(self, on_node: OnNode = ignore_progress) -> None:
        self._run(["test", *WITHOUT_UNIT_TESTS], on_node)

    def compile(self) -> list[Any]:
        """Every enabled node, with its SQL."""
        self._run(["compile", "--threads", "1", "--exclude", "resource_type:unit_test"])
        return list(self._parsing.result().nodes.values())

    def render(self, template: str) -> str:
        return str(self._run(["compile", "--inline", template]).results[0].node.compiled_code)

    def wait(self) -> None:
        wait([self._parsing])

    def _run(self, arguments: list[str], on_node: OnNode = ignore_progress) -> Any:
        # Importing dbt from two threads at once can fail, so the parse has to end first.
        manifest = self._parsing.result()
        from dbt.adapters.duckdb.connections import DuckDBConnectionManager

        def on_event(event: Any) -> None:
            if event.info.name in ("LogModelResult", "LogSeedResult", "LogTestResult"):
                total = event.data.num_models if event.info.name == "LogTestResult" else event.data.total
                on_node(event.data.node_info.node_name, total)

        try:
            return self._invoke(arguments, manifest, [on_event])
        finally:
            # dbt-duckdb would hold the file until the process ends.
            DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]

    def _invoke(self, arguments: list[str], manifest: Any = None, callbacks: Any = None) -> Any:
        from dbt.cli.main import dbtRunner

        outcome = dbtRunner(manifest, callbacks).invoke([*arguments, *self._settings])
        if isinstance(outcome.exception, KeyboardInterrupt):
            raise outcome.exception
        if outcome.success:
            return outcome.result
        results = getattr(outcome.result, "results", [])
        errors = [str(result.message) for result in results if result.status == "error"]
        errors += [str(outcome.exception)] if outcome.exception else []
        failed = {self._out.compiled / r.node.original_file_path: r.failures for r in results if r.status == "fail"}
        raise build_failure(
            errors, failed, f"dbt stopped, and nothing was published. Its log is in {self._out.work / 'logs'}."
        )


@contextmanager
def dbt_session(out: OutputFolder, variables: dict[str, Any]) -> Iterator[Dbt]:
    environment, thresholds, interval = os.environ.copy(), gc.get_threshold(), sys.getswitchinterval()
    raises_in_logging = logging.raiseExceptions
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
        logging.raiseExceptions = raises_in_logging
