models:
  - name: stg_countries
    description: One row per country, from the seed or the user's row over it.
  - name: stg_currencies
    description: One row per currency or minor unit, from the seed or the user's row over it.
  - name: stg_parents
    description: One row per parent that has a name, from the seed or the user's row over it.
