models:
  - name: indexes
    config: {meta: {scope: index}}
    description: One row per index, parent, hedged or derived index that was built, with its settings.
    data_tests:
      - indexbook.well_formed:
          name: indexes_is_well_formed
          arguments:
            key: [index_id]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: The id that every other table uses.
      - name: name
        data_type: varchar
        description: For display.
      - name: method
        data_type: varchar
        description: "`multi_factor`, `rules`, `min_vol`, `given`, `hedged`, `derived` or `parent`."
      - name: parent_id
        data_type: varchar
        description: The parent that it selects from and is compared with. Null for a parent, a derived index, and a given index with none.
      - name: underlying_index_id
        data_type: varchar
        description: What a hedged index hedges, or what a derived index is worked out from and compared with.
      - name: currency
        data_type: varchar
        description: "The currency of its headline level: the base currency (normally USD), a hedged index's home currency, or a derived index's own."
      - name: base_date
        data_type: date
        description: Its first day with a level. Null until it has had a final review.
      - name: base_value
        data_type: double
        description: Its level on the base date.
      - name: target_count
        data_type: integer
        description: How many securities it holds in each selection group, if set as a count.
      - name: target_fraction
        data_type: double
        description: The part of the eligible that it holds, if set as a fraction.
      - name: selection_buffer
        data_type: double
        description: Width of the rank buffer, as a part of the count.
      - name: turnover_buffer
        data_type: double
        description: The part of each weight change that is held back.
      - name: issuer_cap
        data_type: double
        description: Largest weight of an issuer at a review.
      - name: hedge_ratio
        data_type: double
        description: The part of each foreign currency that is sold forward.
      - name: based_on
        data_type: varchar
        description: The index or template that it takes its other rules from. index_rules has them all.
      - name: target_coverage
        data_type: double
        description: The part of the parent's weight that it covers, if set so.
      - name: entry_limit
        data_type: double
        description: Members within this multiple of the size are taken first.
      - name: exit_limit
        data_type: double
        description: Constituents within this multiple of the size are taken next.
      - name: largest_issuer_cap
        data_type: double
        description: The cap of its one largest issuer.
      - name: large_issuer_threshold
        data_type: double
        description: An issuer above this weight is large.
      - name: large_issuer_total
        data_type: double
        description: The most that large issuers may hold together.
      - name: built_from
        data_type: date
        description: >
          In a run with `since`, the day from which it was built. Its earlier levels are the official ones, and its
          earlier reviews and holdings are left out. Null where nothing is left out.
