sources:
  - name: indexbook
    database: "{{ var('indexbook_database', target.database) }}"
    schema: "{{ var('indexbook_schema', 'raw') }}"
    tables:
      - name: property_assets
        identifier: "{{ var('indexbook_property_assets_identifier', 'property_assets') }}"
        description: Commercial properties.
        config:
          meta:
            system: property
            required: true
            key: [asset_id]
            required_columns: [asset_id, country, sector]
            groups: [sector]
            rules:
              - [sector, "lower(sector) <> 'all'", "must not be All, which is the name of the total over all sectors"]
        columns:
          - {name: asset_id, data_type: varchar, description: The property. By default it never reaches a release.}
          - {name: country, data_type: varchar, description: ISO 3166 alpha-2 code.}
          - {name: sector, data_type: varchar, description: "Any name, such as Office."}
          - {name: portfolio_id, data_type: varchar, description: The contributor. Assets with none count as one contributor.}
          - {name: currency, data_type: varchar, description: "Default: the country's. A country's assets must share one."}

      - name: property_valuations
        identifier: "{{ var('indexbook_property_valuations_identifier', 'property_valuations') }}"
        description: Appraised values, yearly to monthly.
        config:
          meta:
            known_on: date
            system: property
            required: true
            key: [asset_id, date]
            required_columns: [asset_id, date, value]
            references: {asset_id: property_assets.asset_id}
            rules:
              - [value, "value > 0", "must be above 0"]
              - [date, "year(date) between 1900 and 2199", "must be from 1900 to 2199"]
        columns:
          - {name: asset_id, data_type: varchar, description: The property.}
          - {name: date, data_type: date, description: The last valuation in a quarter is that quarter's.}
          - {name: value, data_type: double, description: In the asset's currency.}

      - name: property_transactions
        identifier: "{{ var('indexbook_property_transactions_identifier', 'property_transactions') }}"
        description: Purchases and sales of whole properties.
        config:
          meta:
            known_on: date
            system: property
            key: [asset_id, date, kind]
            required_columns: [asset_id, date, kind, price]
            references: {asset_id: property_assets.asset_id}
            choices:
              kind: [purchase, sale]
            rules:
              - [price, "price > 0", "must be above 0"]
              - [date, "year(date) between 1900 and 2199", "must be from 1900 to 2199"]
        columns:
          - {name: asset_id, data_type: varchar, description: The property.}
          - {name: date, data_type: date, description: The day of the deal.}
          - {name: kind, data_type: varchar, description: From the contributor's side.}
          - {name: price, data_type: double, description: In the asset's currency.}

      - name: property_cash_flows
        identifier: "{{ var('indexbook_property_cash_flows_identifier', 'property_cash_flows') }}"
        description: Money spent on and received from properties.
        config:
          meta:
            known_on: date
            system: property
            key: [asset_id, date]
            required_columns: [asset_id, date]
            references: {asset_id: property_assets.asset_id}
        columns:
          - {name: asset_id, data_type: varchar, description: The property.}
          - {name: date, data_type: date, description: It counts in this day's quarter.}
          - {name: capital_expenditure, data_type: double, description: "Spent on the property, apart from buying it. Spending is positive."}
          - {name: capital_receipts, data_type: double, description: "Received from it, apart from selling it."}
          - {name: net_income, data_type: double, description: Rent less running costs.}

      - name: property_market_sizes
        identifier: "{{ var('indexbook_property_market_sizes_identifier', 'property_market_sizes') }}"
        description: The countries of each composite market, with their sizes.
        config:
          meta:
            system: property
            key: [market_id, country, year]
            required_columns: [market_id, country, year, size]
            groups: [market_id]
            rules:
              - [size, "size > 0", "must be above 0"]
              - [year, "year between 1900 and 2199", "must be from 1900 to 2199"]
        columns:
          - {name: market_id, data_type: varchar, description: "The composite, such as Pan-Europe."}
          - {name: country, data_type: varchar, description: ISO 3166 alpha-2 code.}
          - {name: year, data_type: integer, description: The size weights the year after this one.}
          - {name: size, data_type: double, description: In one currency for the whole composite.}
