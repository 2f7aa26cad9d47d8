models:
  - name: int_index_regions
    description: One row per index and country, own or inherited.
