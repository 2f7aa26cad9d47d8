models:
  - name: signal_performance
    config: {meta: {scope: index}}
    description: >
      One row per index, final full review and signal: how well the signal ranked the returns that followed.
    data_tests:
      - indexbook.well_formed:
          name: signal_performance_is_well_formed
          arguments:
            key: [index_id, review_date, signal]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: review_date
        data_type: date
        description: The final full review at whose close the period starts.
      - name: signal
        data_type: varchar
        description: "`composite`, a factor or a descriptor."
      - name: signal_kind
        data_type: varchar
        description: "`composite`, `factor`, `descriptor`, or `rank_by` for the descriptor that the index ranks by."
      - name: end_date
        data_type: date
        description: The next final full review, or else the last price date.
      - name: rank_ic
        data_type: double
        description: The correlation of the ranks of signal and forward return. Null if either is the same for all.
      - name: member_count
        data_type: bigint
        description: The members of the parent that have the signal.
      - name: is_complete
        data_type: boolean
        description: False for the period that is still open.
