models:
  - name: int_listings
    description: >
      One row per spell in which a security is quoted in one unit, with what converts a close at each change.
