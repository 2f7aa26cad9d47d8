models:
  - name: int_min_vol_findings
    description: One row per review that was relaxed or skipped.
