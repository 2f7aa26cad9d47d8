models:
  - name: int_exclusions
    description: >
      One row per index and exclusion, own or inherited. It is in force after each close from valid_from up to valid_to.
