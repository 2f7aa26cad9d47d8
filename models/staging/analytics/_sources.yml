sources:
  - name: indexbook
    database: "{{ var('indexbook_database', target.database) }}"
    schema: "{{ var('indexbook_schema', 'raw') }}"
    tables:
      - name: blends
        identifier: "{{ var('indexbook_blends_identifier', 'blends') }}"
        description: Fixed mixes of indexes and external series, rebalanced monthly.
        config:
          meta:
            system: analytics
            key: [blend_id, component_id]
            required_columns: [blend_id, component_id, weight]
            fractions: [weight]
            rules:
              - [weight, "weight > 0 and weight <= 1", "must be a fraction above 0 and at most 1 (0.6 is 60%)"]
        columns:
          - {name: blend_id, data_type: varchar, description: The blend.}
          - {name: component_id, data_type: varchar, description: "An index, a parent or an external series."}
          - {name: weight, data_type: double, description: A blend's weights sum to 1.}

      - name: external_levels
        identifier: "{{ var('indexbook_external_levels_identifier', 'external_levels') }}"
        description: Levels of series that are not built here, such as a bond index.
        config:
          meta:
            known_on: date
            system: analytics
            key: [series_id, date]
            required_columns: [series_id, date, level]
            rules:
              - [level, "level > 0", "must be above 0"]
        columns:
          - {name: series_id, data_type: varchar, description: The series.}
          - {name: date, data_type: date, description: The day of the level.}
          - {name: level, data_type: double, description: In the base currency.}

      - name: derived_indexes
        identifier: "{{ var('indexbook_derived_indexes_identifier', 'derived_indexes') }}"
        description: Versions of a series in another currency, net of a fee or decrement, leveraged, or with a volatility target.
        config:
          meta:
            key: [index_id]
            required_columns: [index_id, underlying_id]
            fractions: [leverage, volatility_target, max_exposure, decrement]
            choices:
              return_type: [price, gross, net]
              funding: [total, excess, none]
            rules:
              - - leverage
                - "leverage is null or volatility_target is null"
                - "cannot stand beside a volatility_target: give one of the two"
              - [volatility_target, "volatility_target > 0", "must be above 0"]
              - [max_exposure, "max_exposure > 0", "must be above 0"]
              - [exposure_lag_days, "exposure_lag_days between 1 and 2600", "must be from 1 to 2600"]
              - [day_count, "day_count > 0", "must be above 0"]
              - [base_value, "base_value > 0", "must be above 0"]
        columns:
          - {name: index_id, data_type: varchar, description: The derived index.}
          - {name: name, data_type: varchar, description: For display.}
          - {name: underlying_id, data_type: varchar, description: "An index, parent, hedged index, blend or external series."}
          - {name: return_type, data_type: varchar, description: "The underlying's series that it follows. Default: net."}
          - {name: currency, data_type: varchar, description: "The underlying's level is converted to it each day. Default: the underlying's."}
          - {name: leverage, data_type: double, description: "A fixed exposure, which may be negative. Default: 1, or none with a volatility target."}
          - {name: volatility_target, data_type: double, description: "A yearly volatility, which sets the exposure in place of leverage."}
          - {name: max_exposure, data_type: double, description: "The highest exposure that a volatility target may lead to. Default: 1.5."}
          - {name: volatility_days, data_type: varchar, description: "The windows in which volatility is measured, in returns, separated by spaces. Default: 20 60."}
          - {name: exposure_lag_days, data_type: integer, description: "Business days from the last return measured to the day on which the exposure applies. Default: 2."}
          - {name: funding, data_type: varchar, description: "Whether cash earns or costs the short rate. Default: total."}
          - {name: decrement, data_type: double, description: "The part of the level that is taken off each year, as for a fee. Default: 0."}
          - {name: decrement_points, data_type: double, description: "The index points that are taken off each year. Default: 0."}
          - {name: day_count, data_type: double, description: "The days in a year, for both decrements. Default: 365."}
          - {name: base_date, data_type: date, description: "Its first day. Default: the first day possible."}
          - {name: base_value, data_type: double, description: "Its first level. Default: 1000."}
