slice_name: Holdings at the last close
viz_type: table
params:
  query_mode: raw
  all_columns: [date, security_id, name, country_name, sector_name, weight]
  order_by_cols: ['["weight", false]']
  row_limit: 50000
  table_timestamp_format: "%Y-%m-%d"
  show_cell_bars: false
  allow_render_html: false
  include_search: true
  column_config:
    weight: {d3NumberFormat: .2%}
dataset_uuid: 5c76e2a9-2c48-4e20-849a-b9f3ffe22bd4
uuid: 722121ab-2c24-42bc-a470-e378636c82f6
version: 1.0.0
