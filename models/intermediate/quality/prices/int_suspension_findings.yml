models:
  - name: int_suspension_findings
    description: One row per review that a member enters at an old close.
