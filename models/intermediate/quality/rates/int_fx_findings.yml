models:
  - name: int_fx_findings
    description: One row per FX rate in use that is stale, jumps, or has a forward far from spot.
