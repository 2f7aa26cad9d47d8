models:
  - name: int_blend_findings
    description: One row per blend that is skipped.
