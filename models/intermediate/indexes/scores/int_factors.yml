models:
  - name: int_factors
    description: "One row per scoring_key, security and factor: the sum of its terms."
