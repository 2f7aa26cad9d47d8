"""Digests of the project and of the code that runs it, for telling whether earlier work still holds."""

import os
from collections.abc import Iterable
from functools import cache
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

from indexbook.common.reuse import key_of
from indexbook.project import PACKAGE_DIR, PROJECT_DIR

# All that dbt reads, by its default paths and ours.
PROJECT_FILES = ("dbt_project.yml", "selectors.yml", "packages.yml", "dependencies.yml", "vars.yml", ".dbtignore")
PROJECT_FOLDERS = ("macros", "models", "seeds", "tests/rules", "profiles", "snapshots", "functions", "dbt_packages")
# The code that loads tables, makes and runs a plan, and solves its Python models.
ENGINE_FOLDERS = ("building", "common", "limits", "loading", "min_vol", "reading")


def _digests(root: Path, folders: Iterable[str], files: Iterable[str] = ()) -> dict[str, str]:
    """By names that are the same on any machine."""
    paths = [root / name for name in files]
    for top in folders:
        for folder, _, names in os.walk(root / top, followlinks=True):
            paths += [Path(folder, name) for name in names if name[0] != "." and not name.endswith(".pyc")]
    start = len(root.as_posix()) + 1
    return {path.as_posix()[start:]: sha256(path.read_bytes()).hexdigest() for path in paths if path.is_file()}


def project_digests() -> dict[str, str]:
    return _digests(PROJECT_DIR, PROJECT_FOLDERS, PROJECT_FILES)


@cache
def engine_digest() -> str:
    libraries = ("dbt-core", "dbt-duckdb", "duckdb", "indexbook", "piqp", "scipy")
    return key_of([version(name) for name in libraries], _digests(PACKAGE_DIR, ENGINE_FOLDERS))


def loader_digest() -> str:
    """The loader goes by the declarations of the sources, and by the codes that the seeds list."""
    staging = {name: own for name, own in _digests(PROJECT_DIR, ["models/staging"]).items() if name.endswith(".yml")}
    return key_of(engine_digest(), staging, _digests(PROJECT_DIR, ["seeds"]))


def installation_digest() -> str:
    return key_of(engine_digest(), project_digests())
