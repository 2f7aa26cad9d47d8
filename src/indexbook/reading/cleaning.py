"""SQL that takes the padding and wrapping off a text cell, and makes it null if it stands for a missing value."""

from collections.abc import Sequence

from indexbook.common.database import Connection, identifier, literal
from indexbook.reading import numbers
from indexbook.reading.declarations import Column

# `NA` is a ticker and Namibia, so text columns have fewer ways to be missing than numbers and dates.
MISSING_TEXT = "('n/a', '#n/a', '-')"
MISSING_VALUE = (
    "('n/a', '#n/a', '#n/a n/a', '#nv', 'na', 'n.a.', '<na>', 'nan', 'nat', 'null', 'none', '-', '--', '–', '—', '.')"
)
PADDING = literal(" \t\r\n\xa0\u202f\u200b\u3000\ufeff" + numbers.TYPED)


def cleaned_text(column: Column) -> str:
    cell = identifier(column.name)
    # ="0263494" is how exports keep Excel from dropping a zero.
    trimmed = f"replace(trim({cell}, {PADDING}), chr(160), ' ')"
    unwrapped = f"""if({trimmed} like '="%"', replace({trimmed}[3:-2], '""', '"'), {trimmed})"""
    # An accent can be stored with its letter or after it. Both look the same, so both must be the same id.
    if column.name != "name":
        unwrapped = f"nfc_normalize({unwrapped})"
    # Trimming is slow, and few cells need it.
    text = f"if({_is_plain(cell)}, {cell}, nullif({unwrapped}, ''))"
    return f"if(lower({text}) in {missing}, null, {text})" if (missing := _missing_words(column)) else text


def untidy_columns(db: Connection, relation: str, columns: Sequence[Column]) -> list[Column]:
    """Those with a cell that may need cleaning. Most have none, and even planning their cleaning would take longer."""
    if not columns:
        return []
    (answers,) = db.execute(f"select {', '.join(_is_tidy(relation, column) for column in columns)}").fetchall()
    return [column for column, is_tidy in zip(columns, answers, strict=True) if is_tidy is False]


def _is_tidy(relation: str, column: Column) -> str:
    cell = identifier(column.name)
    if column.holds_numbers:
        return f"(select bool_and({numbers.is_bare(cell)}) from {relation})"
    is_stated = f"lower({cell}) not in {missing}" if (missing := _missing_words(column)) else "true"
    # A large file has few distinct ids and dates.
    return f"(select bool_and({_is_plain(cell)} and {is_stated}) from (select distinct {cell} from {relation}))"


def _is_plain(cell: str) -> str:
    return f"ascii({cell}) not in (9, 10, 13, 32, 61) and strlen({cell}) = length({cell}) and ascii({cell}[-1]) > 32"


def _missing_words(column: Column) -> str | None:
    if column.name == "sign":  # A dash is a minus here.
        return None
    if column.type != "varchar":
        return MISSING_VALUE
    return None if column.required or column.name == "name" else MISSING_TEXT
