models:
  - name: int_stale_price_findings
    description: One row per finding about a price that has stood still or gone without a close for too long.
