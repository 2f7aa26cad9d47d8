"""Countries, currencies, sectors and other closed lists, from the ways that people write them."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

from babel import Locale
from babel.core import get_global

from indexbook.project import seed
from indexbook.reading.declarations import Column, Table, simplified

# A parser gives a cell's value, or None where it has none.
Parser = Callable[[str], object]

# The rows that a data folder adds to each seed.
OwnCodes = Mapping[str, list[dict[str, Any]]]

COUNTRY_NAMES = {
    "GB": ["UK", "Great Britain", "Britain", "England", "Großbritannien"],
    "US": ["USA", "United States of America"],
    "KR": ["Korea", "Korea (South)", "Korea, South", "Republic of Korea", "Korea, Republic of", "Korea (Süd)", "Corea"],
    "CN": ["People's Republic of China", "Mainland China"],
    "TW": ["Taiwan, Province of China", "Chinese Taipei"],
    "HK": ["Hongkong", "Hong Kong SAR"],
    "MO": ["Macau"],
    "NL": ["The Netherlands", "Holland"],
    "CZ": ["Czech Republic", "Tschechische Republik"],
    "TR": ["Turkey"],
    "RU": ["Russian Federation", "Russische Föderation"],
    "AE": ["UAE", "Ver. Arabische Emirate", "VAE"],
    "VN": ["Viet Nam"],
}
SECTOR_NAMES = {
    10: "Energie|Energia",
    15: "Basic Materials|Materialien|Materiali|Matériaux|Materialen|Materiales",
    20: "Industrie|Industriali|Industries|Industriales",
    25: "Consumer Cyclical|Zyklische Konsumgüter|Consumi Discrezionali|Biens de consommation cycliques"
    "|Luxe consumentengoederen|Consumo discrecional",
    30: "Consumer Defensive|Nichtzyklische Konsumgüter|Basiskonsumgüter|Generi di largo consumo"
    "|Biens de consommation de base|Basis consumentengoederen|Productos básicos de consumo",
    35: "Gesundheitsversorgung|Gesundheitswesen|Salute|Santé|Gezondheidszorg|Cuidado de la Salud",
    40: "Financial Services|Financial|Finanzwesen|Finanziari|Finance|Financiële dienstverlening|Financieros",
    45: "IT|Technology|Informationstechnologie|Technologie de l'information|Tecnología de la Información",
    50: "Communication|Communications|Telecommunication Services|Telecommunications|Kommunikation|Comunicazione"
    "|Communicatie|Comunicación",
    55: "Versorger|Imprese di servizi di pubblica utilità|Services publics|Nutsbedrijven|Servicios públicos",
    60: "Immobilien|Immobili|Immobilier|Vastgoed|Inmobiliario",
}
SIGNS = {"1": 1, "+1": 1, "+": 1, "-1": -1, "-": -1}
TRUTH = dict.fromkeys(["true", "yes", "y", "t", "1", "wahr", "ja", "vrai"], True) | dict.fromkeys(
    ["false", "no", "n", "f", "0", "falsch", "nein", "faux"], False
)


@cache
def _countries() -> dict[str, str]:
    codes = {row["country"]: row["name"] for row in seed("countries")}
    names = {name: code for code, name in codes.items()} | {code: code for code in codes}
    for language in ("nl", "es", "it", "de", "fr", "en"):
        names |= {name: code for code, name in Locale(language).territories.items() if code in codes}
    for alias, (code, *others) in get_global("territory_aliases").items():
        if len(alias) == 3 and alias.isalpha() and not others and code in codes:
            names[alias] = code
    names |= {name: code for code, aliases in COUNTRY_NAMES.items() for name in aliases}
    return {simplified(name): code for name, code in names.items()}


def country(text: str) -> str | None:
    return _countries().get(simplified(text))


@cache
def _majors() -> dict[str, str]:
    return {row["currency"]: row["major_currency"] for row in seed("currencies")}


def currency(text: str, known: Mapping[str, str] | None = None) -> str | None:
    """GBp is pence and GBP is pounds, so an exact match comes before one in capitals."""
    return next((code for code in (text, text.upper()) if code in (known or _majors())), None)


def major_currency(text: str, known: Mapping[str, str] | None = None) -> str | None:
    code = currency(text, known)
    return code if code and (known or _majors())[code] == code else None


@cache
def sector(text: str) -> int | None:
    names = {simplified(row["name"]): int(row["gics_sector"]) for row in seed("sectors")}
    if re.fullmatch(r"[0-9]{1,8}([.,][0-9]*)?([eE]\+?0?[0-9])?", text):
        digits = f"{float(text.replace(',', '.')):.10g}"
        # An industry group, industry or sub-industry starts with its sector.
        is_code = digits.isdigit() and len(digits) in (2, 4, 6, 8) and int(digits[:2]) in names.values()
        return int(digits[:2]) if is_code else None
    names |= {simplified(name): code for code, aliases in SECTOR_NAMES.items() for name in aliases.split("|")}
    return names.get(simplified(text))


def _choices(column: Column, own: OwnCodes) -> Sequence[str]:
    if column.name == "descriptor":
        return list(dict.fromkeys(row["descriptor"] for row in [*seed("descriptors"), *own.get("descriptors", [])]))
    if column.name == "sector_group":
        return sorted({row["sector_group"] for row in seed("sectors")})
    return column.choices


def parser_for(table: Table, column: Column, own: OwnCodes) -> tuple[Parser, str] | None:
    """How to read a column that holds one of a list, and what to say of a cell that does not."""
    if choices := _choices(column, own):
        spellings = {simplified(choice): choice for choice in choices}
        if table.name == "descriptors":
            return (lambda text: spellings.get(simplified(text), text)), ""
        advice = ". For one of your own, add a row to descriptors" if column.name == "descriptor" else ""
        return (lambda text: spellings.get(simplified(text))), f"must be one of {', '.join(choices)}{advice}"
    if column.name == "sign":
        return (lambda text: SIGNS.get(re.sub("[.,]0+$", "", text.replace("−", "-")))), "must be 1 or -1"
    if column.type == "boolean":
        return (lambda text: TRUTH.get(text.lower().removesuffix(".0"))), "must be true or false"
    if column.name in ("country", "tax_country"):
        if table.name == "countries":
            return (lambda text: country(text) or text.upper()), ""
        added = {
            simplified(row[cell]): row["country"]
            for row in own.get("countries", [])
            for cell in ("name", "country")
            if row[cell]
        }
        cause = "is not a country. Give its ISO alpha-2 code, such as GB, or add a row to countries"
        if table.name == "index_regions":
            return (lambda text: text if text == "*" else added.get(simplified(text)) or country(text)), cause
        return (lambda text: added.get(simplified(text)) or country(text)), cause
    if column.name == "gics_sector":
        return sector, "is not a GICS sector. Give its code, 10 to 60, or its name"
    if column.name.endswith(("currency", "successor")):
        return _currency_parser(table, column, own.get("currencies", []))
    return None


def _currency_parser(table: Table, column: Column, own: list[dict[str, Any]]) -> tuple[Parser, str]:
    if table.name == "currencies":
        return (lambda text: currency(text) or text), ""
    known = _majors() | {
        row["currency"]: row["major_currency"] or _majors().get(row["currency"], row["currency"]) for row in own
    }
    if table.name == "official_levels":
        return (lambda text: major_currency(text, known | {"LOCAL": "LOCAL"})), "must be LOCAL or an ISO 4217 currency"
    if column.name == "home_currency" or (column.name == "currency" and "currency" in table.key):
        return (
            lambda text: major_currency(text, known)
        ), "must be an ISO 4217 currency, such as GBP, and not a minor unit"
    cause = "is not an ISO 4217 currency, such as GBP, or a minor unit, such as GBX. A row in currencies adds one"
    return (lambda text: currency(text, known)), cause
