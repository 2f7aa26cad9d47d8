models:
  - name: int_min_vol_refusals
    description: One row per limit that makes no sense. Any row stops the build.
