"""Property warnings with their assets' names and amounts. They are for the terminal, and never enter a release."""

from indexbook.common.database import Connection, column

SHOWN = 10
PROPERTY_WARNINGS = """
    select message from {findings}
    where severity = 'warning' and not is_accepted and starts_with("check", 'property_')"""


def named_property_warnings(db: Connection) -> list[str]:
    """Those behind the findings that name no asset and have not been accepted, the latest first."""
    unnamed = PROPERTY_WARNINGS.format(findings="marts.data_quality_findings")
    if not column(db, unnamed):
        return []
    messages = column(
        db,
        f"""
        select named.check_name || ': ' || named.message
        from intermediate.int_property_warnings as named
        semi join (
            from intermediate.int_property_warnings
            where asset_id is null and message in ({unnamed})
        ) using (country, check_name, figure)
        where asset_id is not null order by date desc, source_file, source_line, message""",
    )
    if len(messages) > SHOWN:
        rest = f"The warehouse has {len(messages) - SHOWN:,} more, in the table intermediate.int_property_warnings."
        return [*messages[:SHOWN], rest]
    return messages
