models:
  - name: int_merger_findings
    description: One row per merger or delisting whose terms do not fit the prices, or that looks like a change of id.
