models:
  - name: int_factor_weight_findings
    description: One row per index whose factor weights do not sum to 1, or are not used.
