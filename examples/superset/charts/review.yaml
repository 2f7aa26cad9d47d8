slice_name: The latest review
viz_type: table
params:
  query_mode: raw
  all_columns: [index_id, review_date, status, constituent_count, additions, deletions, exits, total_turnover]
  order_by_cols: ['["index_id", true]']
  row_limit: 50000
  table_timestamp_format: "%Y-%m-%d"
  show_cell_bars: false
  allow_render_html: false
  column_config:
    total_turnover: {d3NumberFormat: .2%}
dataset_uuid: 479c88f8-ffdb-4d20-bec2-8e537866379f
uuid: c48b8011-3162-49d3-b7d3-c2b75d940aa8
version: 1.0.0
