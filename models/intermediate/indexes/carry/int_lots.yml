models:
  - name: int_lots
    description: >
      One row per carry_id, final review, member and path by which one US dollar of that member becomes a holding: itself,
      then its spin-offs and acquirers. Lots carry any index's weights to any later day.
    columns:
      - name: origin_key
        description: The member that was bought at the review.
      - name: valid_to
        description: The close at which the lot leaves, or 9999-12-31. Later reviews do not end it.
      - name: units
        description: Shares as they were before any split or rights issue. Multiply by a day's effective_basis.
      - name: needs_one_of_each
        description: >
          One list for each merger on the path, of the origins through which the acquirer is held. An index gets the lot
          only if it holds one from each list. Null with no merger.

unit_tests:
  - name: a_dollar_follows_spin_offs_and_mergers
    description: 1 / (4 x 2) units spin off x 2; 1 / 2 merge x 0.5. Spin-offs on the review day or after leaving miss.
    model: int_lots
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          carry_id,parent_id,review_date,status,is_official
          p,p,2024-05-31,final,false
      - {input: ref('int_official_weights'), rows: []}
      - input: ref('int_universe')
        format: csv
        rows: |
          parent_id,review_date,security_key,price_usd,pricing_date
          p,2024-05-31,1,4,2024-05-31
          p,2024-05-31,2,2,2024-05-31
      - input: ref('int_departures')
        format: csv
        rows: |
          carry_id,security_key,valid_to,departure_date,valid_from
          p,1,9999-12-31,9999-12-31,1000-01-01
          p,2,2024-06-06,2024-06-05,1000-01-01
          p,3,2024-06-11,2024-06-10,1000-01-01
          p,4,9999-12-31,9999-12-31,1000-01-01
      - input: ref('int_transfers')
        format: csv
        rows: |
          event_type,from_key,to_key,date,unit_ratio
          spin_off,1,4,2024-05-31,1
          spin_off,1,3,2024-06-04,2
          merger,2,1,2024-06-05,0.5
          spin_off,3,4,2024-06-11,1
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,effective_basis,valid_from,valid_to
          1,2,1000-01-01,9999-12-31
          2,1,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        origin_key,security_key,valid_from,valid_to,units,needs_one_of_each
        1,1,2024-05-31,9999-12-31,0.125,
        2,2,2024-05-31,2024-06-05,0.5,
        1,3,2024-06-04,2024-06-10,0.25,
        2,1,2024-06-05,9999-12-31,0.25,[[1]]
