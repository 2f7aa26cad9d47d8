models:
  - name: price_adjustments
    description: One row per security, day and type of event that adjusts its price.
    data_tests:
      - indexbook.well_formed:
          name: price_adjustments_is_well_formed
          arguments:
            key: [security_id, date, event_type]
    columns:
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: date
        data_type: date
        description: The day on which the event takes effect.
      - name: event_type
        data_type: varchar
        description: >
          `split`, `rights_issue`, `spin_off`, `special_dividend`, `capital_repayment`, `tender_offer` or
          `tender_offer_result`.
      - name: paf
        data_type: double
        description: The price adjustment factor, which makes that day's close comparable with the one before.
