indexbook:
  target: local
  outputs:
    local:
      type: duckdb
      # The warehouse is attached, because dbt-duckdb reads `path` as a URL, and loses what follows a # or a ?.
      path: ":memory:"
      database: &name "{{ env_var('INDEXBOOK_WAREHOUSE', 'warehouse').replace('\\\\', '/').split('/')[-1].split('.')[0] }}"
      attach:
        - path: "{{ env_var('INDEXBOOK_WAREHOUSE', 'output/warehouse.duckdb').replace(\"'\", \"''\") }}"
          alias: *name
      settings:
        search_path: "\"{{ env_var('INDEXBOOK_WAREHOUSE', 'warehouse').replace('\\\\', '/').split('/')[-1].split('.')[0] }}\".main"
      threads: "{{ env_var('INDEXBOOK_DBT_THREADS', '3') | as_number }}"
      config_options:
        autoinstall_known_extensions: false
        preserve_insertion_order: false
