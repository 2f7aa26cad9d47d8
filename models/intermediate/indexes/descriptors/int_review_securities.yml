models:
  - name: int_review_securities
    description: >
      One row per data date and security in any universe: the price, share basis and rates on the data date that
      descriptors use.
    columns:
      - name: price
        description: In the unit that the security is quoted in. Null before its first close.
