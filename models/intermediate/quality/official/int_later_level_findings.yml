models:
  - name: int_later_level_findings
    description: One row per index with official levels after the last price date.
