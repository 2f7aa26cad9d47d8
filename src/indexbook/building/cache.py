"""Plans, kept in the user's cache folder. One that is damaged or cannot be saved only costs time."""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from tempfile import NamedTemporaryFile, TemporaryDirectory
from typing import Any

from platformdirs import user_cache_path

from indexbook.building import late_variables
from indexbook.building.plan import Node, Plan
from indexbook.common.errors import IndexbookError, Refusal
from indexbook.common.reuse import key_of
from indexbook.common.terminal import say
from indexbook.project import default_variables
from indexbook.project.digests import engine_digest, project_digests

KEPT_FILES = 40


@contextmanager
def planned(given: dict[str, Any]) -> Iterator[Callable[[], Plan | None]]:
    """Gives a function that waits for the plan. With none in the cache, dbt compiles it meanwhile."""
    defaults, project = default_variables(), project_digests()
    changed = {name: own for name, own in given.items() if name not in defaults or repr(own) != repr(defaults[name])}
    late = (
        changed.pop(late_variables.NAME) if late_variables.NAME in changed and late_variables.is_late(project) else None
    )
    name = f"{key_of(changed, engine_digest(), project)}.plan"
    with ExitStack() as stack:
        saved = _read(name)
        compiled = None if saved else stack.enter_context(_compiling(changed, parse_name(changed, project)))

        @cache
        def plan() -> Plan | None:
            answer = json.loads(text := compiled() if compiled else saved or b"")
            if "error" in answer:
                raise Refusal(answer["error"])
            if not saved and project == project_digests():
                _save(name, text)
            if "reason" in answer:
                say(f"dbt itself builds this project, on this machine, because {answer['reason']}.", stderr=True)
                return None
            nodes = {key: Node(**node) for key, node in answer["nodes"].items()}
            return Plan(defaults | given, late_variables.bound(nodes, late) if late else nodes)

        yield plan


def parse_name(variables: dict[str, Any], project: dict[str, str]) -> str:
    """dbt's record of its last parse is used only where nothing has changed since but the SQL of models and checks."""
    outline = {file: "" if file.endswith(".sql") and file[:6] != "macros" else own for file, own in project.items()}
    return f"{key_of(variables, engine_digest(), outline)}.parse"


@contextmanager
def _compiling(variables: dict[str, Any], parse: str) -> Iterator[Callable[[], bytes]]:
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "PYTHONUTF8": "1"}
    with TemporaryDirectory() as scratch, ExitStack() as stack:
        (parsed := Path(scratch, ".work", "target", "partial_parse.msgpack")).parent.mkdir(parents=True)
        if earlier := _read(parse):
            parsed.write_bytes(earlier)
        Path(scratch, "variables").write_text(json.dumps(variables, default=str), encoding="utf-8")
        log = stack.enter_context(Path(scratch, "log").open("w+b"))
        command = [sys.executable, "-P", "-m", "indexbook.building.compiling", scratch]
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, env=environment)
        stack.callback(process.wait)
        stack.callback(process.kill)

        def result() -> bytes:
            if process.wait():
                log.seek(0)
                raise IndexbookError("dbt could not compile the project:", log.read().decode().splitlines()[-1:])
            if not earlier and parsed.exists():
                _save(parse, parsed.read_bytes())
            return Path(scratch, "answer").read_bytes()

        yield result


def _folder() -> Path:
    return Path(os.environ.get("INDEXBOOK_CACHE_DIR") or user_cache_path("indexbook", appauthor=False))


def _read(name: str) -> bytes | None:
    with suppress(OSError):
        seal, _, content = (_folder() / name).read_bytes().partition(b"\n")
        with suppress(OSError):
            (_folder() / name).touch()
        return content if seal.decode("latin-1") == sha256(name.encode() + content).hexdigest() else None
    return None


def _save(name: str, content: bytes) -> None:
    """Two runs may save the same file at once. Each writes one of its own, and renames it."""
    with suppress(OSError):
        _folder().mkdir(parents=True, exist_ok=True, mode=0o700)
        with NamedTemporaryFile(dir=_folder(), suffix=Path(name).suffix, delete=False) as draft:
            draft.write(sha256(name.encode() + content).hexdigest().encode() + b"\n" + content)
        Path(draft.name).replace(_folder() / name)
        for old in sorted(_folder().glob(f"*{Path(name).suffix}"), key=lambda path: path.stat().st_mtime)[:-KEPT_FILES]:
            old.unlink()
