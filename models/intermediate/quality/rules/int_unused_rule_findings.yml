models:
  - name: int_unused_rule_findings
    description: One row per rule that the method of its index has no use for.
