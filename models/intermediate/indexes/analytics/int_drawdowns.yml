models:
  - name: int_drawdowns
    description: >
      One row per index, return type and period: the deepest fall from a peak within it.
