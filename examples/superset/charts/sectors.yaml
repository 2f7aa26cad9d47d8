slice_name: Sector weights at the last close
viz_type: echarts_timeseries_bar
params:
  x_axis: sector_name
  metrics: [total_weight]
  groupby: [index_id]
  orientation: horizontal
  x_axis_sort: sum
  x_axis_sort_asc: true
  show_legend: false
  show_value: true
  y_axis_format: .1%
dataset_uuid: 5c76e2a9-2c48-4e20-849a-b9f3ffe22bd4
uuid: 79eac960-ebe6-4e37-be98-aca6a2270747
version: 1.0.0
