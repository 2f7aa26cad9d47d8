table_name: levels_with_parent
description: Each index's levels in its own currency, beside its parent's, which are rebased to start at the same level.
schema: marts
sql: |
  select
      indexes.index_id,
      if(levels.index_id = indexes.index_id, indexes.name, 'Parent of ' || indexes.name) as series,
      levels.return_type,
      levels.date,
      levels.level / own_start.level * index_start.level as level
  from marts.indexes
  join marts.index_levels as levels
      on levels.index_id in (indexes.index_id, indexes.parent_id)
      and levels.currency = indexes.currency
      and levels.date >= indexes.base_date
  join marts.index_levels as own_start
      on (own_start.index_id, own_start.return_type, own_start.currency, own_start.date)
      = (levels.index_id, levels.return_type, levels.currency, indexes.base_date)
  join marts.index_levels as index_start
      on (index_start.index_id, index_start.return_type, index_start.currency, index_start.date)
      = (indexes.index_id, levels.return_type, levels.currency, indexes.base_date)
main_dttm_col: date
columns:
  - {column_name: index_id, type: VARCHAR, verbose_name: Index}
  - {column_name: series, type: VARCHAR, verbose_name: Series}
  - {column_name: return_type, type: VARCHAR, verbose_name: Return type}
  - {column_name: date, type: DATE, verbose_name: Date, is_dttm: true}
  - {column_name: level, type: DOUBLE, verbose_name: Level}
metrics:
  - {metric_name: closing_level, expression: max(level), verbose_name: Level, d3format: ",.2f"}
database_uuid: 400b9341-c478-450a-a29b-646fd613d2c7
uuid: 895e7059-ec8a-4eb5-a905-f8700954351e
version: 1.0.0
