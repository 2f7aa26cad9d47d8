models:
  - name: int_short_rate_findings
    description: One row per currency whose short rate is missing or implausible.
