"""`make cluster` and `make cluster-stop`: a standalone Spark master and two workers, on 127.0.0.1 alone."""

import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pyspark

HOME = Path(".cluster").absolute()
RECORD = HOME / "processes.json"
HOST = "127.0.0.1"
MASTER = f"spark://{HOST}:7077"
WORKERS = ("worker_1", "worker_2")
CORES = max(1, (os.cpu_count() or 2) // len(WORKERS))
MEMORY = "4g"
# What a run passes, to have the whole of each worker.
SETTINGS = ("--conf", f"spark.executor.memory={MEMORY}", "--conf", f"spark.executor.cores={CORES}")


def running() -> dict[str, psutil.Process]:
    """A process id can be used again, so the time at which it started must match too."""
    found = {}
    for name, (pid, started) in (json.loads(RECORD.read_text()) if RECORD.exists() else {}).items():
        with suppress(psutil.Error):
            process = psutil.Process(pid)
            if abs(process.create_time() - started) < 2 and process.status() != psutil.STATUS_ZOMBIE:
                found[name] = process
    return found


def _launch(name: str, kind: str, *arguments: object, ready: str) -> None:
    spark_home, log = Path(pyspark.__file__).parent, HOME / f"{name}.log"
    environment = os.environ | {
        "SPARK_HOME": str(spark_home),
        "SPARK_LOCAL_IP": HOST,
        "SPARK_LOCAL_DIRS": str(HOME),
        "SPARK_MASTER_OPTS": "-Dspark.master.rest.enabled=false",
    }
    command = [spark_home / "bin" / "spark-class", f"org.apache.spark.deploy.{kind}", "--host", HOST, *arguments]
    with log.open("w") as file:
        started = subprocess.Popen(
            [str(part) for part in command],
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=file,
            stderr=file,
            start_new_session=True,
        )
    processes = running() | {name: psutil.Process(started.pid)}
    RECORD.write_text(json.dumps({name: [own.pid, own.create_time()] for name, own in processes.items()}))
    deadline = time.monotonic() + 90
    while ready not in (text := log.read_text()):
        if started.poll() is not None or time.monotonic() > deadline or "could not bind on port 7077" in text:
            stop()
            sys.exit(f"The {name} did not start:\n{text[-1500:]}")
        time.sleep(0.2)


def start() -> None:
    if running():
        sys.exit("The cluster is running already. `make cluster-stop` ends it.")
    if not (shutil.which("java") or os.environ.get("JAVA_HOME")):
        sys.exit("Spark needs Java 17 or later.")
    HOME.mkdir(exist_ok=True)
    _launch("master", "master.Master", "--port", 7077, ready="elected leader")
    for name in WORKERS:
        sizes = ("--cores", CORES, "--memory", MEMORY, "--work-dir", HOME / name)
        _launch(name, "worker.Worker", *sizes, MASTER, ready="Successfully registered")


def kill(process: psutil.Process) -> None:
    """With its executors and their tasks, as when a machine is lost."""
    family = [process]
    with suppress(psutil.Error):
        family += process.children(recursive=True)
    for member in family:
        with suppress(psutil.Error):
            member.kill()
    psutil.wait_procs(family, timeout=3)


def stop() -> None:
    for process in reversed(running().values()):
        kill(process)
    shutil.rmtree(HOME, ignore_errors=True)


if __name__ == "__main__":
    if sys.argv[1:] == ["stop"]:
        stop()
    else:
        start()
        print(f"Ready. Try: .venv/bin/indexbook run demo_data --spark {MASTER} {' '.join(SETTINGS)}")
