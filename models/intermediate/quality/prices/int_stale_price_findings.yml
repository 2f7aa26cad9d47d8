models:
  - name: int_stale_price_findings
    description: One row per spell in which a price stood still, or had no close, for too long.
