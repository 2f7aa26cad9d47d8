models:
  - name: int_dividend_verdicts
    description: >
      One row per dividend, with the check that it trips, if any.
