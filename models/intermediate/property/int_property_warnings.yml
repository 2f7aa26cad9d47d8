models:
  - name: int_property_warnings
    description: >
      One row per asset and kind of outlier, for the terminal, and one per country and kind with no asset_id, for the
      release. Each says how far the standard VBI moves.
