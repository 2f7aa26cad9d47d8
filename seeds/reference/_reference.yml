seeds:
  - name: countries
    description: One row per ISO 3166 country, with its English name and its currency.
    config:
      column_types: {country: varchar, name: varchar, currency: varchar}
  - name: currencies
    description: >
      One row per currency or minor unit. A minor unit, such as GBX, takes the FX rate and short rate
      of its major currency. A retired currency follows its successor at a fixed rate. The usual range, in units per
      US dollar, is a rough and wide one, which only serves to notice a rate that is upside down.
    config:
      column_types:
        currency: varchar
        major_currency: varchar
        units_per_major: double
        successor: varchar
        units_per_successor: double
        usual_low: double
        usual_high: double
  - name: sectors
    description: One row per GICS sector, with the group that it is standardized and scored in.
    config:
      column_types: {gics_sector: integer, name: varchar, sector_group: varchar}
  - name: factors
    description: One row per factor, with its weight in an index that has no rows in factor_weights.
    config:
      column_types: {factor: varchar, default_weight: double}
  - name: descriptors
    description: >
      One row per descriptor, with its sign (1 where higher is better) and its factor, if it has one. Where
      drop_if_missing is true, a security that lacks it is scored on the rest of the factor, if it has any.
    config:
      column_types:
        descriptor: varchar
        name: varchar
        factor: varchar
        sign: integer
        drop_if_missing: boolean
        max_age_days: integer
        numerator: varchar
        denominator: varchar
  - name: formula_fields
    description: >
      One row per field that a descriptor's formula can name. A flow is taken only from annual accounts, a balance from
      any, and a market figure from the prices.
    config:
      column_types: {field: varchar, name: varchar, kind: varchar}
  - name: descriptor_weights
    description: >
      One row per sector group and descriptor that counts for it. Weights are relative within a factor,
      so 2 and 1 are exactly two thirds and a third.
    config:
      column_types: {sector_group: varchar, descriptor: varchar, weight: double}
