dashboard_title: indexbook
slug: indexbook
published: true
position:
  DASHBOARD_VERSION_KEY: v2
  HEADER_ID: {type: HEADER, id: HEADER_ID, meta: {text: indexbook}}
  ROOT_ID: {type: ROOT, id: ROOT_ID, children: [GRID_ID]}
  GRID_ID: {type: GRID, id: GRID_ID, children: [ROW-levels, ROW-holdings, ROW-review, ROW-changes, ROW-findings]}
  ROW-levels: {type: ROW, id: ROW-levels, children: [CHART-levels], meta: {background: BACKGROUND_TRANSPARENT}}
  ROW-holdings: {type: ROW, id: ROW-holdings, children: [CHART-holdings, CHART-sectors], meta: {background: BACKGROUND_TRANSPARENT}}
  ROW-review: {type: ROW, id: ROW-review, children: [CHART-review], meta: {background: BACKGROUND_TRANSPARENT}}
  ROW-changes: {type: ROW, id: ROW-changes, children: [CHART-changes], meta: {background: BACKGROUND_TRANSPARENT}}
  ROW-findings: {type: ROW, id: ROW-findings, children: [CHART-findings], meta: {background: BACKGROUND_TRANSPARENT}}
  CHART-levels:
    type: CHART
    id: CHART-levels
    children: []
    meta: {chartId: 1, width: 12, height: 45, uuid: 90bb6151-22e7-4518-9f1e-f924d21d737f}
  CHART-holdings:
    type: CHART
    id: CHART-holdings
    children: []
    meta: {chartId: 2, width: 8, height: 50, uuid: 722121ab-2c24-42bc-a470-e378636c82f6}
  CHART-sectors:
    type: CHART
    id: CHART-sectors
    children: []
    meta: {chartId: 3, width: 4, height: 50, uuid: 79eac960-ebe6-4e37-be98-aca6a2270747}
  CHART-review:
    type: CHART
    id: CHART-review
    children: []
    meta: {chartId: 4, width: 12, height: 18, uuid: c48b8011-3162-49d3-b7d3-c2b75d940aa8}
  CHART-changes:
    type: CHART
    id: CHART-changes
    children: []
    meta: {chartId: 5, width: 12, height: 45, uuid: 10a42853-ada6-47f4-b996-0ed3f72cdcb1}
  CHART-findings:
    type: CHART
    id: CHART-findings
    children: []
    meta: {chartId: 6, width: 12, height: 60, uuid: e1d04fea-5be5-446a-811f-103add9e1dcc}
metadata:
  cross_filters_enabled: false
  filter_bar_orientation: HORIZONTAL
  native_filter_configuration:
    - id: NATIVE_FILTER-index_id
      type: NATIVE_FILTER
      name: Index
      filterType: filter_select
      targets: [{datasetUuid: 479c88f8-ffdb-4d20-bec2-8e537866379f, column: {name: index_id}}]
      controlValues: {multiSelect: false, enableEmptyFilter: true, defaultToFirstItem: true}
      scope: {rootPath: [ROOT_ID], excluded: [6]}
      cascadeParentIds: []
      defaultDataMask: {extraFormData: {}, filterState: {}}
      requiredFirst: true
    - id: NATIVE_FILTER-return_type
      type: NATIVE_FILTER
      name: Return type
      filterType: filter_select
      targets: [{datasetUuid: 895e7059-ec8a-4eb5-a905-f8700954351e, column: {name: return_type}}]
      controlValues: {multiSelect: false, enableEmptyFilter: true, defaultToFirstItem: false}
      scope: {rootPath: [ROOT_ID], excluded: [2, 3, 4, 5, 6]}
      cascadeParentIds: []
      defaultDataMask:
        extraFormData: {filters: [{col: return_type, op: IN, val: [net]}]}
        filterState: {value: [net]}
uuid: aa148b52-fe2a-445e-9257-6172c80b0679
version: 1.0.0
