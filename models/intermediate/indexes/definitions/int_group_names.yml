models:
  - name: int_group_names
    description: One row per grouping, group and way of writing it. A sector goes by code or name.
    columns:
      - name: has_securities
        description: Whether any security of the input is in it.
