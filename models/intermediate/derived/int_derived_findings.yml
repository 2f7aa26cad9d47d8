models:
  - name: int_derived_findings
    description: >
      One row per finding about a derived index.
