models:
  - name: int_drawdowns
    config: {meta: {scope: index}}
    description: >
      One row per index, return type and period: the deepest fall from a peak within it.
