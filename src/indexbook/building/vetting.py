"""What a plan is known to handle. Anything that is not listed here is left to dbt."""

import json
import re
from collections.abc import Collection
from functools import partial
from typing import Any

import jinja2
from jinja2 import meta, nodes

from indexbook.common.database import Connection, scalar
from indexbook.common.reuse import key_of
from indexbook.project import PROJECT_DIR, default_variables, read_yaml

PLANNED = ("model", "seed", "test")
MATERIALIZATIONS = ("view", "plain_view", "table", "plain_table", "seed", "test")
REFUSING_HOOK = {"sql": "{{ indexbook.refuse_if_any_rows() }}", "transaction": True, "index": None}
CONTRACT_TYPES = {"boolean", "integer", "bigint", "double", "date", "varchar"}
# Settings that do not change what is built, or whose whole effect is in what dbt compiles and seeds.
FREE_SETTINGS = {"enabled", "schema", "tags", "meta", "group", "access", "docs", "full_refresh", "where"}
FREE_SETTINGS |= {"column_types", "delimiter", "quote_columns", "fast"}
FREE_PROJECT_KEYS = {"version", "require-dbt-version", "clean-targets", "vars", "models", "seeds", "data_tests"}
# These give the same text on any day, in any environment and on any warehouse.
FIXED_NAMES = {"ref", "source", "var", "config", "this", "doc", "execute", "graph", "return", "exceptions", "results"}
FIXED_NAMES |= {"tojson", "fromjson", "zip", "test_unique", "test_not_null", "test_accepted_values"}
FIXED_NAMES |= {"test_relationships", "_dbt_generic_test_kwargs"}
FIXED_TARGET = r"\btarget\.(database|name|schema|type)\b"
CLOCKS = r"(get_)?current_(date|time|timestamp|localtime\w*)|localtime(stamp)?"
# Functions that read the clock or the session. DuckDB lists the random ones itself.
UNSTEADY = """
    select function_name from duckdb_functions()
    where function_name <> 'error' and (stability = 'VOLATILE' or regexp_full_match(
        function_name, 'now|today|age|ago|transaction_timestamp|get(env|variable)|(current|pg|txid)_.*'
    ))"""
# The plan does the work of these in its own way, so it holds only while they are as they were. Each has its digest.
# After a change to one, make the plan do the same, and then take the new digest from tests/python/building.
IMITATED = {
    "`name` in dbt_project.yml": "5202706efc77",
    "`profile` in dbt_project.yml": "5202706efc77",
    "`model-paths` in dbt_project.yml": "6eb5518ed31f",
    "`seed-paths` in dbt_project.yml": "d6c66301ffd5",
    "`macro-paths` in dbt_project.yml": "71699ca58124",
    "`test-paths` in dbt_project.yml": "9668199b790d",
    "`flags` in dbt_project.yml": "4f9e546d64a4",
    "`on-run-start` in dbt_project.yml": "e1dee9f7eed7",
    "`on-run-end` in dbt_project.yml": "5d8352128847",
    "the default selector": "1734f06f0e3d",
    "macros/build_ledger.sql": "bca5446a77f3",
    "macros/generate_schema_name.sql": "7be9831a2925",
    "macros/inputs.sql": "f672338aafff",
    "macros/materializations.sql": "939828df80f0",
    "macros/ref.sql": "ef557579e0a3",
    "macros/refusals.sql": "8348a9798efb",
    "profiles/profiles.yml": "c9290785f8fa",
    "models/intermediate/indexes/limits/int_limit_solutions.py": "c8eb6531a6ea",
    "models/intermediate/indexes/min_vol/int_min_vol_solutions.py": "6fd263784e8d",
}
JINJA = jinja2.Environment(extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"])
JINJA.filters |= dict.fromkeys(["as_bool", "as_number", "as_text", "as_native"], str)


class OnlyDbt(Exception):
    """Its text says what the plan is not known to handle."""


def imitated_parts() -> dict[str, str]:
    project, selectors = (read_yaml(PROJECT_DIR / name) for name in ("dbt_project.yml", "selectors.yml"))
    parts = {f"`{key}` in dbt_project.yml": value for key, value in project.items() if key not in FREE_PROJECT_KEYS}
    parts["the default selector"] = [own.get("definition") for own in selectors["selectors"] if own.get("default")]
    parts |= {name: path.read_text("utf-8") for name in IMITATED if (path := PROJECT_DIR / name).is_file()}
    return {name: key_of(part)[:12] for name, part in parts.items()}


def vet_files(given: dict[str, Any]) -> None:
    for name, _ in sorted(imitated_parts().items() ^ IMITATED.items()):
        raise OnlyDbt(f"{name} is not as it was shipped")
    for name, value in (default_variables() | given).items():
        if name == "indexbook" or re.search("{[{%]", str(value)):
            raise OnlyDbt(f"the variable {name} has a value that only dbt can resolve")


def vet_manifest(manifest: Any) -> None:
    own = {macro.name: macro for macro in manifest.macros.values() if macro.package_name not in ("dbt", "dbt_duckdb")}
    theirs = {macro.name for macro in manifest.macros.values() if macro.package_name in ("dbt", "dbt_duckdb")}
    texts = {}
    for name, macro in own.items():
        is_imitated = macro.package_name == "indexbook" and macro.original_file_path.replace("\\", "/") in IMITATED
        if not is_imitated and (name in theirs or re.match("materialization_|duckdb__|default__", name)):
            raise OnlyDbt(f"the macro {name} can change how dbt builds")
        texts[name] = "" if is_imitated else re.sub(r"({%-?\s*(?:end)?)test\b", r"\1macro", macro.macro_sql)
    for node in [*manifest.nodes.values(), *manifest.functions.values()]:
        if node.resource_type not in ("operation", "analysis") or node.package_name != "indexbook":
            _vet_settings(node)
            _vet_jinja(node.name, node.raw_code if _is_sql(node) else "", texts)
    files = {name: file.dfy for name, file in manifest.files.items() if name[:10] == "indexbook:" and name[-2:] == "ml"}
    for name, content in (files | {"dbt_project.yml": read_yaml(PROJECT_DIR / "dbt_project.yml")}).items():
        # dbt puts the braces around a test's argument that calls env_var without them.
        templates = {f"{{{{ {text} }}}}" if text.startswith("env_var") else text for text in _texts_in(content)}
        _vet_jinja(name.split("//")[-1], "".join(text for text in templates if "{" in text), texts)


def _texts_in(content: Any) -> list[str]:
    parts = content.values() if isinstance(content, dict) else content if isinstance(content, list) else ()
    return [content.strip()] if isinstance(content, str) else [text for part in parts for text in _texts_in(part)]


def _is_sql(node: Any) -> bool:
    return getattr(node, "language", "") == "sql" and node.resource_type != "seed"


def _vet_settings(node: Any) -> None:
    if node.resource_type not in PLANNED or node.package_name != "indexbook":
        raise OnlyDbt(f"{node.name} is a {node.resource_type} of the package {node.package_name}")
    settings, known = node.config.to_dict(), type(node.config)().to_dict()
    if settings["materialized"] in MATERIALIZATIONS:
        known["materialized"] = settings["materialized"]
    if node.resource_type == "test":
        known |= {"alias": settings["alias"], "severity": "error"}
        settings["severity"] = settings["severity"].lower()
    elif node.resource_type == "model" and settings["post-hook"]:
        known["post-hook"] = [REFUSING_HOOK]
    if settings["materialized"] == "table" and settings["contract"]["enforced"]:
        known |= {
            "contract": known["contract"] | {"enforced": True},
            "persist_docs": {"relation": True, "columns": True},
        }
        for own in node.columns.values():
            if own.constraints or node.constraints or str(own.data_type).lower() not in CONTRACT_TYPES:
                raise OnlyDbt(f"the contract of {node.name} has a constraint or another type for {own.name}")
    for name in sorted(settings.keys() - FREE_SETTINGS, key=lambda name: (name != "materialized", name)):
        if name not in known or settings[name] != known[name]:
            raise OnlyDbt(
                f"{node.name} sets `{name}`" + f" to {settings[name]}" * (name in ("materialized", "severity"))
            )
    if getattr(node, "version", None):
        raise OnlyDbt(f"{node.name} has versions")
    if getattr(node, "language", "") == "python" and node.original_file_path.replace("\\", "/") not in IMITATED:
        raise OnlyDbt(f"{node.name} is a Python model")


def _vet_jinja(subject: str, text: str, macros: dict[str, str]) -> None:
    """Follows the macros that the text calls. One that has been vetted is blanked."""
    try:
        tree = JINJA.parse(re.sub(r"\bindexbook\.(?=\w+\()", "", re.sub(FIXED_TARGET, "this", text)))
        names = meta.find_undeclared_variables(tree) | {"random"} & {own.name for own in tree.find_all(nodes.Filter)}
    except jinja2.TemplateError:
        raise OnlyDbt(f"{subject} has Jinja that only dbt can read") from None
    for name in sorted(names):
        if called := macros.get(name):
            macros[name] = ""
            _vet_jinja(f"the macro {name}", called, macros)
        elif name not in macros and name not in FIXED_NAMES:
            raise OnlyDbt(f"{subject} uses `{name}`")


def vet_query(db: Connection, manifest: Any, node: Any, unsteady: Collection[str]) -> None:
    """A query's result must follow from its parents alone, or else keeping it from the last run would be wrong."""
    if not _is_sql(node):
        return
    parts: list[dict[str, Any]] = []
    json.loads(scalar(db, "select json_serialize_sql(?)", [node.compiled_code]), object_hook=partial(_noted, parts))
    if len(parts[-1].get("statements", ())) != 1:
        raise OnlyDbt(f"{node.name} is not one plain query")
    readable = {("", "", str(part["key"]).lower()) for part in parts if part.keys() == {"key", "value"}}
    for key in node.depends_on.nodes:
        own = manifest.nodes.get(key)
        readable.add(("warehouse", own.schema, own.name.lower()) if own else ("warehouse", "raw", key.split(".")[-1]))
    for part in parts:
        name = str(part.get("function_name") or "".join(part.get("column_names", ()))).lower()
        if part.get("type") == "BASE_TABLE":
            if (part["catalog_name"], part["schema_name"], part["table_name"].lower()) not in readable:
                raise OnlyDbt(f"{node.name} reads {part['table_name']}, which is not one of its refs or input tables")
        elif part.get("type") == "TABLE_FUNCTION":
            if (name := part["function"]["function_name"]) not in ("range", "generate_series", "unnest"):
                raise OnlyDbt(f"{node.name} reads from {name}()")
        elif part.get("sample") or re.fullmatch(CLOCKS, name) or ("function_name" in part and name in unsteady):
            raise OnlyDbt(f"{node.name} uses {name or 'a sample'}, which can differ from run to run")


def _noted(parts: list[dict[str, Any]], part: dict[str, Any]) -> dict[str, Any]:
    parts.append(part)
    return part
