models:
  - name: int_named_index_refusals
    description: One row per index that the variable only_indexes names and that cannot be built. Any row stops the build.
