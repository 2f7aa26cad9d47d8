models:
  - name: int_hedge_findings
    description: One row per hedge that lacks a forward.
