"""Checks on whole tables: declared rules, duplicates, and references from one table to another."""

from collections.abc import Mapping
from datetime import date, timedelta
from graphlib import CycleError, TopologicalSorter

from indexbook.common.database import DAY_BIT, DAY_BLOCK, literal, scalar
from indexbook.common.errors import Problem, shown
from indexbook.reading.declarations import Table, simplified
from indexbook.reading.session import Reading

LONGEST_BREAK_DAYS = 7


def check_rules(reading: Reading, table: Table, relation: str) -> None:
    if not table.rules:
        return
    counts = ", ".join(f"count_if(not ({rule.condition}))" for rule in table.rules)
    (broken,) = reading.db.execute(f"select {counts} from {relation}").fetchall()
    names = {column.name for column in table.columns}
    subject = next(name for name in table.key if name in names)
    for rule, count in zip(table.rules, broken, strict=True):
        if count:
            cause = f"concat({literal(rule.cause)}, ' ({subject} ', {subject}, ')')"
            rows = f"from {relation} where not ({rule.condition})"
            query = f'select source_file, source_line, "{rule.column}", {cause}, {table.subject if table.wide else 0}'
            reading.report(f"{query} {rows}", rule.column, has_ids=rule.column != "date")


def _has_one_row_a_day(reading: Reading, table: Table, relation: str) -> bool:
    """For the large tables, which are daily series: a bit for each day is far cheaper than a hash for each row."""
    if "date" not in table.key:
        return False
    blocks = ", ".join(DAY_BLOCK if name == "date" else name for name in table.key)
    query = f"""select sum(bit_count(days)) is not distinct from sum(rows) from (
        select bit_or({DAY_BIT}) as days, count(*) as rows from {relation} group by {blocks})"""
    return bool(scalar(reading.db, query))


def drop_duplicates(reading: Reading, table: Table, relation: str) -> None:
    """Drops rows that repeat another, and reports rows that share a key but differ."""
    if _has_one_row_a_day(reading, table, relation):
        return
    key = ", ".join(table.key)
    # Hashes are far cheaper to compare than keys. Equal ones are only suspects, and are compared in full.
    reading.db.execute(f"""
        create or replace temp table suspects as
        select hash({key}) as key_hash from {relation} group by key_hash having count(*) > 1""")
    if not scalar(reading.db, "select count(*) from suspects"):
        return
    complete = " and ".join(f'"{column.name}" is not null' for column in table.columns if column.required)
    differences = " ".join(
        f"""when "{name}" is distinct from first_value("{name}") over rivals
            then ['{name}', cast("{name}" as varchar), cast(first_value("{name}") over rivals as varchar)]"""
        for name in (column.name for column in table.columns)
    )
    reading.db.execute(f"""
        create or replace temp table repeats as
        select
            rowid as row_id, source_file, source_line, concat_ws(', ', {key}) as row_key,
            {table.subject if table.wide else "null"} as id,
            first_value(source_file) over rivals as first_file, first_value(source_line) over rivals as first_line,
            case {differences} end as difference
        from {relation}
        where hash({key}) in (from suspects) and {complete}
        window rivals as (partition by {key} order by source_file, source_line)
        qualify row_number() over rivals > 1""")
    for (name,) in reading.db.execute(
        "select distinct difference[1] from repeats where difference is not null order by 1"
    ).fetchall():
        reading.report(
            f"""select source_file, source_line, coalesce(difference[2], ''), concat(
                    'conflicts with ', coalesce(difference[3], 'a blank'), ' in ', first_file, ', line ', first_line,
                    ', a duplicate row for ', row_key), id
                from repeats where difference[1] = '{name}'""",
            name,
            has_ids=True,
        )
    identical = (
        "select source_file, count(*), min(source_line) from repeats where difference is null group by 1 order by 1"
    )
    for file, count, line in reading.db.execute(identical).fetchall():
        message = f"{file}: {count:,} identical duplicate row{'s' * (count > 1)} dropped, first on line {line}."
        reading.note("identical_duplicates", table.name, message)
    reading.db.execute(f"delete from {relation} where rowid in (select row_id from repeats)")


def note_lookalike_names(reading: Reading, table: Table, relation: str) -> None:
    """One row that says EAFE among many that say eafe would quietly form a group of its own."""
    for column in table.groups:
        spellings: dict[str, list[str]] = {}
        query = f"""select {column}, arg_min((source_file, source_line), (source_file, source_line)) from {relation}
            where {column} is not null group by 1 order by 1"""
        for name, (file, line) in reading.db.execute(query).fetchall():
            spellings.setdefault(simplified(name), []).append(f"{shown(name)} ({file}, line {line})")
        for names in (names for names in spellings.values() if len(names) > 1):
            message = f"The {column} values {' and '.join(names)} look alike, but are taken to be different."
            reading.note("lookalike_names", table.name, message, severity="warning")


def check_references(reading: Reading, table: Table, relations: Mapping[str, str]) -> None:
    """Reports each unknown id once, at its first row. `relations` holds the tables that were read whole."""
    for column, target in table.references.items():
        name, key = target.split(".")
        if name not in relations:
            continue
        # A spreadsheet turns 0263494 into 263494.
        lookalike = f"""select min(known.{key}) from {relations[name]} as known
            where upper(ltrim(known.{key}, '0')) = upper(ltrim(unknown.id, '0'))"""
        reading.report(
            f"""with unknown as (
                    select own.{column} as id, count(*) as uses, min(own.source_file) as first_file,
                        arg_min(own.source_line, (own.source_file, own.source_line)) as first_line
                    from {relations[table.name]} as own
                    anti join {relations[name]} as known on own.{column} = known.{key}
                    where own.{column} is not null
                    group by id
                )
                select first_file, first_line, id, concat(
                    'is unknown: it is not in {name}', if(uses > 1, concat(' (', uses, ' rows)'), ''),
                    '. Was it ' || ({lookalike}) || '?'), id
                from unknown""",
            column,
            has_ids=True,
        )


def check_id_changes(reading: Reading, events: str) -> None:
    """Each id has one successor and one predecessor at most, and a chain of them runs forward in time."""
    changes = f"(select * from {events} where event_type = 'id_change')"
    reading.report(
        f"""select own.source_file, own.source_line, own.related_security_id, concat(
                'conflicts with the id_change of ', other.security_id, ' to ', other.related_security_id, ' on line ',
                other.source_line, '. An id changes once, after it has come into use, and to an id of its own')
            from {changes} as own
            inner join {changes} as other
                on (own.source_line > other.source_line
                    and (own.security_id = other.security_id or own.related_security_id = other.related_security_id))
                or (own.security_id = other.related_security_id and own.date <= other.date)""",
        "related_security_id",
    )


def check_future_closes(reading: Reading, prices: str) -> None:
    """A close that is yet to come, apart from the rest, would make every review up to it final.

    An invented market that runs on into the future has no such gap, and is left alone.
    """
    tomorrow = f"date '{date.today() + timedelta(1)}'"
    if not scalar(reading.db, f"select coalesce(max(date) > {tomorrow}, false) from {prices}"):
        return
    query = f"select max(date) filter (date <= {tomorrow}), min(date) filter (date > {tomorrow}) from {prices}"
    ((last, first_future),) = reading.db.execute(query).fetchall()
    if last and (first_future - last).days > LONGEST_BREAK_DAYS:
        rows = f"select source_file, source_line, cast(date as varchar) from {prices} where date > {tomorrow}"
        reading.report(rows, "date", f"is in the future, and the other closes end on {last}. Is it mistyped?")


def check_event_cycles(reading: Reading, events: str) -> None:
    """A spin-off may be bought back, but nothing can merge into, or be spun off from, its own descendant."""
    for event_type in ("merger", "spin_off"):
        rows = reading.db.execute(
            f"""select security_id, related_security_id, source_file, source_line from {events}
                where event_type = ? and security_id <> related_security_id order by all""",
            [event_type],
        ).fetchall()
        graph: TopologicalSorter[str] = TopologicalSorter()
        for source, related, _, _ in rows:
            graph.add(related, source)
        try:
            graph.prepare()
        except CycleError as error:
            cycle = error.args[1]
            _, related, file, line = next(row for row in rows if list(row[:2]) == cycle[:2])
            cause = f"closes a cycle of {event_type.replace('_', '-')}s: {' > '.join(map(shown, cycle))}"
            reading.problems.append(Problem(file, cause, line, "related_security_id", related))
