database_name: indexbook
# This path starts from the folder in which Superset runs. A full one has four slashes: duckdb:////srv/output/...
sqlalchemy_uri: duckdb:///output/current/indexbook.duckdb
extra:
  engine_params:
    connect_args: {read_only: true}
# Results are not cached, so that the charts follow a new release.
cache_timeout: -1
expose_in_sqllab: true
allow_file_upload: false
uuid: 400b9341-c478-450a-a29b-646fd613d2c7
version: 1.0.0
