sources:
  - name: indexbook
    database: "{{ var('indexbook_database', target.database) }}"
    schema: "{{ var('indexbook_schema', 'raw') }}"
    tables:
      - name: min_vol_constraints
        identifier: "{{ var('indexbook_min_vol_constraints_identifier', 'min_vol_constraints') }}"
        description: Adds or changes the limits of a minimum volatility index.
        config:
          meta:
            key: [index_id]
            required_columns: [index_id]
            fractions: [max_weight, min_weight, large_country_weight, country_band, sector_band, max_turnover,
                        turnover_step, turnover_ceiling, min_weight_step, min_weight_floor]
            rules:
              - [max_weight, "max_weight > 0 and max_weight <= 1", "must be a fraction above 0 and at most 1"]
              - [max_parent_multiple, "max_parent_multiple >= 1", "must be at least 1, or weights cannot sum to 1"]
              - [min_weight, "min_weight between 0 and 1", "must be a fraction from 0 to 1"]
              - [min_weight, "min_weight <= max_weight", "must not be above max_weight"]
              - [large_country_weight, "large_country_weight between 0 and 1", "must be a fraction from 0 to 1"]
              - [country_band, "country_band between 0 and 1", "must be a fraction from 0 to 1 (0.05 is 5 points)"]
              - [small_country_multiple, "small_country_multiple >= 0", "must not be negative"]
              - [sector_band, "sector_band between 0 and 1", "must be a fraction from 0 to 1 (0.05 is 5 points)"]
              - [factor_band, "factor_band >= 0", "must not be negative"]
              - [size_band, "size_band >= 0", "must not be negative"]
              - [value_band, "value_band >= 0", "must not be negative"]
              - [quality_band, "quality_band >= 0", "must not be negative"]
              - [momentum_band, "momentum_band >= 0", "must not be negative"]
              - [max_turnover, "max_turnover between 0 and 1", "must be a fraction from 0 to 1 (0.1 is 10%)"]
              - [turnover_step, "turnover_step between 0.001 and 1", "must be a fraction from 0.001 to 1"]
              - [turnover_ceiling, "turnover_ceiling between 0 and 1", "must be a fraction from 0 to 1"]
              - [min_weight_step, "min_weight_step between 0.00001 and 1", "must be a fraction from 0.00001 to 1"]
              - [min_weight_floor, "min_weight_floor between 0 and 1", "must be a fraction from 0 to 1"]
        columns:
          - {name: index_id, data_type: varchar, description: The index.}
          - {name: max_weight, data_type: double, description: "Largest weight. Default: 0.015."}
          - {name: max_parent_multiple, data_type: double, description: "Largest multiple of the parent weight. Default: 20."}
          - {name: min_weight, data_type: double, description: "Smallest weight held. Default: 0.0005."}
          - {name: large_country_weight, data_type: double, description: "A country is large from this parent weight. Default: 0.025."}
          - {name: country_band, data_type: double, description: "How far a large country may be from the parent. Default: 0.05."}
          - {name: small_country_multiple, data_type: double, description: "Largest multiple of a small country's weight. Default: 3."}
          - {name: sector_band, data_type: double, description: "How far a sector may be from the parent. Default: 0.05."}
          - {name: factor_band, data_type: double, description: "The same for a factor, in standard deviations. Default: 0.25."}
          - {name: size_band, data_type: double, description: "The band of size alone. Default: factor_band."}
          - {name: value_band, data_type: double, description: "The band of value alone. Default: factor_band."}
          - {name: quality_band, data_type: double, description: "The band of quality alone. Default: factor_band."}
          - {name: momentum_band, data_type: double, description: "The band of momentum alone. Default: factor_band."}
          - {name: max_turnover, data_type: double, description: "Largest one-way turnover. Default: 0.1."}
          - {name: turnover_step, data_type: double, description: "Each relaxation of turnover. Default: 0.05."}
          - {name: turnover_ceiling, data_type: double, description: "Turnover is relaxed up to this. Default: 0.3."}
          - {name: min_weight_step, data_type: double, description: "Each relaxation of the smallest weight. Default: 0.0001."}
          - {name: min_weight_floor, data_type: double, description: "The smallest weight is relaxed down to this. Default: 0.0001."}
