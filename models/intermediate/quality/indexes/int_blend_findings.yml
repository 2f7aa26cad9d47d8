models:
  - name: int_blend_findings
    description: One row per blend that is skipped or is not daily, and per external series of a blend that is stale.
