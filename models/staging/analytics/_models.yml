models:
  - name: stg_derived_indexes
    description: One row per derived index, with its defaults applied, but for its currency and base date.
  - name: stg_blends
    description: One row per blend and component, with its weight.
  - name: stg_external_levels
    description: One row per external series and stated date, with the business day that it counts from.
