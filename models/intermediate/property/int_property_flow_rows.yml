models:
  - name: int_property_flow_rows
    description: >
      One row per cash flow that is not 0, and per purchase of an asset that is held already. `direction` is 1 where it
      adds to the asset, -1 where it takes from it, and 0 for income.
