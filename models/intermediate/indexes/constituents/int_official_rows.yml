models:
  - name: int_official_rows
    description: One row per index, official review and constituent as it is stated, with that day's price now.
    columns:
      - name: locked_value
        description: The index shares in US dollars, at that day's price as it is now. Null with no shares.
      - name: stated_value
        description: The same at the stored close, where there is one.
      - name: weight_of_shares
        description: That value as a part of the review's. It stands in for a blank weight.

unit_tests:
  - name: shares_are_weighed_at_their_stored_closes
    description: >
      A is 10 x 300 pence = 60 dollars, whatever its price now. B has no stored close, and splits in two before the
      review: 4 x 10 / 2 = 20 dollars.
    model: int_official_rows
    given:
      - {input: ref('int_official_refusals'), rows: []}
      - input: ref('stg_official_constituents')
        format: csv
        rows: |
          index_id,review_date,security_id,index_shares,close
          a,2024-05-31,A,10,300
          a,2024-05-31,B,4,
      - input: ref('int_index_reviews')
        rows: [{index_id: a, review_date: 2024-05-31, pricing_date: 2024-05-24}]
      - input: ref('int_securities')
        rows: [{security_key: 1, security_id: A}, {security_key: 2, security_id: B}]
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,GBP,100,1000-01-01,9999-12-31
          2,USD,1,1000-01-01,9999-12-31
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,valid_from,valid_to,reflected_splits,effective_splits
          1,1000-01-01,9999-12-31,1,1
          2,1000-01-01,2024-05-28,1,1
          2,2024-05-28,9999-12-31,2,1
      - input: ref('int_daily_prices')
        rows: [{security_key: 1, date: 2024-05-24, price: 400}, {security_key: 2, date: 2024-05-24, price: 10}]
      - input: ref('int_currency_rates')
        rows: [{currency: GBP, date: 2024-05-24, spot: 0.5}, {currency: USD, date: 2024-05-24, spot: 1}]
    expect:
      format: csv
      rows: |
        security_id,locked_value,weight_of_shares
        A,80,0.75
        B,20,0.25
