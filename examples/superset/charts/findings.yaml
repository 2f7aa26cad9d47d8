slice_name: Data quality findings, for all indexes
viz_type: table
params:
  query_mode: raw
  all_columns: [finding, severity, check, weight_at_stake, is_accepted, message]
  order_by_cols: ['["finding", true]']
  row_limit: 50000
  table_timestamp_format: "%Y-%m-%d"
  show_cell_bars: false
  allow_render_html: false
  include_search: true
  column_config:
    weight_at_stake: {d3NumberFormat: .2%}
dataset_uuid: 25284833-9826-4eda-85df-6deb10c1cbdf
uuid: e1d04fea-5be5-446a-811f-103add9e1dcc
version: 1.0.0
