"""Numbers in their usual spellings, as SQL over a text cell."""

from indexbook.common.database import literal

MARKS = {"point": (".", ","), "comma": (",", ".")}
# Past this, a square overflows and no deviation can be worked out.
LARGEST = 1e100
# Among text cells, this comes before one that its file stores as a number, to which no decimal convention applies.
# Unicode sets the character aside for such uses.
TYPED = "\ufdd0"


def is_bare(cell: str) -> str:
    return f"regexp_full_match({cell}, '[-\\d.,]*\\d')"


def bare(cell: str) -> str:
    """The number without currency signs, spaces or apostrophes between thousands, and with a plain minus."""
    text = f"regexp_replace(translate({cell}, '−–', '--'), '[\\s\\p{{Z}}]*[$€£¥][\\s\\p{{Z}}]*', '', 'g')"
    for _ in range(2):  # Neighbouring groups overlap, so one pass finds every other one.
        text = f"regexp_replace({text}, '(\\d)[\\p{{Z}}''’](\\d\\d\\d)', '\\1\\2', 'g')"
    text = f"regexp_replace({text}, '^\\((.*)\\)$|^([\\d.,]+)-$', '-\\1\\2')"
    text = f"regexp_replace({text}, '\\p{{Z}}%$', '%')"
    return f"if({is_bare(cell)}, {cell}, {text})"


def fits(number: str, convention: str) -> str:
    mark, separator = (f"[{character}]" for character in MARKS[convention])
    # Thousands come in threes, or in India's twos before the last three.
    grouped = rf"[1-9]\d{{0,2}}({separator}\d{{3}})+|[1-9]\d?({separator}\d\d)+{separator}\d{{3}}"
    plain = rf"(\d+({mark}\d*)?|{mark}\d+)([eE][+-]?\d+|%)?"
    pattern = rf"[+-]?(({grouped})({mark}\d*)?%?|{plain})"
    return f"regexp_full_match({number}, {literal(pattern)})"


def value(number: str, convention: str) -> str:
    mark, separator = MARKS[convention]
    # An exponent, unlike a division by 100, gives exactly the number that 0.051 does.
    plain = f"replace(replace(replace({number}, '{separator}', ''), '{mark}', '.'), '%', 'e-2')"
    return f"if({fits(number, convention)}, try_cast({plain} as double), null)"


def evidence(number: str) -> list[str]:
    """Aggregates: how many cells can only have a decimal point, and how many only a decimal comma."""
    point, comma = fits(number, "point"), fits(number, "comma")
    return [f"count_if({point} and not {comma})", f"count_if({comma} and not {point})"]


def settle(in_column: tuple[int, int], in_file: tuple[int, int], stated: str | None) -> str | None:
    """The decimal mark of a column: by its own cells, or else by the rest of the file, or else by the user."""
    if any(in_column):
        return "point" if in_column[0] >= in_column[1] else "comma"
    if any(in_file) and not all(in_file):
        return "point" if in_file[0] else "comma"
    return stated
