models:
  - name: int_rule_findings
    description: One row per rule that names nothing, could not be applied, or had to give way.
