models:
  - name: stg_official_parent_selections
    description: One row per parent built by rule, published review and selected security.
  - name: stg_official_constituents
    description: One row per index, official review and constituent, with weekend dates moved to Monday.
  - name: stg_official_levels
    description: One row per index, stated date, return type and currency with a published level.
  - name: stg_index_exclusions
    description: One row per index, security and exclusion, with weekend dates moved to Monday.
    columns:
      - name: valid_to
        description: The close from which it is eligible again. 9999-12-31 where open.
  - name: stg_accepted_findings
    description: One row per accepted finding, or kind of finding.
