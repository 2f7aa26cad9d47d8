models:
  - name: int_fx_level_findings
    description: One row per currency whose rate is upside down or far from its usual range.
