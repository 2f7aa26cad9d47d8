models:
  - name: int_last_day_findings
    description: One row if much of an index has no close on the last price date.
