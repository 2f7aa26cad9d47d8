models:
  - name: int_occurrences
    description: >
      One row per case that a check has found. A check gives severity, check_name, table_name and message. It may add a
      security_id or currency, a date, the span that it affects (since, until), a weight, and the factor by which a
      figure is off. A message names its row with the macro row_of, or source_file and source_line do. Failing both,
      int_cases looks the row up by the table, the security and the date, or row_date where that is another day.
