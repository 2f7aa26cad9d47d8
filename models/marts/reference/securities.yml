models:
  - name: securities
    description: One row per id of a security, with the traits in force on the last price date.
    data_tests:
      - indexbook.well_formed:
          name: securities_is_well_formed
          arguments:
            key: [security_id]
    columns:
      - name: security_id
        data_type: varchar
        description: The id from the input, as text.
      - name: name
        data_type: varchar
        description: Its name, or its id where it has none.
      - name: issuer_id
        data_type: varchar
        description: The company, shared by its share classes.
      - name: country
        data_type: varchar
        description: ISO 3166 alpha-2 code.
      - name: country_name
        data_type: varchar
        description: The country in English.
      - name: currency
        data_type: varchar
        description: The currency or minor unit that its prices are in.
      - name: gics_sector
        data_type: integer
        description: GICS sector code.
      - name: sector_name
        data_type: varchar
        description: GICS sector name.
      - name: sector_group
        data_type: varchar
        description: "`financials`, `real_estate` or `other`."
      - name: exit_date
        data_type: date
        description: The day on which it merges or delists, if it does.
      - name: isin
        data_type: varchar
        description: As supplied.
      - name: sedol
        data_type: varchar
        description: As supplied.
      - name: later_security_id
        data_type: varchar
        description: The id that it changed to, if it did.
      - name: id_change_date
        data_type: date
        description: The close from which it goes by that id.
