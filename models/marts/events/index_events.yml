models:
  - name: index_events
    config: {meta: {scope: index}}
    description: >
      One row per index, day, security, cause and related security: each change between reviews. A security with
      several causes on one day shows that whole day's change on each row.
    data_tests:
      - indexbook.well_formed:
          name: index_events_is_well_formed
          arguments:
            key: [index_id, date, security_id, cause, related_security_id]
            may_be_null: [related_security_id]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: date
        data_type: date
        description: The day after whose close the change holds.
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: cause
        data_type: varchar
        description: >
          A price adjustment's event type; `spun_off` or `acquisition` where shares arrive; `merger`, `delisting` or
          `parent_deletion`, `exclusion`, `id_change` where they leave.
      - name: related_security_id
        data_type: varchar
        description: The other side of a spin-off or merger.
      - name: shares_before
        data_type: double
        description: Index shares held into the day.
      - name: shares_after
        data_type: double
        description: Index shares after that close's events, before any review.
      - name: weight_before
        data_type: double
        description: Its weight at that close before the events, with the price adjusted.
      - name: weight_after
        data_type: double
        description: Its weight after that close's events, before any review.
