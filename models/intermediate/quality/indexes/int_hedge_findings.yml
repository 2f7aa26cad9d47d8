models:
  - name: int_hedge_findings
    config: {meta: {scope: index}}
    description: One row per hedge that lacks a forward.
