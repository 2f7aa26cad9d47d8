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
        description: The total float market value of its holdings, in US dollars.
      - name: largest_market_value
        data_type: double
        description: The largest float market value of its holdings, in US dollars.
      - name: smallest_market_value
        data_type: double
        description: The smallest float market value of its holdings, in US dollars.
      - name: mean_market_value
        data_type: double
        description: The mean float market value of its holdings, in US dollars.
      - name: median_market_value
        data_type: double
        description: The median float market value of its holdings, in US dollars.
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
