models:
  - name: int_factor_weights
    description: >
      One row per index with the standard composite, and factor. An index that states none takes the defaults.
