slice_name: Levels, with the parent rebased
viz_type: echarts_timeseries_line
params:
  x_axis: date
  time_grain_sqla: P1D
  metrics: [closing_level]
  groupby: [series, return_type]
  row_limit: 50000
  show_legend: true
  rich_tooltip: true
  showTooltipTotal: false
  showTooltipPercentage: false
  truncateYAxis: true
  y_axis_format: ",.2~f"
  tooltipTimeFormat: "%Y-%m-%d"
dataset_uuid: 895e7059-ec8a-4eb5-a905-f8700954351e
uuid: 90bb6151-22e7-4518-9f1e-f924d21d737f
version: 1.0.0
