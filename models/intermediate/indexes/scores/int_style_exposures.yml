models:
  - name: int_style_exposures
    description: >
      One row per scoring_key and security: size and the four factors side by side, as they are (`_z`) and in standard
      deviations across the universe.
