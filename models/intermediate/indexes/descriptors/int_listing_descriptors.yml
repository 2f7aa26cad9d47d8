models:
  - name: int_listing_descriptors
    description: >
      One row per data date and security, with its float factor and the months since its first close.
