models:
  - name: int_valuation_findings
    description: One row per row of fundamentals or estimates with a figure that no price could go with.
