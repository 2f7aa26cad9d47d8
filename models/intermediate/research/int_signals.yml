models:
  - name: int_signals
    config: {meta: {scope: index}}
    description: >
      One row per index and signal that is tested.

unit_tests:
  - name: the_signals_are_what_has_a_weight_in_the_score_and_what_ranks
    description: >
      Value has no weight, so neither it nor its descriptor is tested. The index ranks by roe.
    model: int_signals
    given:
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,rank_by
          a,roe
      - input: ref('int_factor_weights')
        format: csv
        rows: |
          index_id,factor,weight
          a,quality,1
          a,value,0
      - {input: ref('int_score_terms'), rows: []}
      - input: ref('stg_descriptors')
        format: csv
        rows: |
          descriptor,factor
          roe,quality
          leverage,quality
          book_to_price,value
    expect:
      format: csv
      rows: |
        signal,kind
        composite,composite
        quality,factor
        roe,rank_by
        leverage,descriptor
