"""Spark as the workers. It schedules the tasks, and retries those that it loses."""

import os
import re
import shutil
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryFile
from time import monotonic
from typing import Any, TypeVar
from uuid import uuid4

from indexbook.common.errors import IndexbookError, Refusal, first_line
from indexbook.project.digests import installation_digest
from indexbook.sharding.spark_task import Allowance, run_task
from indexbook.sharding.workers import OnDone, Resources, machine_limits

T = TypeVar("T")
PATIENCE = "spark.indexbook.executorTimeout"
MEMORY_SETTINGS = ("memory", "memoryOverhead", "pyspark.memory")
DEFAULTS = {"spark.app.name": "indexbook", "spark.ui.showConsoleProgress": "false"}
NO_ANSWER = "the master did not answer, or turned the application away. For its log, set spark.log.level=WARN"


@contextmanager
def session_on(master: str, settings: Mapping[str, str]) -> Iterator[Any]:
    """A session that leaves the process as it was. A Spark that the caller has started is never stopped."""
    _require_spark()
    from pyspark import SparkContext
    from pyspark.sql import SparkSession

    if running := SparkContext._active_spark_context:
        if settings or running.master != master:
            raise Refusal(f"Spark already runs in this process, on {running.master}. Pass its session as `spark`.")
        yield SparkSession(running)
        return
    environment, on_interrupt = os.environ.copy(), signal.getsignal(signal.SIGINT)
    builder = SparkSession.Builder().config(map={**DEFAULTS, **settings})
    if "spark.pyspark.python" in settings:
        os.environ["PYSPARK_PYTHON"] = settings["spark.pyspark.python"]
    os.environ.setdefault("PYSPARK_PYTHON", sys.executable)
    if re.match(r"local\b|spark://(localhost|127\.0\.0\.1):", master):
        os.environ.setdefault("SPARK_LOCAL_IP", "127.0.0.1")
    try:
        session = _start(builder.master(master), master, quietly="spark.log.level" not in settings)
        try:
            yield session
        finally:
            with suppress(Exception):
                session.stop()
    finally:
        os.environ.clear()
        os.environ.update(environment)
        if threading.current_thread() is threading.main_thread() and on_interrupt is not None:
            signal.signal(signal.SIGINT, on_interrupt)


def _start(builder: Any, master: str, quietly: bool) -> Any:
    """Java inherits standard error, where its log would bury our messages under stack traces."""
    with TemporaryFile() as log:
        stderr = os.dup(2)
        if quietly:
            settings = f"-Dlog4j.configurationFile={Path(__file__).with_name('log4j2.properties').as_uri()}"
            os.environ["SPARK_SUBMIT_OPTS"] = f"{settings} {os.environ.get('SPARK_SUBMIT_OPTS', '')}"
            os.dup2(log.fileno(), 2)
        try:
            session = builder.getOrCreate()
            if not session.sparkContext._jsc.sc().isStopped():
                return session
            session.stop()
            cause = NO_ANSWER
        except Exception as error:
            log.seek(0)
            logged = re.search(r"(?:Exception|Error): (.+)", log.read().decode(errors="replace"))
            cause = logged[1] if logged and "JAVA_GATEWAY_EXITED" in str(error) else _cause(error)
            cause = NO_ANSWER if re.search("stopped SparkContext|MetricsSystem", cause) else cause
        finally:
            os.dup2(stderr, 2)
            os.close(stderr)
    raise Refusal(f"Spark could not start on {master}: {cause.rstrip('.')}.")


def _require_spark() -> None:
    missing = [] if find_spec("pyspark") else ['pyspark: pip install "indexbook[spark]"']
    home = os.environ.get("JAVA_HOME")
    if not shutil.which("java", path=str(Path(home, "bin")) if home else None):
        missing.append("Java 17 or later, such as the package openjdk-17-jre-headless, in JAVA_HOME or on the PATH")
    if missing:
        raise Refusal("To run on Spark, install:", missing)


def _cause(error: Exception) -> str:
    """The last line of a task's Python traceback, or else the first of Java's."""
    text = str(error.java_exception.toString()) if hasattr(error, "java_exception") else str(error)
    _, is_python, traceback = text.partition("Traceback (most recent call last):")
    unindented = (line for line in traceback.splitlines() if line.strip() and not line[0].isspace())
    return next(unindented, "") if is_python else first_line(Exception(text))


@dataclass(frozen=True)
class SparkWorkers:
    context: Any
    root: Path

    @classmethod
    def of(cls, session: Any, root: Path) -> "SparkWorkers":
        try:
            return cls(session if hasattr(session, "parallelize") else session.sparkContext, root)
        except Exception:
            raise Refusal("spark must be a master's address or a classic SparkSession, not Spark Connect.") from None

    def slots(self) -> int:
        return max(1, int(self.context.defaultParallelism / self._allowance().task_cpus))

    def task_bytes(self) -> int:
        return self._allowance().share().memory_bytes

    def run(self, tasks: Sequence[Callable[[Resources], T]], on_done: OnDone) -> list[T]:
        group = f"indexbook-{uuid4().hex}"
        with ThreadPoolExecutor(1) as pool, self._same_python():
            job = pool.submit(self._collect, tasks, group)
            try:
                self._watch(job, group, len(tasks), on_done)
            finally:
                # The job may not have been submitted yet, so once is not enough.
                while not job.done():
                    with suppress(Exception):
                        self.context.cancelJobGroup(group)
                    wait([job], 0.5)
        try:
            results: list[T | IndexbookError] = job.result()
        except Exception as error:
            cause = _cause(error)
            hint = " Install indexbook on the workers, and name that Python in PYSPARK_PYTHON." * ("No module" in cause)
            raise Refusal(f"Spark gave up, and nothing was published: {cause.rstrip('.')}.{hint}") from None
        for refusal in (result for result in results if isinstance(result, IndexbookError)):
            raise refusal
        return [result for result in results if not isinstance(result, IndexbookError)]

    def _setting(self, name: str) -> str | None:
        return self.context.getConf().get(name)  # type: ignore[no-any-return]

    def _is_local(self) -> bool:
        return bool(self.context.master.partition("[")[0] == "local")

    @contextmanager
    def _same_python(self) -> Iterator[None]:
        """Left to itself, a local session runs tasks in whichever `python3` is on the PATH."""
        python = self.context.pythonExec
        self.context.pythonExec = sys.executable if self._is_local() else python
        try:
            yield
        finally:
            self.context.pythonExec = python

    def _allowance(self) -> Allowance:
        in_mebibytes = self.context._jvm.org.apache.spark.network.util.JavaUtils.byteStringAsMb
        heap, overhead, cap = (in_mebibytes(self._setting(f"spark.executor.{name}") or "0") for name in MEMORY_SETTINGS)
        cores = self.context.defaultParallelism if self._is_local() else self._setting("spark.executor.cores")
        # A fifth is left for Python and the solvers.
        memory = int(0.8 * 2**20 * (cap or max(heap or 1024, overhead)))
        if self._is_local() and not (heap or overhead or cap):
            memory = machine_limits()[1]
        return Allowance(memory, int(cores) if cores else None, float(self._setting("spark.task.cpus") or 1), cap > 0)

    def _collect(self, tasks: Sequence[Callable[[Resources], T]], group: str) -> list[Any]:
        self.context.setJobGroup(group, "indexbook", interruptOnCancel=True)
        work = partial(run_task, allowance=self._allowance(), root=self.root, project=installation_digest())
        return list(self.context.parallelize(tasks, len(tasks)).map(work).collect())

    def _watch(self, job: Any, group: str, total: int, on_done: OnDone) -> None:
        """Spark would wait for executors for ever."""
        tracker, patience = self.context.statusTracker(), float(self._setting(PATIENCE) or 120)
        done, last_alive = 0, monotonic()
        while not wait([job], 0.2).done:
            jobs = filter(None, map(tracker.getJobInfo, tracker.getJobIdsForGroup(group)))
            stages = [stage for info in jobs for at in info.stageIds if (stage := tracker.getStageInfo(at))]
            while done < min(total, sum(stage.numCompletedTasks for stage in stages)):
                done += 1
                on_done()
            # The driver is listed among the executors.
            if self._is_local() or len(self.context._jsc.statusTracker().getExecutorInfos()) > 1:
                last_alive = monotonic()
            elif monotonic() - last_alive > patience:
                raise Refusal(
                    f"Spark has had no executor for {patience:g} s, with {done} of {total} tasks done, and nothing was "
                    "published. Check that the workers are running and have the cores and memory that are asked for. "
                    f"To wait longer, set {PATIENCE}."
                )
        for _ in range(0 if job.exception() else total - done):
            on_done()
