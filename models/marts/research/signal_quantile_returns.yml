models:
  - name: signal_quantile_returns
    config: {meta: {scope: index}}
    description: >
      One row per index, final full review, signal and fifth of the parent's members.
    data_tests:
      - indexbook.well_formed:
          name: signal_quantile_returns_is_well_formed
          arguments:
            key: [index_id, review_date, signal, quantile]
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
      - name: quantile
        data_type: integer
        description: From 1 to 5, with 5 the best signal. Ties stay together, so a fifth can be empty and have no row.
      - name: forward_return
        data_type: double
        description: The equal-weighted gross return of its members over the period, not annualized.
      - name: member_count
        data_type: bigint
        description: The members in it.
      - name: is_complete
        data_type: boolean
        description: False for the period that is still open.
