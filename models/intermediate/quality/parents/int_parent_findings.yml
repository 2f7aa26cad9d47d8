models:
  - name: int_parent_findings
    description: One row per finding about a parent built by rule.
