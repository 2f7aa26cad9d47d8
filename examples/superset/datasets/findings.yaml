table_name: findings
description: The data quality findings of the whole release, the most important first.
schema: marts
sql: |
  select finding, severity, "check", weight_at_stake, is_accepted, message
  from marts.data_quality_findings
columns:
  - {column_name: finding, type: INTEGER, verbose_name: "No."}
  - {column_name: severity, type: VARCHAR, verbose_name: Severity}
  - {column_name: check, type: VARCHAR, verbose_name: Check}
  - {column_name: weight_at_stake, type: DOUBLE, verbose_name: Weight affected}
  - {column_name: is_accepted, type: BOOLEAN, verbose_name: Accepted}
  - {column_name: message, type: VARCHAR, verbose_name: Finding}
database_uuid: 400b9341-c478-450a-a29b-646fd613d2c7
uuid: 25284833-9826-4eda-85df-6deb10c1cbdf
version: 1.0.0
