slice_name: Its additions and deletions
viz_type: table
params:
  query_mode: raw
  all_columns: [change, security_id, name, reason, weight_before, weight_after]
  order_by_cols: ['["change", true]', '["name", true]']
  row_limit: 50000
  table_timestamp_format: "%Y-%m-%d"
  show_cell_bars: false
  allow_render_html: false
  column_config:
    weight_before: {d3NumberFormat: .2%}
    weight_after: {d3NumberFormat: .2%}
dataset_uuid: 1beff8e0-1572-4be4-9ae1-8ba96cec5dda
uuid: 10a42853-ada6-47f4-b996-0ed3f72cdcb1
version: 1.0.0
