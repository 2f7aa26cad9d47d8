models:
  - name: stg_factor_weights
    description: "One row per index and factor: its weight in the composite, from the seed or the user's row over it."
  - name: stg_hedged_indexes
    description: One row per hedged index, from the seed or the user's row over it. The default is a full hedge to USD.
  - name: stg_index_definitions
    description: One row per index, from the seed or the user's row over it. Bases and defaults are not yet applied.
    columns:
      - name: cleared
        description: The columns in which the user wrote `none`.
  - name: stg_index_regions
    description: >
      One row per index and country: the region that it is scored in, from the seed or the user's row over it.
  - name: stg_unwanted_indexes
    description: >
      One row per index, hedge, blend or parent that the variable only_indexes leaves out. It is empty in a whole run.
      `is_base` marks one whose rules a wanted index inherits.
  - name: stg_withholding_taxes
    description: >
      One row per country: the fraction of a dividend that net levels lose, from the seed or the user's row over it.
  - name: stg_descriptors
    description: One row per descriptor, from the seed or the user's row over it, with defaults filled in.
  - name: stg_holidays
    description: One row per calendar and holiday.
  - name: stg_review_dates
    description: One row per index and review that is stated by date, with its month.
  - name: stg_score_terms
    description: One row per index and term of its own score, from the seed or the user's row over it.
  - name: stg_index_screens
    description: One row per index and screen, from the seed or the user's row over it.
  - name: stg_index_limits
    description: One row per index and limit, from the seed or the user's row over it.
  - name: stg_parent_rules
    description: One row per parent built by rule, with its template and the defaults applied.
