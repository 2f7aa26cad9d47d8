models:
  - name: int_parent_refusals
    description: >
      One row per reason why a parent's rules cannot be applied to this market.
