# Both dbt and the loader read these declarations. docs/architecture.md explains `meta`.
sources:
  - name: indexbook
    database: "{{ var('indexbook_database', target.database) }}"
    schema: "{{ var('indexbook_schema', 'raw') }}"
    tables:
      - name: countries
        identifier: "{{ var('indexbook_countries_identifier', 'countries') }}"
        description: Adds countries, or renames the shipped ones.
        config:
          meta:
            key: [country]
            required_columns: [country]
        columns:
          - {name: country, data_type: varchar, description: Its code.}
          - {name: name, data_type: varchar, description: For display.}
          - {name: currency, data_type: varchar, description: The default for its property assets.}

      - name: currencies
        identifier: "{{ var('indexbook_currencies_identifier', 'currencies') }}"
        description: Adds currencies and minor units, or changes the shipped ones.
        config:
          meta:
            key: [currency]
            required_columns: [currency]
            rules:
              - [units_per_major, "units_per_major > 0", "must be above 0"]
              - [units_per_major, "units_per_major is not null or coalesce(major_currency, currency) = currency", "is needed for a minor unit"]
              - [units_per_successor, "units_per_successor > 0", "must be above 0"]
              - [units_per_successor, "(units_per_successor is null) = (successor is null)", "goes with a successor"]
        columns:
          - {name: currency, data_type: varchar, description: Its code.}
          - {name: major_currency, data_type: varchar, description: The currency whose rates a minor unit takes.}
          - {name: units_per_major, data_type: double, description: "How many make one of that. Default: 1."}
          - {name: successor, data_type: varchar, description: The currency that a retired one follows after its last quote.}
          - {name: units_per_successor, data_type: double, description: The fixed rate.}
          - {name: usual_low, data_type: double, description: The low end of its usual units per US dollar.}
          - {name: usual_high, data_type: double, description: The high end. The two serve to notice a rate that is upside down.}

      - name: parents
        identifier: "{{ var('indexbook_parents_identifier', 'parents') }}"
        description: Names for the parents.
        config:
          meta:
            key: [parent_id]
            required_columns: [parent_id]
        columns:
          - {name: parent_id, data_type: varchar, description: As in parent_constituents.}
          - {name: name, data_type: varchar, description: For display.}
