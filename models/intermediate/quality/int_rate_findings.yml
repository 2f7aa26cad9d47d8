models:
  - name: int_rate_findings
    description: One row per finding about FX, forward, short or tax rates that are missing, stale or implausible.
