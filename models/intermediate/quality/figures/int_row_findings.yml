models:
  - name: int_row_findings
    description: One row per row of fundamentals whose figures contradict each other or the share count.
