models:
  - name: security_currencies
    description: One row per security id and interval in which its price is in one currency.
    data_tests:
      - indexbook.well_formed:
          name: security_currencies_is_well_formed
          arguments:
            key: [security_id, valid_from]
    columns:
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: valid_from
        data_type: date
        description: The first day. 1000-01-01 where open.
      - name: valid_to
        data_type: date
        description: The day after the last. 9999-12-31 where open.
      - name: currency
        data_type: varchar
        description: The currency or minor unit.
