models:
  - name: review_reserves
    config: {meta: {scope: index}}
    description: >
      One row per index, full review and security of its reserve: the best-ranked eligible members that were not
      selected.
    data_tests:
      - indexbook.well_formed:
          name: review_reserves_is_well_formed
          arguments:
            key: [index_id, review_date, security_id]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: review_date
        data_type: date
        description: "{{ doc('review_date') }}"
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: reserve_rank
        data_type: bigint
        description: Its position in the reserve, where 1 is the best.
      - name: rank
        data_type: bigint
        description: Its rank in the whole universe.
      - name: selection_group
        data_type: varchar
        description: Its group under `select_within`.

unit_tests:
  - name: the_reserve_is_the_best_ranked_eligible_members_that_were_not_selected
    description: A is selected, B is not eligible, and E is one too many.
    model: review_reserves
    overrides:
      vars: {reserve_count: 2}
    given:
      - input: ref('review_explanations')
        format: csv
        rows: |
          security_id,rank,place,is_selected
          A,1,1,true
          B,2,,false
          E,5,4,false
          D,4,3,false
          C,3,2,false
    expect:
      format: csv
      rows: |
        security_id,reserve_rank
        C,1
        D,2
