models:
  - name: index_characteristics
    config: {meta: {scope: index}}
    description: One row per index or parent, with the size and valuation of its holdings on the last day.
    data_tests:
      - indexbook.well_formed:
          name: index_characteristics_is_well_formed
          arguments:
            key: [index_id]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: date
        data_type: date
        description: The last price date.
      - name: constituent_count
        data_type: bigint
        description: How many securities it holds.
      - name: effective_count
        data_type: double
        description: One over the sum of squared weights.
      - name: total_market_value
        data_type: double
        description: The total float market value of its holdings, in the base currency.
      - name: largest_market_value
        data_type: double
        description: The largest float market value of its holdings, in the base currency.
      - name: smallest_market_value
        data_type: double
        description: The smallest float market value of its holdings, in the base currency.
      - name: mean_market_value
        data_type: double
        description: The mean float market value of its holdings, in the base currency.
      - name: median_market_value
        data_type: double
        description: The median float market value of its holdings, in the base currency.
      - name: dividend_yield
        data_type: double
        description: The regular dividends of the last twelve months over the price, by weight.
      - name: earnings_coverage
        data_type: double
        description: The weight that has fresh earnings.
      - name: price_to_earnings
        data_type: double
        description: The inverse of the weighted earnings yield, losses included. Null unless that is above 0.
      - name: book_coverage
        data_type: double
        description: The weight that has a fresh book value.
      - name: price_to_book
        data_type: double
        description: The same for book value.

unit_tests:
  - name: sizes_and_the_dividend_yield_are_those_of_the_last_days_holdings
    description: The yield is 0.375 x 0.5 + 0.25 x 0.25. The effective count is 64 / (9 + 4 + 1 + 1 + 1).
    model: index_characteristics
    given:
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-06-28
      - input: ref('int_month_end_weights')
        format: csv
        rows: |
          date,security_key,weight
          2024-05-31,1,1
          2024-06-28,1,0.375
          2024-06-28,2,0.25
          2024-06-28,3,0.125
          2024-06-28,4,0.125
          2024-06-28,5,0.125
      - input: ref('int_latest_valuations')
        format: csv
        rows: |
          security_key,market_value,dividend_yield
          1,100,0.5
          2,40,0.25
          3,30,0
          4,20,0
          5,10,0
    expect:
      rows:
        - constituent_count: 5
          effective_count: 4
          total_market_value: 200
          largest_market_value: 100
          smallest_market_value: 10
          mean_market_value: 40
          median_market_value: 30
          dividend_yield: 0.25

  - name: a_price_ratio_is_the_inverse_of_the_weighted_yield_of_the_holdings_that_have_one
    description: >
      With the loss, earnings give 0.75 / (0.5 x 0.25 - 0.25 x 0.125) = 8. Book values give 0.5 / (0.25 x 0.75 + 0.25 x
      0.25) = 2. The index b makes a loss as a whole, and has no ratio.
    model: index_characteristics
    given:
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-06-28
      - input: ref('int_month_end_weights')
        format: csv
        rows: |
          index_id,date,security_key,weight
          a,2024-06-28,1,0.5
          a,2024-06-28,2,0.25
          a,2024-06-28,3,0.25
          b,2024-06-28,2,1
      - input: ref('int_latest_valuations')
        format: csv
        rows: |
          security_key,earnings_yield,book_to_price
          1,0.25,
          2,-0.125,0.25
          3,,0.75
    expect:
      format: csv
      rows: |
        index_id,price_to_earnings,earnings_coverage,price_to_book,book_coverage
        a,8,0.75,2,0.5
        b,,1,4,1
