"""Plans, kept in the user's cache folder. One that is damaged or cannot be saved only costs time."""

import hashlib
import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path
from tempfile import NamedTemporaryFile, TemporaryFile
from typing import Any

from platformdirs import user_cache_path

from indexbook.building.plan import Node, Plan
from indexbook.common.errors import IndexbookError, Refusal
from indexbook.project import PROJECT_DIR, default_variables

PACKAGE = Path(__file__).resolve().parents[1]
# The project, and the code that makes a plan of it or runs its Python models.
SOURCES = [PROJECT_DIR / name for name in ("dbt_project.yml", "macros", "models", "profiles", "seeds", "tests/rules")]
SOURCES += [PACKAGE / name for name in ("building", "limits", "min_vol", "reading", "loading")]
KEPT_PLANS = 40


def cache_folder() -> Path:
    return Path(os.environ.get("INDEXBOOK_CACHE_DIR") or user_cache_path("indexbook", appauthor=False))


def plan_key(variables: dict[str, Any]) -> str:
    digest = hashlib.sha256(json.dumps([variables, _versions()], sort_keys=True, default=str).encode())
    for source in SOURCES:
        for name, path in _files(source, source.name):
            content = path.read_bytes()
            digest.update(f"{name} {len(content)} ".encode() + content)
    return digest.hexdigest()


@cache
def _versions() -> list[str]:
    return [version(name) for name in ("dbt-core", "dbt-duckdb", "duckdb", "indexbook")]


def _files(path: Path, name: str) -> Iterator[tuple[str, Path]]:
    """Each with a name that is the same on any machine."""
    if path.is_file():
        yield name, path
    elif path.is_dir():
        for own in sorted(child.name for child in path.iterdir()):
            if not own.startswith((".", "__pycache__")):
                yield from _files(path / own, f"{name}/{own}")


@contextmanager
def planned(given: dict[str, Any]) -> Iterator[Callable[[], Plan]]:
    """Gives a function that waits for the plan. With none in the cache, dbt compiles it meanwhile."""
    variables = json.loads(json.dumps(default_variables() | given, default=str))
    key = plan_key(variables)
    file = cache_folder() / f"{key}.plan"
    with ExitStack() as stack:
        saved = _read(file)
        compiled = None if saved else stack.enter_context(_compiling(variables))

        @cache
        def plan() -> Plan:
            text = saved or (compiled() if compiled else "")
            answer = json.loads(text)
            if "error" in answer:
                raise Refusal(answer["error"])
            if not saved and key == plan_key(variables):
                _save(file, text)
            return Plan(key, variables, {name: Node(**node) for name, node in (answer["nodes"] or {}).items()})

        yield plan


@contextmanager
def _compiling(variables: dict[str, Any]) -> Iterator[Callable[[], str]]:
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "PYTHONUTF8": "1"}
    command = [sys.executable, "-P", "-m", "indexbook.building.compiling"]
    with TemporaryFile() as given, TemporaryFile() as printed, TemporaryFile() as errors:
        given.write(json.dumps(variables).encode())
        given.seek(0)
        process = subprocess.Popen(command, stdin=given, stdout=printed, stderr=errors, env=environment)

        def result() -> str:
            if process.wait():
                errors.seek(0)
                raise IndexbookError("dbt could not compile the project:", errors.read().decode().splitlines()[-1:])
            printed.seek(0)
            return printed.read().decode().splitlines()[-1]

        try:
            yield result
        finally:
            process.kill()
            process.wait()


def _sealed(file: Path, text: str) -> str:
    return f"{hashlib.sha256((file.name + text).encode()).hexdigest()}\n{text}"


def _read(file: Path) -> str | None:
    try:
        stored = file.read_text(encoding="utf-8")
    except (OSError, UnicodeError):
        return None
    text = stored.partition("\n")[2]
    with suppress(OSError):
        file.touch()
    return text if stored == _sealed(file, text) else None


def _save(file: Path, text: str) -> None:
    """Two runs may save the same plan at once. Each writes a file of its own, and renames it."""
    with suppress(OSError):
        file.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        with NamedTemporaryFile("w", encoding="utf-8", dir=file.parent, suffix=".plan", delete=False) as draft:
            draft.write(_sealed(file, text))
        Path(draft.name).replace(file)
        for old in sorted(file.parent.glob("*.plan"), key=lambda path: path.stat().st_mtime)[:-KEPT_PLANS]:
            old.unlink()
