"""Comparing tables, row by row, so that a failure shows the first rows that differ."""

from math import isclose

from pandas.testing import assert_series_equal


def keyed(warehouse, query, key_length, *parameters):
    """A query's rows as a dict from their first columns to the rest."""
    rows = warehouse.db.execute(query, list(parameters)).fetchall()
    table = {row[:key_length]: row[key_length:] for row in rows}
    assert len(table) == len(rows), f"keys repeat in: {query}"
    return table


def assert_same(actual, expected, tolerance=1e-9):
    """Fails with the first keys whose rows differ, each with both rows."""

    def same(one, other):
        if isinstance(one, float) and isinstance(other, int | float):
            return isclose(one, other, rel_tol=tolerance, abs_tol=tolerance)
        return one == other

    assert expected, "there is nothing to compare"
    keys = list(actual.keys() ^ expected.keys())
    for key in actual.keys() & expected.keys():
        if not all(same(*pair) for pair in zip(actual[key], expected[key], strict=True)):
            keys.append(key)
    first = sorted(keys, key=lambda key: [*map(str, key)])[:3]
    assert not keys, "\n".join(f"{key}: {actual.get(key)} is not {expected.get(key)}" for key in first)


def tables(release):
    """A hash of every table of a release, with numbers cut to the digits that do not depend on the order of a sum."""
    names = [name for name in release.tables if name != "restatements"]
    rounded = """
        select if(
            typeof(columns(*)) = 'DOUBLE',
            printf('%.6e', round(try_cast(columns(*) as double), 8) + 0), cast(columns(*) as varchar)
        ) from {}"""
    return {
        name: release.sql(f"select count(*), sum(hash(own)) from ({rounded.format(name)}) as own").fetchall()
        for name in names
    }


def assert_same_releases(one, other, tolerance=1e-12):
    """Every table but `restatements`. A number may differ by the tolerance times its column's largest, or times 1."""
    assert one.tables == other.tables
    for table in sorted(set(one.tables) - {"restatements"}):
        first, second = (release.table(table) for release in (one, other))
        assert (first.columns, first.types) == (second.columns, second.types)
        theirs = _in_order(second)
        for name, ours in _in_order(first).items():
            scale = max(1, ours.abs().max()) if ours.dtype == float else 0
            assert_series_equal(ours, theirs[name], rtol=0, atol=tolerance * scale, obj=f"{table}.{name}")


def _in_order(relation):
    kinds = dict(zip(relation.columns, relation.types, strict=True))
    # This one holds numbers as JSON.
    if kinds.pop("sector_intercepts", None):
        relation = relation.select(
            "* replace (list_sum(cast(sector_intercepts->'$.*' as double[])) as sector_intercepts)"
        )
    # Dividing by a small tracking error magnifies the last bits of the levels, so the ratio is held to the return that
    # it stands for. The tracking error is compared too.
    if "information_ratio" in kinds:
        relation = relation.select("* replace (information_ratio * tracking_error as information_ratio)")
    return relation.order(
        ", ".join(f'"{name}"' for name in sorted(kinds, key=lambda name: kinds[name] == "DOUBLE"))
    ).df()
