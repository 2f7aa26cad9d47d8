models:
  - name: int_positions
    config: {meta: {scope: index}}
    description: >
      One row per index or parent, security, interval of constant shares and five-week bucket that it touches: the
      holdings, laid out for joining to daily prices.
    columns:
      - name: scaled_shares
        description: Shares over units_per_major. Times a quoted price, it is a value in the major currency.
      - name: bucket
        description: See the `date_bucket` macro. Join on it, or an interval counts once for each bucket.
