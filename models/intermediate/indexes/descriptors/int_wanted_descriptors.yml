models:
  - name: int_wanted_descriptors
    description: One row per scoring_key and descriptor that some index needs. No other is computed.
