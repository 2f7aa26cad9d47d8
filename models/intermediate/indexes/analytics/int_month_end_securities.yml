models:
  - name: int_month_end_securities
    description: >
      One row per security and month end, with its traits, its price in USD as quoted, and its gross return in USD
      over the next month.
