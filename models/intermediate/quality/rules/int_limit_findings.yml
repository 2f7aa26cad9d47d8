models:
  - name: int_limit_findings
    description: One row per limit that could not be applied, or had to give way.
