"""The dbt variables that a user passes with --vars."""

import difflib
import math
import re
from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime
from typing import Any

import yaml

from indexbook.common.errors import Refusal, first_line, shown
from indexbook.project import default_variables

KINDS = {bool: "true or false", int: "a whole number, 0 or more", float: "a number, 0 or more", str: "a name"}

NEVER_ZERO = (
    *("_weeks", "_per_year", "_factors", "_quarters", "_periods", "_stress_days", "_limit"),
    *("fund_size", "participation", "capacity_days"),
)
NEEDED_WITHIN = {
    "beta_min_weeks": "beta_weeks",
    "volatility_min_weeks": "volatility_weeks",
    "earnings_min_growths": "earnings_periods",
}


def parse_variables(text: str | None) -> dict[str, Any]:
    try:
        given = yaml.safe_load(text or "{}")
    except (yaml.YAMLError, ValueError) as error:
        raise Refusal(f"--vars is not valid YAML: {first_line(error)}") from None
    if not isinstance(given, dict):
        raise Refusal("--vars must be a mapping, such as '{tender_rule: threshold}'.")
    return checked_variables(given)


def checked_variables(given: Mapping[str, Any]) -> dict[str, Any]:
    defaults = default_variables()
    variables = {str(name): _checked(str(name), value, defaults.get(name)) for name, value in given.items()}
    settings = defaults | variables
    for fewest, window in NEEDED_WITHIN.items():
        if settings[fewest] > settings[window]:
            raise Refusal(
                f"The variable {window} is {settings[window]}. It must be at least {fewest}, {settings[fewest]}."
            )
    return variables


def _checked(name: str, value: Any, default: Any) -> Any:
    # YAML takes 5e9 for text.
    if type(default) is float and isinstance(value, str) and re.fullmatch(r"\d+(\.\d*)?[eE][-+]?\d+", value):
        value = float(value)
    if name in ("level_currencies", "sunday_markets"):
        codes = value.split(",") if isinstance(value, str) else value
        if isinstance(codes, list | tuple) and all(isinstance(code, str) for code in codes):
            return [code.strip().upper() for code in codes]
        kind = "a list of currencies, such as [EUR, GBP]" if name == "level_currencies" else "a list of countries"
    elif name == "only_indexes":
        ids = [value] if isinstance(value, str) else value
        # dbt would read braces as Jinja.
        if isinstance(ids, list | tuple) and all(isinstance(own, str) and not re.search("{[{%#]", own) for own in ids):
            return sorted(set(ids))
        kind = "a list of index ids with no {{, {% or {# in them, such as [my_index]. Put a number in quotes"
    elif name == "since":
        with suppress(ValueError):
            return None if value is None else datetime.fromisoformat(str(value)).date().isoformat()
        kind = "a date, such as 2025-05-30"
    elif name == "review_months":
        if isinstance(value, list) and value and all(month in range(1, 13) for month in value):
            return value
        kind = "a list of months, such as [5, 11]"
    elif value == 0 and type(default) in (int, float) and name.endswith(NEVER_ZERO):
        kind = "above 0"
    elif default is None or _is_like(value, default):
        return value
    else:
        kind = KINDS[type(default)]
    raise Refusal(f"The variable {name} is {shown(value)}. It must be {kind}.")


def _is_like(value: Any, default: Any) -> bool:
    if type(default) in (int, float):
        return type(value) in (int, type(default)) and math.isfinite(value) and value >= 0
    return type(value) is type(default)


def unknown_variable_warnings(variables: dict[str, Any]) -> list[str]:
    known = default_variables()
    warnings = []
    for name in variables.keys() - known.keys():
        near = difflib.get_close_matches(name, known, n=1)
        warnings.append(f"indexbook has no variable {name}." + (f" Did you mean {near[0]}?" if near else ""))
    return sorted(warnings)
