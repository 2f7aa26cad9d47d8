models:
  - name: int_property_outliers
    description: >
      One row per price, valuation or cash flow that is probably wrong, with its asset, file and line, and the amount
      expected. It stays in the warehouse.
