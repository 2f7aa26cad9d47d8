models:
  - name: int_hedge_findings
    config: {meta: {scope: index}}
    description: One row per hedge that is skipped, and per spell in which a hedge has no fresh forward for a currency.
