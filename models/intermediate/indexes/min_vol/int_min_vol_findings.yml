models:
  - name: int_min_vol_findings
    config: {meta: {scope: index}}
    description: One row per review that was relaxed or skipped.
