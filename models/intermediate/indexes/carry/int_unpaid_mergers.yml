models:
  - name: int_unpaid_mergers
    config: {meta: {scope: index}}
    description: >
      One row per index, final review and needs_one_of_each of int_lots that its constituents do not meet. Such lots
      do not reach the index.

unit_tests:
  - name: a_merger_pays_shares_only_to_an_index_that_holds_the_acquirer
    description: >
      a holds 1, which is enough for the first lot but not for the chain that also needs 3. b's rules select 1 too, but
      officially it holds 3. No index holds the last acquirer.
    model: int_unpaid_mergers
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,carry_id,review_date,status,method
          a,a,2024-05-31,final,rules
          b,a,2024-05-31,final,rules
      - input: ref('int_selection')
        format: csv
        rows: |
          index_id,review_date,security_key,selection_reason
          a,2024-05-31,1,fill
          a,2024-05-31,3,
          b,2024-05-31,1,fill
      - input: ref('int_official_weights')
        format: csv
        rows: |
          index_id,review_date,security_key
          b,2024-05-31,3
      - input: ref('int_lots')
        format: csv
        rows: |
          carry_id,review_date,valid_from,needs_one_of_each
          a,2024-05-31,2024-06-05,"[[1, 2]]"
          a,2024-05-31,2024-06-05,"[[1], [3]]"
          a,2024-05-31,2024-06-05,[[]]
      - {input: ref('int_min_vol_weights'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,needs_one_of_each
        a,"[[1], [3]]"
        a,[[]]
        b,"[[1, 2]]"
        b,"[[1], [3]]"
        b,[[]]
