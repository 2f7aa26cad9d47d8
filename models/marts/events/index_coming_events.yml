models:
  - name: index_coming_events
    config: {meta: {scope: index}}
    description: >
      One row per index, holding after the last close, and event that is announced for it and has not taken effect.
      Dividends of one day, kind and currency share a row.
    data_tests:
      - indexbook.well_formed:
          name: index_coming_events_is_well_formed
          arguments:
            key: [index_id, security_id, event_type, stated_date, related_security_id, currency]
            may_be_null: [related_security_id, currency]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: date
        data_type: date
        description: >
          The first business day on which it can take effect. A holding that leaves does so at the close of that day.
      - name: security_id
        data_type: varchar
        description: The holding, under its id of the last price date. Joins to `securities`.
      - name: event_type
        data_type: varchar
        description: >
          `split`, `rights_issue`, `spin_off`, `merger`, `delisting`, `id_change`, `dividend`, `special_dividend`,
          `capital_repayment`, `tender_offer`, `tender_offer_result`, `parent_deletion` or `exclusion`.
      - name: stated_date
        data_type: date
        description: >
          The ex-date as the input gives it, which can be on a weekend or in a suspension. The result of an offer has
          the offer's.
      - name: related_security_id
        data_type: varchar
        description: The spun-off security, the acquirer or the new id.
      - name: ratio
        data_type: double
        description: The event's ratio. For a tender offer it is the fraction sought, and for its result the proration.
      - name: price
        data_type: double
        description: >
          The subscription price, the spun-off security's price, the last price of an exit, or the offer price.
      - name: amount
        data_type: double
        description: The gross dividend, or the cash of a merger, for each share.
      - name: currency
        data_type: varchar
        description: The currency or minor unit of the price and the amount.
      - name: weight
        data_type: double
        description: The holding's weight after the last close.
      - name: index_shares
        data_type: double
        description: The holding's shares after the last close.
      - name: index_points
        data_type: double
        description: >
          What a dividend is worth before tax, in points of the headline price level, at the last FX rates. Null for
          other events, or if a rate is missing.

unit_tests:
  - name: an_index_lists_what_is_announced_for_its_own_holdings
    description: >
      A dividend of 1 / 16 of the price is worth 800 x 0.25 / 16 points. The parent's deletion does not touch the given
      index g, and B is delisted at the close at which it would leave.
    model: index_coming_events
    given:
      - input: ref('int_last_holdings')
        format: csv
        rows: |
          index_id,security_key,last_date,weight
          a,1,2024-01-05,0.25
          a,2,2024-01-05,0.75
          g,1,2024-01-05,1
      - input: ref('int_coming_events')
        format: csv
        rows: |
          security_key,event_type,date,part_of_price
          1,dividend,2024-01-08,0.0625
          3,split,2024-01-08,
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,parent_id,method
          a,p,rules
          g,p,given
      - input: ref('int_parent_spells')
        format: csv
        rows: |
          parent_id,security_key,valid_to
          p,1,2024-01-02
          p,1,2024-01-10
          p,1,2024-03-01
          p,2,2024-01-12
      - input: ref('int_exclusions')
        format: csv
        rows: |
          index_id,security_key,valid_from
          g,1,2024-01-11
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,exit_date
          1,9999-12-31
          2,2024-01-12
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_key,security_id,valid_from,valid_to
          1,A,1000-01-01,9999-12-31
          2,B,1000-01-01,9999-12-31
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-01-05
      - input: ref('int_levels')
        format: csv
        rows: |
          index_id,date,return_type,currency,level
          a,2024-01-05,price,USD,800
          a,2024-01-05,gross,USD,900
          a,2024-01-04,price,USD,700
          g,2024-01-05,price,USD,160
    expect:
      format: csv
      rows: |
        index_id,date,security_id,event_type,index_points
        a,2024-01-08,A,dividend,12.5
        a,2024-01-10,A,parent_deletion,
        g,2024-01-08,A,dividend,10
        g,2024-01-11,A,exclusion,
