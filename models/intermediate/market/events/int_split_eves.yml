models:
  - name: int_split_eves
    description: >
      One row per security and business day before a split of it takes effect, with the split's ratio.
