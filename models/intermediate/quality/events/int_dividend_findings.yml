models:
  - name: int_dividend_findings
    description: One row per dividend that is implausibly large, in another unit, or listed twice.
