table_name: latest_holdings
description: What each index holds after the last close.
schema: marts
sql: |
  select index_id, date, security_id, name, country_name, sector_name, weight
  from marts.index_holdings
  join marts.securities using (security_id)
  where date = (select max(date) from marts.index_holdings)
columns:
  - {column_name: index_id, type: VARCHAR, verbose_name: Index}
  - {column_name: date, type: DATE, verbose_name: Date, is_dttm: true}
  - {column_name: security_id, type: VARCHAR, verbose_name: Security}
  - {column_name: name, type: VARCHAR, verbose_name: Name}
  - {column_name: country_name, type: VARCHAR, verbose_name: Country}
  - {column_name: sector_name, type: VARCHAR, verbose_name: Sector}
  - {column_name: weight, type: DOUBLE, verbose_name: Weight}
metrics:
  - {metric_name: total_weight, expression: sum(weight), verbose_name: Weight}
database_uuid: 400b9341-c478-450a-a29b-646fd613d2c7
uuid: 5c76e2a9-2c48-4e20-849a-b9f3ffe22bd4
version: 1.0.0
