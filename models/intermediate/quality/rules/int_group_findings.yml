models:
  - name: int_group_findings
    description: One row per group that a rule names and no security is in, or that looks like another.
