models:
  - name: int_history_findings
    description: One row per row of fundamentals with a figure far from its own past.
