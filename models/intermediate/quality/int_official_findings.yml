models:
  - name: int_official_findings
    description: One row per way in which the official past and the computed one do not fit together.
