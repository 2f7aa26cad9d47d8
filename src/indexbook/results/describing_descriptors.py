"""What a descriptor means, where its name does not say it all."""

import re

from indexbook.project import seed
from indexbook.results.rules import Cells, loosely

MEANINGS = {
    "traded_value_3m": "the median of close times volume over the last three months, in {money} a day",
    "trading_frequency_3m": "the part of its market's trading days on which a security traded in the last three months",
    "traded_ratio_12m": "a year's traded value over the float market value, from the median day of each month",
    "float_factor": "the part of a security's shares that can be bought",
    "issuer_value": "the full market value of all the company's securities, in {money}",
    "months_listed": "the time since a security's first close in the data",
    "dividend_years": "the number of calendar years in a row with a regular dividend, counted back from last year",
}


def meaning(descriptor: str, cells: Cells, money: str) -> str | None:
    if "numerator" not in cells:
        return MEANINGS.get(descriptor, "").format(money=money) or None
    if "denominator" not in cells:
        return f"{_in_words(cells['numerator'])}, in {money}"
    return (
        f"{_in_words(cells['numerator'])}, divided by {_in_words(cells['denominator'])}. "
        "It is missing unless the divisor is above 0"
    )


def _in_words(formula: str) -> str:
    names = {loosely(row["field"]): row["name"].lower() for row in seed("formula_fields")}
    joints = {"+": "plus ", "-": "minus ", "": ""}
    terms = re.findall(r"([+-]?)([^+-]+)", formula.strip().removeprefix("+"))
    return " ".join(joints[sign] + names.get(loosely(field), field.strip()) for sign, field in terms)
