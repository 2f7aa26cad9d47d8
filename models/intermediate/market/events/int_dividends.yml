models:
  - name: int_dividends
    description: One row per dividend, moved to the share bases that yields and levels need.
    columns:
      - name: neutral_amount
        description: Per share as it was before any split or rights issue. Divide by a day's effective_basis.
      - name: amount
        description: Per share held the day before it takes effect. Null until it does.
      - name: adjusts_price
        description: >
          Whether it gets a PAF: a capital repayment, or a special dividend of at least `large_dividend_threshold` of
          the previous price.

unit_tests:
  - name: a_special_dividend_is_large_from_five_percent
    description: A special dividend is large from 5% of the price before, on its share basis. A repayment always is.
    model: int_dividends
    overrides:
      vars: {large_dividend_threshold: 0.05}
    given:
      - input: ref('int_dividend_payments')
        format: csv
        rows: |
          security_key,stated_date,effective_date,kind,amount,previous_close
          1,2024-01-02,2024-01-02,special,5,100
          1,2024-01-03,2024-01-03,special,4.75,100
          1,2024-01-03,2024-01-03,regular,10,100
          2,2024-01-03,2024-01-05,special,2.5,100
          3,2024-01-03,2024-01-03,special,2.5,100
          3,2024-01-03,2024-01-03,capital_repayment,3,100
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,valid_from,valid_to,reflected_basis,effective_basis
          1,1000-01-01,9999-12-31,1,1
          2,2024-01-02,2024-01-05,2,1
          2,2024-01-05,9999-12-31,2,2
          3,1000-01-01,2024-01-03,1,1
          3,2024-01-03,9999-12-31,2,2
    expect:
      format: csv
      rows: |
        security_key,kind,amount,neutral_amount,adjusts_price
        1,special,5,5,true
        1,special,4.75,4.75,false
        1,regular,10,10,false
        2,special,5,5,true
        3,special,2.5,2.5,false
        3,capital_repayment,3,3,true
