models:
  - name: int_traded_months
    description: >
      One row per data date that needs traded_ratio_12m, and each of its twelve months.
