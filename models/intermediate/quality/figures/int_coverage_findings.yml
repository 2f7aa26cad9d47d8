models:
  - name: int_coverage_findings
    description: One row per descriptor that most of a parent lacks.
