"""A run's choices of where to build, from its arguments."""

import hashlib
import re
import shutil
import socket
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.sharding.workers import Cores, Workers


@dataclass(frozen=True)
class Sharding:
    workers: Workers
    # The folder that workers read and write. It is this run's own.
    root: Path
    count: int | None
    # None leaves it to the number of indexes.
    is_wanted: bool | None
    session: Any = None


@contextmanager
def sharding_for(
    out: OutputFolder,
    spark: Any,
    settings: Mapping[str, str],
    shards: int | None,
    shared_dir: str | PathLike[str] | None,
    use_dbt: bool,
) -> Iterator[Sharding]:
    """The caller holds the output folder's lock, so whatever is in its part of the shared folder is a dead run's."""
    is_wanted = True if spark is not None or shards else False if shards == 0 or use_dbt else None
    if is_wanted and (use_dbt or (shards is not None and shards < 1)):
        raise Refusal("A run in shards needs --shards of 1 or more, and cannot have --use-dbt.")
    if settings and not isinstance(spark, str):
        raise Refusal("Spark settings need a master, as in --spark local[2]. An existing session has its own.")
    if re.match(r"\w{2,}:/", str(shared_dir or "")):
        raise Refusal(f"{shared_dir} is not a folder. Shards need a file system that every machine has mounted.")
    owner = hashlib.sha256(repr((socket.gethostname(), out.root.resolve())).encode()).hexdigest()[:16]
    root = Path(shared_dir, f"indexbook-{owner}").absolute() if shared_dir else out.work.absolute() / "shards"
    shutil.rmtree(root, ignore_errors=True)
    root.mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:
        stack.callback(shutil.rmtree, root, ignore_errors=True)
        workers: Workers = Cores(root)
        session = None
        if spark is not None:
            from indexbook.sharding.spark import SparkWorkers, session_on

            session = stack.enter_context(session_on(spark, settings)) if isinstance(spark, str) else spark
            workers = SparkWorkers.of(session, root)
        yield Sharding(workers, root, shards, is_wanted, session)
